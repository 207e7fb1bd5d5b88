import { extname } from 'node:path';
import { withAdvice } from '@normcheck/advice';
import { auditProject, loadProject, loadRulebook, USEFUL_THREADS } from '@normcheck/audit';
import { InvalidProjectError, plainProblem, UsageError } from '@normcheck/project';
import {
  auditJson,
  auditText,
  DEPTHS,
  inputHashOf,
  jsonText,
  renderReport,
  REPORT_FORMAT_NAMES,
  REPORT_FORMATS,
} from '@normcheck/reports';
import type { Report, ReportFormat } from '@normcheck/reports';
import { Option, type Command } from 'commander';
import { VERDICT_EXIT } from '../exit';
import { isSameFile, readProjectSource, writeOutput, writePieces } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

interface AuditOptions extends Omit<CommonOptions, 'format'> {
  format?: CommonOptions['format'] | ReportFormat;
  depth: Report['depth'];
  output?: string;
  all?: boolean;
  suggest?: boolean;
}

function formatOf({ format, output = '' }: AuditOptions): NonNullable<AuditOptions['format']> {
  const extension = extname(output).slice(1).toLowerCase();
  return (
    format ??
    REPORT_FORMAT_NAMES.find((name) => REPORT_FORMATS[name].extension === extension) ??
    (extension === 'json' ? 'json' : 'text')
  );
}

async function audit(file: string, options: AuditOptions, terminal: Terminal): Promise<void> {
  const [{ locale }, { rules, output, all, depth }, format] = [terminal, options, formatOf(options)];
  if (output !== undefined && isSameFile(file, output)) {
    throw new UsageError('отчёт нельзя записать поверх проекта', 'the report would overwrite the project');
  }
  const [rulebook, source] = [loadRulebook(rules), await readProjectSource(file)];
  const project = loadProject(source, rulebook);
  const audited = await auditProject(project, rulebook, {
    includeNotApplicable: all,
    threads: USEFUL_THREADS,
    onProgress: terminal.progress(),
  });
  const findings = options.suggest
    ? await withAdvice(audited.findings, { document: source.data, project }, rulebook, {
        onProgress: terminal.progress(),
      })
    : audited.findings;
  const result = { ...audited, findings };
  const width = output === undefined ? terminal.width : undefined;
  process.exitCode = VERDICT_EXIT[result.verdict];
  if (format === 'json') {
    await writePieces(output, auditJson(result, locale));
  } else {
    const report =
      format === 'text'
        ? auditText(result, { locale, full: all, width })
        : await renderReport(format, {
            audit: result,
            project,
            rulebook,
            inputHash: inputHashOf(source.data),
            locale,
            depth,
          });
    if (output === undefined) terminal.print(report);
    else writeOutput(output, report, 'replace');
  }
}

export function addAuditCommand(program: Command, terminal: Terminal): void {
  program
    .command('audit')
    .description(terminal.say('проверить проект', 'audit a project'))
    .argument(
      '<file>',
      terminal.say(
        'проект в XLSX, XLS, ODS, CSV, YAML или JSON; «-» — стандартный ввод',
        'an XLSX, XLS, ODS, CSV, YAML or JSON project; - for standard input',
      ),
    )
    .addOption(
      new Option(
        '--format <format>',
        terminal.say(
          'формат отчёта; по умолчанию — по расширению --output, иначе text',
          'format of the report; by default that of the extension of --output, else text',
        ),
      ).choices(['text', 'json', ...REPORT_FORMAT_NAMES]),
    )
    .addOption(
      new Option(
        '--depth <depth>',
        terminal.say('отчёт без расчёта или с расчётом', 'a report without or with the working'),
      )
        .choices(DEPTHS)
        .default('full'),
    )
    .option('--output <path>', terminal.say('записать отчёт в файл', 'write the report to a file'))
    .option(
      '--all',
      terminal.say(
        'показать также выполненные и неприменимые правила',
        'also list the rules that pass or do not apply',
      ),
    )
    .option('--suggest', terminal.say('подобрать исправления', 'say how to fix each failure'))
    .addOption(terminal.rulesOption())
    .addHelpText(
      'after',
      terminal.say(
        '\nКод выхода: 0 — соответствует, 1 — не соответствует, 2 — ошибка во входных данных, 3 — проверка не завершена.',
        '\nExit code: 0 compliant, 1 non-compliant, 2 bad input, 3 incomplete.',
      ),
    )
    .action(async (file: string, options: AuditOptions) => {
      try {
        await audit(file, options, terminal);
      } catch (error) {
        if (error instanceof InvalidProjectError && options.format === 'json') {
          terminal.print(jsonText({ errors: error.problems.map((problem) => plainProblem(problem, terminal.locale)) }));
        }
        throw error;
      }
    });
}
