import { plainFinding, type Comparison, type ComparisonRow, type Finding } from '@normcheck/audit';
import type { Stage } from '@normcheck/elements';
import {
  digitsToTellApart,
  formatNumber,
  groupBy,
  STANDARDS,
  text,
  withUnit,
  type Locale,
  type Text,
} from '@normcheck/project';
import { jsonText } from './audit-json';
import type { TextOptions } from './audit-text';
import { citation, STATUS_LABELS } from './labels';
import { aligned, layOut, section } from './layout';

const STAGE_LABELS: Record<Stage, Text> = {
  construction: text('Стадия возведения', 'While concreting'),
  service: text('Стадия эксплуатации', 'In service'),
};
const LEGEND = text(
  'В скобках — коэффициент использования; ✗ — нарушено; прочерк — такой проверки в методе нет. Конструктивные требования здесь не проверяются.',
  'The utilisation is in brackets; ✗ marks a failure, and a dash a check that the method does not have. Detailing is not checked here.',
);
const SHOWN_DIGITS = 3;

function cellText({ status, actual, limit, utilisation, answer }: Finding, locale: Locale): string {
  if (!actual || !limit || utilisation === undefined || answer) return STATUS_LABELS[status][locale];
  const isNarrow = formatNumber(actual.value, locale, SHOWN_DIGITS) === formatNumber(limit.value, locale, SHOWN_DIGITS);
  const digits = isNarrow && status === 'fail' ? digitsToTellApart(actual.value, limit.value) : SHOWN_DIGITS;
  const [found, allowed] = [actual, limit].map(({ value }) => formatNumber(value, locale, digits));
  // Rounded up, so that a breach never reads as 1.
  const share = formatNumber(Math.ceil(100 * utilisation - 1e-7) / 100, locale);
  const comparison = withUnit(`${found} ${status === 'fail' ? '>' : '≤'} ${allowed}`, actual.unit, locale);
  return `${comparison} (${share})${status === 'fail' ? ' ✗' : ''}`;
}

function gridRows({ title, cells }: ComparisonRow, locale: Locale): string[][] {
  const height = Math.max(...cells.map(({ findings }) => findings.length));
  return Array.from({ length: height }, (_, line) => [
    line === 0 ? `  ${title[locale]}` : '',
    ...cells.map(({ findings }) => {
      const finding = findings[line];
      return finding ? cellText(finding, locale) : line === 0 ? '—' : '';
    }),
  ]);
}

/** The three methods side by side, and below them what a cell is too small to say. */
export function comparisonText(
  { project, element, methods, rows }: Comparison,
  { locale, width }: TextOptions,
): string {
  const grid = [
    ['', ...methods.map((method) => STANDARDS[method][locale])],
    ...groupBy(rows, ({ stage }) => stage).flatMap((group) => [
      [STAGE_LABELS[group[0].stage][locale]],
      ...group.flatMap((row) => gridRows(row, locale)),
    ]),
  ];
  const unsettled = rows
    .flatMap(({ cells }) => cells.flatMap(({ findings }) => findings))
    .filter(({ status, answer }) => status !== 'pass' || answer)
    .map((finding) => `${citation(finding, locale)} · ${finding.message[locale]}`);
  return (
    layOut([`${element} · ${project}`, '', ...aligned(grid)]) +
    layOut([...section(text('Пояснения', 'Details')[locale], unsettled), '', LEGEND[locale]], width)
  );
}

export function comparisonJson({ rows, ...comparison }: Comparison, locale: Locale): string {
  return jsonText({
    ...comparison,
    rows: rows.map(({ title, cells, ...row }) => ({
      ...row,
      title: title[locale],
      cells: cells.map(({ method, findings }) => ({
        method,
        findings: findings.map((each) => plainFinding(each, locale)),
      })),
    })),
  });
}
