import { compareMethods, loadRulebook } from '@normcheck/audit';
import { comparisonJson, comparisonText } from '@normcheck/reports';
import type { Command } from 'commander';
import { readProjectFile } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

async function compare(
  file: string,
  element: string,
  { format, rules }: CommonOptions,
  terminal: Terminal,
): Promise<void> {
  const rulebook = loadRulebook(rules);
  const comparison = await compareMethods(await readProjectFile(file, rulebook), element, rulebook);
  terminal.print(
    format === 'json' ? comparisonJson(comparison, terminal.locale) : comparisonText(comparison, terminal),
  );
}

export function addCompareCommand(program: Command, terminal: Terminal): void {
  program
    .command('compare')
    .description(terminal.say('сравнить расчёт плиты по трём методам', 'compare one slab by the three methods'))
    .argument('<file>', terminal.say('проект в JSON или YAML', 'a JSON or YAML project'))
    .argument('<element>', terminal.say('марка плиты', "the slab's id"))
    .addOption(terminal.formatOption())
    .addOption(terminal.rulesOption())
    .action((file: string, element: string, options: CommonOptions) => compare(file, element, options, terminal));
}
