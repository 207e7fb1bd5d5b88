import { unusedInputsOf, type Audit, type Finding } from '@normcheck/audit';
import { groupBy, text, type Locale, type Text } from '@normcheck/project';
import type { Status } from '@normcheck/rules';
import { adviceLines } from './figures';
import { citation, UNUSED_INPUTS, VERDICT_LABELS } from './labels';
import { layOut, section } from './layout';

export interface TextOptions {
  locale: Locale;
  /** Also list what passed, and every element of a long list. */
  full?: boolean;
  width?: number;
}

const MOST_ELEMENTS_LISTED = 8;

function elementList(ids: readonly string[], { locale, full }: TextOptions): string {
  const distinct = [...new Set(ids)];
  const more = distinct.length - MOST_ELEMENTS_LISTED;
  if (full || more <= 0) return distinct.join(', ');
  return `${distinct.slice(0, MOST_ELEMENTS_LISTED).join(', ')} ${locale === 'ru' ? `и ещё ${more}` : `and ${more} more`}`;
}

function findingLines(findings: readonly Finding[], { locale }: TextOptions): string[] {
  return findings.flatMap((finding) => [
    `${finding.element} · ${citation(finding, locale)} · ${finding.message[locale]}`,
    ...adviceLines(finding, locale).map((line) => `    ${line}`),
  ]);
}

function missingLines(findings: readonly Finding[], options: TextOptions): string[] {
  const inputs = findings.flatMap(({ missing }) => missing);
  return groupBy(inputs, ({ field, label }) => field + label.en).map(
    (group) =>
      `${group[0].field} · ${group[0].label[options.locale]} · ${elementList(
        group.map(({ element }) => element),
        options,
      )}`,
  );
}

function checklistLines(findings: readonly Finding[], options: TextOptions): string[] {
  const { locale } = options;
  return groupBy(findings, ({ rule, message }) => rule + message.en).flatMap((group) => [
    `[ ] ${elementList(
      group.map(({ element }) => element),
      options,
    )} · ${citation(group[0], locale)} · ${group[0].rule}`,
    `    ${group[0].message[locale]}`,
  ]);
}

function answerLines(findings: readonly Finding[], { locale }: TextOptions): string[] {
  return groupBy(findings, ({ answer }) => answer?.by ?? '').map((group) => {
    const who = group[0].answer?.by;
    return locale === 'ru'
      ? `Пунктов, закрытых ответом по чек-листу (${who}): ${group.length}.`
      : `Items settled by checklist answers (${who}): ${group.length}.`;
  });
}

function unusedLines(audit: Audit, options: TextOptions): string[] {
  return groupBy(unusedInputsOf(audit), ({ fields }) => fields.join()).map(
    (group) =>
      `${elementList(
        group.map(({ element }) => element),
        options,
      )} · ${group[0].fields.join(', ')}`,
  );
}

/** The audit as a reviewer reads it on a screen: what matters most comes first. */
export function auditText(audit: Audit, options: TextOptions): string {
  const { locale, full, width } = options;
  const having = (status: Status): Finding[] => audit.findings.filter((finding) => finding.status === status);
  const violations = having('fail').filter(({ level }) => level === 'mandatory');
  const warnings = having('fail').filter(({ level }) => level !== 'mandatory');
  const blocks: [Text, Finding[], typeof findingLines][] = [
    [text('Нарушения', 'Violations'), violations, findingLines],
    [text('Ошибки программы', 'Internal errors'), having('error'), findingLines],
    [text('Предупреждения', 'Warnings'), warnings, findingLines],
    [text('Не хватает данных', 'Missing data'), having('missing-data'), missingLines],
    [text('Открытые пункты чек-листа', 'Open checklist'), having('manual'), checklistLines],
    [text('Выполнено', 'Passed'), full ? having('pass') : [], findingLines],
    [text('Не применяется', 'Not applicable'), full ? having('not-applicable') : [], findingLines],
  ];
  const counts: [Text, number][] = [
    [text('нарушений', 'violations'), violations.length],
    [text('предупреждений', 'warnings'), warnings.length],
    [text('без данных', 'missing data'), having('missing-data').length],
    [text('вручную', 'by hand'), having('manual').length],
    [text('выполнено', 'passed'), having('pass').length],
  ];
  const remarks = [
    ...answerLines(
      audit.findings.filter(({ answer }) => answer),
      options,
    ),
    ...audit.notices.map(({ message }) => message[locale]),
    `${text('Версия правил', 'Rules version')[locale]}: ${audit.rulesVersion}`,
  ];
  return layOut(
    [
      `${VERDICT_LABELS[audit.verdict][locale]} · ${audit.project}`,
      counts.map(([label, count]) => `${label[locale]}: ${count}`).join(' · '),
      ...blocks.flatMap(([title, findings, lines]) => section(title[locale], lines(findings, options))),
      ...section(UNUSED_INPUTS[locale], full ? unusedLines(audit, options) : []),
      ...section(text('Примечания', 'Notes')[locale], remarks),
    ],
    width,
  );
}
