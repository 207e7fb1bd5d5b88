import { unusedInputsOf, type Finding } from '@normcheck/audit';
import { groupBy, text, type Locale, type Text } from '@normcheck/project';
import { adviceLines, detailsOf, isViolation, isWarning, sidesOf, signatureText } from '../figures';
import { citation, RETURNED, UNUSED_INPUTS, VERDICT_LABELS } from '../labels';
import { errataOf, provenanceOf } from '../provenance';
import type { Report } from '../report';
import { heading, table, titled, type Block, type Tone } from './blocks';

const VERDICT_TONES: Record<Report['audit']['verdict'], Tone> = {
  compliant: 'passed',
  'compliant-with-waivers': 'warned',
  'non-compliant': 'failed',
  incomplete: 'open',
};

const heads = (locale: Locale, ...labels: Text[]): string[] => labels.map((label) => label[locale]);
const [NUMBER, ELEMENT, CLAUSE] = [text('№', 'No.'), text('Элемент', 'Element'), text('Норма, пункт', 'Clause')];

const elementsOf = (items: readonly { element: string }[]): string =>
  [...new Set(items.map(({ element }) => element))].join(', ');

/** A number is a limit from above or from below as the found one is above or below it. */
function requirement(finding: Finding, locale: Locale): string {
  const [{ actual, limit }, [, required]] = [finding, sidesOf(finding, locale)];
  if (!actual || !limit || actual.value === limit.value) return required;
  return `${(actual.value > limit.value ? text('не более', 'at most') : text('не менее', 'at least'))[locale]} ${required.replace(' ', '\u00a0')}`;
}

/** The verdict and the remarks, which are numbered through. */
export function reviewBlocks({ audit, locale }: Report): Block[] {
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const having = (status: Finding['status']): Finding[] =>
    audit.findings.filter((finding) => finding.status === status && !finding.waiver);
  const waived = audit.findings.filter(({ waiver }) => waiver);
  const [violations, warnings, byHand] = [
    audit.findings.filter(isViolation),
    audit.findings.filter(isWarning),
    [...having('manual'), ...having('error')],
  ];
  let remarks = 0;
  const numbered = (rows: string[][]): string[][] => rows.map((row) => [String(++remarks), ...row]);
  const breaches = (findings: readonly Finding[]): Block[] =>
    table(
      heads(
        locale,
        NUMBER,
        ELEMENT,
        CLAUSE,
        text('Замечание', 'Remark'),
        text('По проекту', 'Found'),
        text('Требуется', 'Required'),
      ),
      [5, 10, 19, 39, 13, 14],
      numbered(
        findings.map((each) => [
          each.element,
          citation(each, locale),
          `${each.title[locale]}: ${detailsOf(each, locale)}`,
          sidesOf(each, locale)[0],
          requirement(each, locale),
        ]),
      ),
    );
  const counts = [
    [say('Нарушений', 'Violations'), violations.length],
    ...(waived.length > 0 ? [[say('согласованных отступлений', 'waived'), waived.length]] : []),
    [say('предупреждений', 'warnings'), warnings.length],
    [say('проверок без данных', 'checks with missing data'), having('missing-data').length],
    [say('проверок вручную', 'checks by hand'), byHand.length],
    [say('выполнено', 'passed'), having('pass').length],
  ];
  return [
    heading(1, say('Заключение по проверке проекта', 'Design review')),
    heading(3, audit.project),
    { type: 'paragraph', text: VERDICT_LABELS[audit.verdict][locale], tone: VERDICT_TONES[audit.verdict] },
    { type: 'paragraph', text: `${counts.map(([label, count]) => `${label}: ${count}`).join('; ')}.` },
    ...(audit.signOff
      ? [
          {
            type: 'paragraph' as const,
            text: `${say('Заключение подписано:', 'Signed off by')} ${signatureText(audit.signOff)}`,
          },
        ]
      : []),
    ...(audit.returned
      ? [
          {
            type: 'paragraph' as const,
            text: `${RETURNED[locale]}${say(':', '')} ${signatureText(audit.returned)}`,
            tone: 'failed' as const,
          },
        ]
      : []),
    ...titled(2, say('Нарушения', 'Violations'), breaches(violations)),
    ...titled(2, say('Согласованные отступления от норм', 'Waived findings'), breaches(waived)),
    ...titled(2, say('Отступления от рекомендаций', 'Departures from recommendations'), breaches(warnings)),
    ...titled(
      2,
      say('Как исправить', 'How to fix'),
      table(
        heads(locale, NUMBER, ELEMENT, CLAUSE, text('Предложение', 'Suggestion')),
        [5, 10, 19, 66],
        [...violations, ...waived, ...warnings].flatMap((each, index) =>
          adviceLines(each, locale).map((line, place) => [
            ...(place === 0 ? [String(index + 1), each.element, citation(each, locale)] : ['', '', '']),
            line,
          ]),
        ),
      ),
    ),
    ...titled(
      2,
      say('Недостающие данные', 'Missing data'),
      table(
        heads(locale, NUMBER, ELEMENT, text('Что нужно указать', 'What to give'), text('Поле', 'Field')),
        [5, 25, 42, 28],
        numbered(
          groupBy(
            having('missing-data').flatMap(({ missing }) => missing),
            ({ field, label }) => field + label.en,
          ).map((same) => [elementsOf(same), same[0].label[locale], same[0].field]),
        ),
      ),
    ),
    ...titled(
      2,
      say('Что нужно проверить вручную', 'To check by hand'),
      table(
        heads(locale, NUMBER, ELEMENT, CLAUSE, text('Вопрос', 'Question')),
        [5, 18, 22, 55],
        numbered(
          groupBy(byHand, ({ rule, message }) => rule + message.en).map((same) => [
            elementsOf(same),
            citation(same[0], locale),
            same[0].message[locale],
          ]),
        ),
      ),
    ),
  ];
}

