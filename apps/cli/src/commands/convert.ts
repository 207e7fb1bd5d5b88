import { loadProject, loadRulebook } from '@normcheck/audit';
import type { Command } from 'commander';
import { projectWriter, readProjectSource } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

async function convert(from: string, to: string, { rules }: CommonOptions, terminal: Terminal): Promise<void> {
  const write = projectWriter(to);
  const source = await readProjectSource(from);
  // Only what is valid is sure to have a column, and so to come through whole.
  loadProject(source, loadRulebook(rules));
  await write(source.data, terminal.locale);
  terminal.print(terminal.say(`Создан ${to}.\n`, `Wrote ${to}.\n`));
}

export function addConvertCommand(program: Command, terminal: Terminal): void {
  program
    .command('convert')
    .description(terminal.say('перевести проект в XLSX, YAML или JSON', 'write a project as XLSX, YAML or JSON'))
    .argument(
      '<from>',
      terminal.say('проект в XLSX, XLS, ODS, CSV, YAML или JSON', 'an XLSX, XLS, ODS, CSV, YAML or JSON project'),
    )
    .argument(
      '<to>',
      terminal.say('новый файл; формат — по расширению', 'a new file, whose extension gives the format'),
    )
    .addOption(terminal.rulesOption())
    .action((from: string, to: string, options: CommonOptions) => convert(from, to, options, terminal));
}
