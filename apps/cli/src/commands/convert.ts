import { extname } from 'node:path';
import { loadProject, loadRulebook } from '@normcheck/audit';
import { UsageError, yamlText } from '@normcheck/project';
import { jsonText } from '@normcheck/reports';
import { projectWorkbook } from '@normcheck/schedules';
import type { Command } from 'commander';
import { readProjectSource, writeOutput } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

async function convert(from: string, to: string, { rules }: CommonOptions, terminal: Terminal): Promise<void> {
  const format = extname(to).toLowerCase();
  if (!['.xlsx', '.json', '.yaml', '.yml'].includes(format))
    throw new UsageError(
      'имя нового файла должно оканчиваться на .xlsx, .yaml или .json',
      'the name of the new file must end in .xlsx, .yaml or .json',
    );
  const source = await readProjectSource(from);
  // Only what is valid is sure to have a column, and so to come through whole.
  loadProject(source, loadRulebook(rules));
  const { data } = source;
  writeOutput(
    to,
    format === '.xlsx'
      ? await projectWorkbook(data, terminal.locale)
      : format === '.json'
        ? jsonText(data)
        : yamlText(data),
    'keep',
  );
  terminal.print(terminal.say(`Создан ${to}.\n`, `Wrote ${to}.\n`));
}

export function addConvertCommand(program: Command, terminal: Terminal): void {
  program
    .command('convert')
    .description(terminal.say('перевести проект в XLSX, YAML или JSON', 'write a project as XLSX, YAML or JSON'))
    .argument('<from>', terminal.say('проект в XLSX, CSV, YAML или JSON', 'an XLSX, CSV, YAML or JSON project'))
    .argument(
      '<to>',
      terminal.say('новый файл; формат — по расширению', 'a new file, whose extension gives the format'),
    )
    .addOption(terminal.rulesOption())
    .action((from: string, to: string, options: CommonOptions) => convert(from, to, options, terminal));
}