/** What the verdict rests on besides the calculation. */
export function basisBlocks(report: Report): Block[] {
  const { audit, locale } = report;
  const answers = (title: Text, inReview: boolean): Block[] =>
    titled(
      2,
      title[locale],
      table(
        heads(locale, ELEMENT, CLAUSE, text('Ответ', 'Answer')),
        [20, 22, 58],
        groupBy(
          audit.findings.filter(({ answer }) => answer && Boolean(answer.at) === inReview),
          ({ rule, message }) => rule + message.en,
        ).map((same) => [elementsOf(same), citation(same[0], locale), same[0].message[locale]]),
      ),
    );
  return [
    ...answers(text('Ответы, данные в ходе проверки', 'Answers given in the review'), true),
    ...answers(
      text(
        'Ответы из файла проекта (авторство не подтверждено)',
        'Answers in the project file (their authors are not verified)',
      ),
      false,
    ),
    ...titled(
      2,
      UNUSED_INPUTS[locale],
      table(
        heads(locale, ELEMENT, text('Поля', 'Fields')),
        [30, 70],
        groupBy(report.depth === 'full' ? unusedInputsOf(audit) : [], ({ fields }) => fields.join()).map((same) => [
          elementsOf(same),
          same[0].fields.join(', '),
        ]),
      ),
    ),
    heading(2, text('Основания', 'Basis')[locale]),
    ...table(
      undefined,
      [30, 70],
      provenanceOf(report)
        .filter(([key]) => !['project', 'verdict', 'signOff', 'returned'].includes(key))
        .map(([, label, value]) => [label, value]),
    ),
  ];
}

export function errataBlocks(report: Report): Block[] {
  const { locale } = report;
  return titled(
    2,
    text('Поправки к тексту норм (неофициальные)', 'Errata (unofficial)')[locale],
    table(
      heads(
        locale,
        NUMBER,
        text('Место', 'Place'),
        text('Что не так', 'Problem'),
        text('Что принято', 'What is taken'),
      ),
      [9, 19, 36, 36],
      errataOf(report).map(({ erratum, place, problem, resolution }) => [
        erratum,
        place[locale],
        problem[locale],
        resolution[locale],
      ]),
    ),
  );
}
