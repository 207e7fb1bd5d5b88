import { extname } from 'node:path';
import { SELECTION_KINDS, selectDesigns, spanTables, TABLE_KINDS } from '@normcheck/advice';
import type { SelectionBrief, SelectionKind, TableBrief, TableKind } from '@normcheck/advice';
import { loadRulebook } from '@normcheck/audit';
import { inLocale, quote, UsageError } from '@normcheck/project';
import { jsonText, selectionText, tablesCsv, tablesHtml, tablesText } from '@normcheck/reports';
import { Argument, Option, type Command } from 'commander';
import { VERDICT_EXIT } from '../exit';
import { writeOutput } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

const TABLE_FORMATS = ['text', 'json', 'csv', 'html'] as const;
type TableOptions = TableBrief & { format?: (typeof TABLE_FORMATS)[number]; output?: string; rules?: string[] };

function setting(written: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, path, value] = /^([^=]+)=(.*)$/.exec(written) ?? [];
  if (path === undefined)
    throw new UsageError(
      `--set: ожидается поле=значение, задано ${quote(written)}`,
      `--set: expected field=value, found ${quote(written)}`,
    );
  return { ...earlier, [path]: value === '' ? null : value };
}

/** A comma between digits may be a decimal one, so it separates only where there is no other separator. */
const listed = (written: string): string[] => written.split(written.includes(';') ? ';' : ',');

function withBrief(command: Command, terminal: Terminal): Command {
  const say = terminal.say.bind(terminal);
  return command
    .addOption(
      new Option(
        '--standard <id>',
        say('норма; по умолчанию sto-0047, для покрытия sto-0043', 'by default sto-0047, and sto-0043 for a roof'),
      ).choices(['sto-0047', 'sto-035', 'niizhb-1987', 'sto-0043']),
    )
    .option(
      '--span-count <n>',
      say('число равных пролётов настила; по умолчанию 2', 'equal spans of the deck; 2 by default'),
    )
    .option('--finishes <kPa>', say('вес пола; по умолчанию 1 кПа', 'weight of the finishes; 1 kPa by default'))
    .option('--propped', say('ряд временных опор в пролёте плиты', 'a row of props in each span of the slab'))
    .option('--m <MPa>', say('коэффициент m настила по испытаниям, для sto-035', "the deck's tested m, for sto-035"))
    .option('--k <MPa>', say('коэффициент k настила по испытаниям, для sto-035', "the deck's tested k, for sto-035"))
    .option(
      '--load-factor <n>',
      say(
        'отношение расчётной нагрузки на покрытие к нормативной; по умолчанию 1,2',
        "a roof's design load over the characteristic; 1.2 by default",
      ),
    )
    .option(
      '--set <field=value>',
      say(
        'другое значение поля элемента; можно повторять',
        'another value for a field of the element; may be repeated',
      ),
      setting,
    )
    .addOption(terminal.rulesOption());
}

export function addSelectCommand(program: Command, terminal: Terminal): void {
  const [say, { locale }] = [terminal.say.bind(terminal), terminal];
  const command = program
    .command('select')
    .description(
      say('подобрать самый лёгкий настил, плиту или балку', 'find the lightest decks, slabs or beams that pass'),
    )
    .addArgument(
      new Argument(
        '[kind]',
        say(
          'что подбирать; по умолчанию — по норме и --spacing',
          'what to choose; by default as the standard and --spacing imply',
        ),
      ).choices(SELECTION_KINDS),
    )
    .requiredOption('--span <mm>', say('пролёт', 'the span'))
    .requiredOption(
      '--load <kPa>',
      say(
        'нормативная временная нагрузка; для покрытия — полная расчётная',
        'characteristic imposed load; on a roof, the total design load',
      ),
    )
    .option('--spacing <mm>', say('шаг балок', 'spacing of the beams'))
    .option('--deck <name>', say('только этот профиль или лист', 'only this profile or sheet'))
    .option('--depth <mm>', say('только эта толщина плиты', 'only this slab depth'))
    .option('--limit <n>', say('сколько вариантов показать; по умолчанию 5', 'how many designs to list; 5 by default'))
    .addOption(terminal.formatOption());
  withBrief(command, terminal).action(
    async (kind: SelectionKind | undefined, options: SelectionBrief & CommonOptions) => {
      const selection = await selectDesigns({ ...options, kind }, loadRulebook(options.rules));
      terminal.print(
        options.format === 'json'
          ? jsonText(inLocale(selection, locale))
          : selectionText(selection, locale, terminal.width),
      );
      const { designs, unconfirmed } = selection;
      process.exitCode =
        VERDICT_EXIT[designs.length > 0 ? 'compliant' : unconfirmed.length > 0 ? 'incomplete' : 'non-compliant'];
    },
  );
}

export function addTablesCommand(program: Command, terminal: Terminal): void {
  const [say, { locale }] = [terminal.say.bind(terminal), terminal];
  const command = program
    .command('tables')
    .description(
      say('таблицы и графики предельных нагрузок и пролётов', 'tables and charts of the largest loads and spans'),
    )
    .addArgument(
      new Argument(
        '[kind]',
        say(
          'плита, настил как опалубка или покрытие; по умолчанию — по норме',
          'a slab, the deck as formwork, or a roof; by default as the standard implies',
        ),
      ).choices(TABLE_KINDS),
    )
    .requiredOption(
      '--deck <name>',
      say(
        'профиль, например Н75-750, или лист Н75-750-0,8',
        'a profile such as Н75-750, or a sheet such as Н75-750-0.8',
      ),
    )
    .option(
      '--spans <list>',
      say('пролёты через запятую или точку с запятой', 'spans, separated by commas or semicolons'),
      listed,
    )
    .option(
      '--depths <list>',
      say(
        'толщины плиты; для опалубки — слоя бетона над настилом',
        'slab depths; for formwork, those of the concrete above the deck',
      ),
      listed,
    )
    .addOption(
      new Option(
        '--format <format>',
        say(
          'формат; графики есть в html; по умолчанию — по расширению --output',
          'html has the charts; by default that of the extension of --output',
        ),
      ).choices(TABLE_FORMATS),
    )
    .option('--output <path>', say('записать в файл', 'write to a file'));
  withBrief(command, terminal).action(async (kind: TableKind | undefined, options: TableOptions) => {
    const {
      output,
      format = TABLE_FORMATS.find((each) => `.${each}` === extname(output ?? '').toLowerCase()) ?? 'text',
    } = options;
    const tables = await spanTables({ ...options, kind }, loadRulebook(options.rules), terminal.progress());
    const written = await {
      text: () => tablesText(tables, locale, output === undefined ? terminal.width : undefined),
      json: () => jsonText(inLocale(tables, locale)),
      csv: () => tablesCsv(tables, locale),
      html: () => tablesHtml(tables, locale),
    }[format]();
    if (output === undefined) terminal.print(written);
    else writeOutput(output, written, 'replace');
  });
}
