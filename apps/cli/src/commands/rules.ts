import { describeRule, loadRulebook, type Rulebook } from '@normcheck/audit';
import { FACTS } from '@normcheck/elements';
import { ELEMENT_KINDS, quote, UsageError } from '@normcheck/project';
import { jsonText, ruleListText } from '@normcheck/reports';
import { failedExamples, hasTellingExamples, type Rule } from '@normcheck/rules';
import { Option, type Command } from 'commander';
import type { CommonOptions, Terminal } from '../terminal';

interface RulesOptions extends CommonOptions {
  standard?: string;
  element?: string;
  test?: boolean;
}

function select({ rules }: Rulebook, { standard, element }: RulesOptions): Rule[] {
  const standards = [...new Set(rules.map((rule) => rule.standard))];
  if (standard !== undefined && !standards.includes(standard)) {
    const listed = standards.join(', ');
    throw new UsageError(
      `нет правил по ${quote(standard)}; есть: ${listed}`,
      `no rules of ${quote(standard)}; there are ${listed}`,
    );
  }
  return rules.filter(
    (rule) => (standard ?? rule.standard) === rule.standard && (!element || rule.elements.includes(element)),
  );
}

async function testExamples(rules: readonly Rule[], { tables }: Rulebook, terminal: Terminal): Promise<void> {
  const complaints: string[] = [];
  for (const rule of rules) {
    if (!hasTellingExamples(rule)) {
      complaints.push(
        `${rule.id}: ${terminal.say('нужны примеры pass и fail, а ручному правилу — manual', 'needs a pass and a fail example, or a manual one if a person answers it')}`,
      );
    }
    for (const { index, expected, actual } of await failedExamples(rule, FACTS, tables)) {
      complaints.push(
        `${rule.id}: examples[${index}]: ${terminal.say(`ожидалось ${expected}, получено ${actual}`, `expected ${expected}, got ${actual}`)}`,
      );
    }
  }
  const total = terminal.say(
    `Правил: ${rules.length}, замечаний: ${complaints.length}`,
    `Rules: ${rules.length}, problems: ${complaints.length}`,
  );
  terminal.print(`${[...complaints, total].join('\n')}\n`);
  process.exitCode = complaints.length > 0 ? 1 : 0;
}

export function addRulesCommand(program: Command, terminal: Terminal): void {
  program
    .command('rules')
    .description(terminal.say('перечислить правила', 'list the rules'))
    .addOption(terminal.formatOption())
    .option(
      '--standard <id>',
      terminal.say('только по этому документу, например sto-0047', 'only of this document, such as sto-0047'),
    )
    .addOption(
      new Option(
        '--element <kind>',
        terminal.say('только для этого вида элементов', 'only for this element kind'),
      ).choices(ELEMENT_KINDS),
    )
    .addOption(
      new Option('--test', terminal.say('прогнать примеры из правил', "run the rules' examples")).conflicts('format'),
    )
    .addOption(terminal.rulesOption())
    .action(async (options: RulesOptions) => {
      const rulebook = loadRulebook(options.rules);
      const rules = select(rulebook, options);
      if (options.test) await testExamples(rules, rulebook, terminal);
      else if (options.format === 'json')
        terminal.print(jsonText(rules.map((rule) => describeRule(rule, rulebook, terminal.locale))));
      else terminal.print(ruleListText(rules, rulebook, terminal));
    });
}
