import { describeRule, documentOf, tablesOf, wordingFor, type Rulebook } from '@normcheck/audit';
import { groupBy } from '@normcheck/project';
import { tableGrid } from '@normcheck/reports';
import type { Rule } from '@normcheck/rules';
import { code, GENERATED, page, table } from './markdown';

function ruleRow(rule: Rule, rulebook: Rulebook): string[] {
  const { id, elements, level, manual, appliesWhen, requires, note, errata } = describeRule(rule, rulebook, 'en');
  const remarks = [note, errata.length > 0 && `Errata: ${errata.join(', ')}.`].filter(Boolean);
  return [
    `${code(id)}<br>${rule.title.ru}`,
    elements.join(', '),
    level,
    appliesWhen ?? 'always',
    [manual ? `**Checklist:** ${requires}` : requires, ...remarks.map((remark) => `_${remark}_`)].join('<br>'),
  ];
}

function standardSection(rules: [Rule, ...Rule[]], rulebook: Rulebook): string[] {
  const tables = new Map(rules.flatMap((rule) => tablesOf(rule, rulebook).map((each) => [each, rule] as const)));
  return [
    `## ${documentOf(rules[0])}`,
    table([['Rule', 'Element', 'Level', 'Applies when', 'Requires'], ...rules.map((rule) => ruleRow(rule, rulebook))]),
    ...[...tables].flatMap(([limits, rule]) => [
      `### ${code(limits.table)}`,
      table(tableGrid(limits, wordingFor(rule, rulebook, 'en'), 'en')),
    ]),
  ];
}

export function ruleReference(rulebook: Rulebook): string {
  return page([
    GENERATED,
    '# Rule reference',
    `There are ${rulebook.rules.length} rules. ${code('normcheck explain RULE --locale ru')} gives any of them in Russian. The errata have [a page of their own](errata.md).`,
    ...groupBy(rulebook.rules, ({ standard }) => standard).flatMap((rules) => standardSection(rules, rulebook)),
  ]);
}
