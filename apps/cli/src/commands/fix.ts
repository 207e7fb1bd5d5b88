import { fixProject } from '@normcheck/advice';
import { loadProject, loadRulebook, plainFinding } from '@normcheck/audit';
import { inLocale, UsageError } from '@normcheck/project';
import { fixText, isViolation, jsonText } from '@normcheck/reports';
import type { Command } from 'commander';
import { VERDICT_EXIT } from '../exit';
import { isSameFile, projectWriter, readProjectSource, requireNewFile } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

interface FixOptions extends CommonOptions {
  output: string;
}

async function fix(file: string, { output, rules, format }: FixOptions, terminal: Terminal): Promise<void> {
  if (isSameFile(file, output))
    throw new UsageError(
      'исходный проект не перезаписывается; укажите в --output другой файл',
      'the input is never overwritten; give --output another file',
    );
  const [write, { locale }] = [projectWriter(output), terminal];
  requireNewFile(output);
  const [rulebook, source] = [loadRulebook(rules), await readProjectSource(file)];
  const fixed = await fixProject(
    { document: source.data, project: loadProject(source, rulebook) },
    rulebook,
    terminal.progress(),
  );
  await write(fixed.project.document, locale);
  const { audit, changes, differences, remarks } = fixed;
  const left = audit.findings.filter(isViolation).map((finding) => plainFinding(finding, locale));
  terminal.print(
    format === 'json'
      ? jsonText({
          verdict: audit.verdict,
          changes,
          ...(inLocale({ differences, remarks }, locale) as object),
          violations: left,
        })
      : fixText(fixed, output, locale, terminal.width),
  );
  process.exitCode = VERDICT_EXIT[audit.verdict];
}

export function addFixCommand(program: Command, terminal: Terminal): void {
  program
    .command('fix')
    .description(
      terminal.say('записать проект с устранёнными нарушениями', 'write the project with its violations cleared'),
    )
    .argument(
      '<file>',
      terminal.say('проект в XLSX, XLS, ODS, CSV, YAML или JSON', 'an XLSX, XLS, ODS, CSV, YAML or JSON project'),
    )
    .requiredOption('--output <path>', terminal.say('новый файл XLSX, YAML или JSON', 'a new XLSX, YAML or JSON file'))
    .addOption(terminal.formatOption())
    .addOption(terminal.rulesOption())
    .addHelpText(
      'after',
      terminal.say(
        '\nКод выхода — как у audit для нового файла.',
        '\nThe exit code is that of an audit of the new file.',
      ),
    )
    .action((file: string, options: FixOptions) => fix(file, options, terminal));
}
