import type { Finding } from '@normcheck/audit';
import { text, type Locale, type Text } from '@normcheck/project';
import { csvText } from './csv';
import { toneOf, TONE_FILLS } from './document/blocks';
import { adviceLines, detailsOf, roundedUtilisation, sidesOf, statusLabel, utilisationText } from './figures';
import { citation, LEVEL_LABELS } from './labels';
import { xmlSafe } from './markup';
import { errataOf, provenanceOf } from './provenance';
import type { Report } from './report';

const blank = (): string => '';

/** A heading, a width in characters, and the cell. The last three are the reviewer's to fill in. */
const COLUMNS: readonly [Text, number, (finding: Finding, locale: Locale) => string][] = [
  [text('Элемент', 'Element'), 11, ({ element }): string => element],
  [text('Норма', 'Standard'), 24, ({ standard }): string => standard],
  // With its prefix, Excel takes no clause such as 6.5 for a date.
  [text('Пункт', 'Clause'), 11, ({ clause }, locale): string => citation({ standard: '', clause }, locale).trim()],
  [text('Проверка', 'Check'), 40, ({ title }, locale): string => title[locale]],
  [text('Требование', 'Level'), 15, ({ level }, locale): string => LEVEL_LABELS[level][locale]],
  [text('Результат', 'Result'), 18, statusLabel],
  [text('По проекту', 'Found'), 15, (finding, locale): string => sidesOf(finding, locale)[0]],
  [text('Предел', 'Limit'), 15, (finding, locale): string => sidesOf(finding, locale)[1]],
  [text('Использование', 'Utilisation'), 15, utilisationText],
  [
    text('Пояснение', 'Details'),
    60,
    (finding, locale): string => [detailsOf(finding, locale), ...adviceLines(finding, locale)].join('\n'),
  ],
  [text('Поправки', 'Errata'), 12, ({ errata }): string => errata.join(', ')],
  [text('Правило', 'Rule'), 36, ({ rule }): string => rule],
  [text('Решение эксперта', "Reviewer's decision"), 18, blank],
  [text('Замечание эксперта', "Reviewer's remark"), 36, blank],
  [text('Эксперт, дата', 'Reviewer and date'), 20, blank],
];
const [RESULT, UTILISATION, DECISION] = [6, 9, 13];
const DECISIONS = text('"согласен,не согласен,нужны пояснения"', '"agreed,not agreed,to be explained"');

const headings = (locale: Locale): string[] => COLUMNS.map(([heading]) => heading[locale]);
const rowOf = (finding: Finding, locale: Locale): string[] =>
  COLUMNS.map(([, , cell]) => xmlSafe(cell(finding, locale)));
const listed = ({ audit, depth }: Report): readonly Finding[] =>
  audit.findings.filter(({ status }) => depth === 'full' || status !== 'pass');
const provenanceRows = (report: Report): string[][] =>
  provenanceOf(report).map(([, label, value]) => [label, xmlSafe(value)]);

/** What it is from follows the table. */
export function checklistCsv(report: Report): Promise<string> {
  const { locale } = report;
  const rows = [
    headings(locale),
    ...listed(report).map((finding) => rowOf(finding, locale)),
    [],
    ...provenanceRows(report),
  ];
  return csvText(rows, locale);
}

export async function checklistWorkbook(report: Report): Promise<Buffer> {
  const { default: excel } = await import('exceljs');
  const [workbook, { locale }] = [new excel.Workbook(), report];
  const style = { alignment: { wrapText: true, vertical: 'top' } } as const;
  const sheet = workbook.addWorksheet(text('Проверки', 'Checks')[locale], {
    views: [{ state: 'frozen', xSplit: 1, ySplit: 1 }],
    pageSetup: { paperSize: 9, orientation: 'landscape', fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
  });
  sheet.columns = COLUMNS.map(([, width]) => ({ width, style }));
  sheet.addRow(headings(locale)).font = { bold: true };
  sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: 1, column: COLUMNS.length } };
  for (const finding of listed(report)) {
    const [row, fill] = [sheet.addRow(rowOf(finding, locale).map((cell) => cell || null)), TONE_FILLS[toneOf(finding)]];
    Object.assign(row.getCell(UTILISATION), { value: roundedUtilisation(finding) ?? null, numFmt: '0.00' });
    row.getCell(RESULT).fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${fill}` } };
    row.getCell(DECISION).dataValidation = { type: 'list', allowBlank: true, formulae: [DECISIONS[locale]] };
  }
  const about = workbook.addWorksheet(text('Сведения', 'About')[locale]);
  about.columns = [
    { width: 44, style: { ...style, font: { bold: true } } },
    { width: 110, style },
  ];
  about.addRows([
    ...provenanceRows(report),
    [],
    ...errataOf(report).map(({ erratum, place, resolution }) => [`${erratum} · ${place[locale]}`, resolution[locale]]),
  ]);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
