import { pathToFileURL } from 'node:url';
import { ELEMENT_KINDS, packagePath, starterProject, type ElementKind } from '@normcheck/project';
import { templateWorkbook } from '@normcheck/schedules';
import { Option, type Command } from 'commander';
import { writeOutput } from '../files';
import type { Terminal } from '../terminal';

interface InitOptions {
  format?: 'yaml' | 'json' | 'xlsx';
  kind?: ElementKind;
}

// A test series or a diaphragm is rare enough to be asked for by name.
const USUAL_KINDS: ElementKind[] = ['composite-slab', 'composite-beam', 'roof-deck'];

async function init(target: string | undefined, options: InitOptions, terminal: Terminal): Promise<void> {
  const format =
    options.format ?? (['json', 'xlsx'] as const).find((each) => target?.toLowerCase().endsWith(`.${each}`)) ?? 'yaml';
  const [file, { locale }, only] = [target ?? `project.${format}`, terminal, options.kind && [options.kind]];
  const schemaUrl = pathToFileURL(packagePath('docs', 'project.schema.json')).href;
  // A sheet with no rows but its example adds nothing to a project, so a workbook has every kind.
  const content =
    format === 'xlsx'
      ? await templateWorkbook(only ?? ELEMENT_KINDS, locale)
      : starterProject({ format, kinds: only ?? USUAL_KINDS, locale, schemaUrl });
  if (file === '-') return terminal.print(content);
  writeOutput(file, content, 'keep');
  terminal.print(
    terminal.say(
      `Создан ${file}. Заполните его и запустите: normcheck audit ${file}\n`,
      `Wrote ${file}. Fill it in, then run: normcheck audit ${file}\n`,
    ),
  );
}

export function addInitCommand(program: Command, terminal: Terminal): void {
  program
    .command('init')
    .description(terminal.say('создать заготовку проекта', 'write a starter project to fill in'))
    .argument(
      '[file]',
      terminal.say(
        'имя файла, по умолчанию project.yaml; «-» — на экран',
        'file name, project.yaml by default; - for standard output',
      ),
    )
    .addOption(
      new Option('--format <format>', terminal.say('формат файла', 'file format')).choices(['yaml', 'json', 'xlsx']),
    )
    .addOption(
      new Option('--kind <kind>', terminal.say('только этот вид элементов', 'only this element kind')).choices(
        ELEMENT_KINDS,
      ),
    )
    .action((file: string | undefined, options: InitOptions) => init(file, options, terminal));
}
