import { describeRule, errataNamed, plainStep, tablesOf, wordingFor, type Finding } from '@normcheck/audit';
import type { TitledStep } from '@normcheck/facts';
import { digitsToTellApart, formatNumber, groupBy, text, withUnit, type Locale } from '@normcheck/project';
import { conditionsOf, factsIn, type Rule, type RuleSet } from '@normcheck/rules';
import type { TextOptions } from './audit-text';
import { citation, LEVEL_LABELS, STATUS_LABELS } from './labels';
import { aligned, layOut, section } from './layout';
import { tableGrid } from './table-grid';

function errataSection(ids: readonly string[], ruleSet: RuleSet, locale: Locale): string[] {
  return section(
    text('Поправки к тексту норм (неофициальные)', 'Errata (unofficial)')[locale],
    errataNamed(ids, ruleSet).map(
      ({ erratum, place, problem, resolution }) =>
        `${erratum} · ${place[locale]} · ${problem[locale]} ${resolution[locale]}`,
    ),
  );
}

export function ruleListText(rules: readonly Rule[], ruleSet: RuleSet, { locale, width }: TextOptions): string {
  const described = rules.map((rule) => describeRule(rule, ruleSet, locale));
  const blocks = groupBy(described, ({ standard }) => standard).flatMap((group) =>
    section(
      group[0].standard,
      aligned(
        group.map(({ id, title, level, manual }) => {
          const marks = [
            level !== 'mandatory' && LEVEL_LABELS[level][locale],
            manual && text('чек-лист', 'checklist')[locale],
          ].filter(Boolean);
          return [id, marks.length > 0 ? `${title} (${marks.join(', ')})` : title];
        }),
      ),
    ),
  );
  return layOut([`${text('Правил', 'Rules')[locale]}: ${rules.length}`, ...blocks], width);
}

export function ruleText(rule: Rule, ruleSet: RuleSet, { locale, width }: TextOptions): string {
  const described = describeRule(rule, ruleSet, locale);
  const wording = wordingFor(rule, ruleSet, locale);
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const facts = [...new Set(conditionsOf(rule).flatMap(factsIn))].filter((fact) => !ruleSet.tables.has(fact));
  return layOut(
    [
      `${rule.id} · ${described.title}`,
      [citation(described, locale), LEVEL_LABELS[rule.level][locale], rule.elements.join(', ')].join(' · '),
      ...section(say('Применяется, если', 'Applies when'), described.appliesWhen ? [described.appliesWhen] : []),
      ...section(
        described.manual
          ? say('Подтвердить по чек-листу', 'To confirm on the checklist')
          : say('Требуется', 'Requires'),
        [described.requires],
      ),
      ...tablesOf(rule, ruleSet).flatMap((table) => section(table.table, aligned(tableGrid(table, wording, locale)))),
      ...section(say('Величины', 'Facts'), aligned(facts.map((fact) => [fact, wording.describe(fact).label[locale]]))),
      ...section(say('Примечание', 'Note'), described.note ? [described.note] : []),
      ...errataSection(rule.errata, ruleSet, locale),
    ],
    width,
  );
}

function stepLine(step: TitledStep, locale: Locale): string {
  const { title, symbol, formula, substitution, result, unit, reference } = plainStep(step, locale);
  const number = formatNumber(result, locale);
  const equation = [
    symbol,
    formula,
    ...(/^[\d.,]+$/.test(substitution) ? [] : [substitution]),
    withUnit(number, unit, locale),
  ].join(' = ');
  return [equation, [title, reference].filter(Boolean).join(', ')].filter(Boolean).join(' — ');
}

/** One finding with its working. */
export function findingText(finding: Finding, ruleSet: RuleSet, { locale, width }: TextOptions): string {
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const { utilisation } = finding;
  const usage =
    utilisation === undefined
      ? []
      : [
          `${say('коэффициент использования', 'utilisation')} ${formatNumber(utilisation, locale, digitsToTellApart(utilisation, 1))}`,
        ];
  return layOut(
    [
      [finding.element, citation(finding, locale), finding.title[locale]].join(' · '),
      ...section(
        say('Расчёт', 'Working'),
        finding.steps.map((step) => stepLine(step, locale)),
      ),
      ...section(`${say('Итог', 'Result')}: ${STATUS_LABELS[finding.status][locale]}`, [
        finding.message[locale],
        ...usage,
      ]),
      ...section(
        say('Примечания', 'Notes'),
        finding.notes.map((note) => note[locale]),
      ),
      ...errataSection(finding.errata, ruleSet, locale),
    ],
    width,
  );
}
