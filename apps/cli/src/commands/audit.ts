import { auditProject, loadRulebook } from '@normcheck/audit';
import { InvalidProjectError, plainProblem, UsageError } from '@normcheck/project';
import { auditJson, auditText, jsonText } from '@normcheck/reports';
import type { Command } from 'commander';
import { VERDICT_EXIT } from '../exit';
import { isSameFile, readProjectFile, writeOutput } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

interface AuditOptions extends CommonOptions {
  output?: string;
  all?: boolean;
}

async function audit(file: string, { format, rules, output, all }: AuditOptions, terminal: Terminal): Promise<void> {
  const { locale } = terminal;
  if (output !== undefined && isSameFile(file, output)) {
    throw new UsageError('отчёт нельзя записать поверх проекта', 'the report would overwrite the project');
  }
  const rulebook = loadRulebook(rules);
  const result = await auditProject(readProjectFile(file, rulebook), rulebook, { includeNotApplicable: all });
  const width = output === undefined ? terminal.width : undefined;
  const report = format === 'json' ? auditJson(result, locale) : auditText(result, { locale, full: all, width });
  if (output === undefined) terminal.print(report);
  else writeOutput(output, report, 'replace');
  process.exitCode = VERDICT_EXIT[result.verdict];
}

export function addAuditCommand(program: Command, terminal: Terminal): void {
  program
    .command('audit')
    .description(terminal.say('проверить проект', 'audit a project'))
    .argument(
      '<file>',
      terminal.say('проект в JSON или YAML; «-» — стандартный ввод', 'a JSON or YAML project; - for standard input'),
    )
    .addOption(terminal.formatOption())
    .option('--output <path>', terminal.say('записать отчёт в файл', 'write the report to a file'))
    .option(
      '--all',
      terminal.say(
        'показать также выполненные и неприменимые правила',
        'also list the rules that pass or do not apply',
      ),
    )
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
