import {
  auditProject,
  describeRule,
  elementNamed,
  loadRulebook,
  plainFinding,
  type Finding,
  type Rulebook,
} from '@normcheck/audit';
import { didYouMean, quote, UsageError } from '@normcheck/project';
import { findingText, jsonText, ruleText } from '@normcheck/reports';
import type { Rule } from '@normcheck/rules';
import type { Command } from 'commander';
import { readProjectFile } from '../files';
import type { CommonOptions, Terminal } from '../terminal';

/** One rule by its id, or all those of a clause such as sto-0047/6.5, which is what the text report cites. */
function rulesNamed(name: string, { rules }: Rulebook): Rule[] {
  const found = rules.filter(({ id, standard, clause }) => name === id || name === `${standard}/${clause}`);
  if (found.length > 0) return found;
  const hint = didYouMean(
    name,
    rules.map(({ id }) => id),
  );
  throw new UsageError(`нет правила ${quote(name)}${hint.ru}`, `there is no rule ${quote(name)}${hint.en}`);
}

async function findingsOf(
  file: string,
  element: string,
  rules: readonly Rule[],
  rulebook: Rulebook,
): Promise<Finding[]> {
  const project = await readProjectFile(file, rulebook);
  elementNamed(project, element);
  const audit = await auditProject(project, { ...rulebook, rules }, { includeNotApplicable: true });
  const findings = audit.findings.filter((finding) => finding.element === element);
  if (findings.length > 0) return findings;
  throw new UsageError(
    `правило не относится к ${element}: оно для другого вида элементов или из другого документа`,
    `the rule does not concern ${element}: it is for another element kind or from another standard`,
  );
}

async function explain(args: string[], options: CommonOptions, terminal: Terminal): Promise<void> {
  if (args.length !== 1 && args.length !== 3) {
    throw new UsageError('укажите RULE либо FILE ELEMENT RULE', 'give RULE, or FILE ELEMENT RULE');
  }
  const [name = '', element, file] = args.toReversed();
  const rulebook = loadRulebook(options.rules);
  const rules = rulesNamed(name, rulebook);
  const print = <T>(items: T[], asJson: (item: T) => unknown, asText: (item: T) => string): void =>
    terminal.print(options.format === 'json' ? jsonText(items.map(asJson)) : items.map(asText).join('\n\n'));

  if (file === undefined || element === undefined) {
    print(
      rules,
      (rule) => describeRule(rule, rulebook, terminal.locale),
      (rule) => ruleText(rule, rulebook, terminal),
    );
  } else {
    const findings = await findingsOf(file, element, rules, rulebook);
    print(
      findings,
      (finding) => plainFinding(finding, terminal.locale),
      (finding) => findingText(finding, rulebook, terminal),
    );
  }
}

export function addExplainCommand(program: Command, terminal: Terminal): void {
  program
    .command('explain')
    .description(
      terminal.say('пояснить правило или его расчёт для элемента', 'explain a rule, or its working for one element'),
    )
    .usage('[options] [FILE ELEMENT] RULE')
    .argument(
      '<rule...>',
      terminal.say(
        'правило или пункт (sto-0047/6.5); перед ним — файл и марка элемента',
        'a rule id or a clause (sto-0047/6.5), after a file and an element id if wanted',
      ),
    )
    .addOption(terminal.formatOption())
    .addOption(terminal.rulesOption())
    .action((args: string[], options: CommonOptions) => explain(args, options, terminal));
}
