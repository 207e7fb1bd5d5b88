import type { SpanTables } from '@normcheck/advice';
import { formatNumber, text, type Locale } from '@normcheck/project';
import { csvText } from '../csv';
import { heading, table, type Block } from '../document/blocks';
import { htmlPage } from '../html/html-report';
import { citation } from '../labels';
import { aligned, layOut, section } from '../layout';
import { axesText, gridOf, legendOf, SIGNS, valueText } from './cells';
import { chartSvg } from './chart';
import { ASSUMED, basisLines } from './selection';

const TITLE = text('Таблицы нагрузок и пролётов', 'Load-span tables');
const GOVERNING = text('Определяющие проверки', 'Governing checks');

export function tablesText(all: SpanTables, locale: Locale, width?: number): string {
  return (
    layOut([axesText(all, locale)], width) +
    layOut(all.tables.flatMap((each) => section(each.title[locale], aligned(gridOf(each, all, locale))))) +
    layOut([...section(GOVERNING[locale], legendOf(all, locale)), ...basisLines(all, locale)], width)
  );
}

/** A line for each cell. */
export function tablesCsv(all: SpanTables, locale: Locale): Promise<string> {
  const head = [
    text('настил', 'deck'),
    all.labels.row,
    all.labels.column,
    all.labels.value,
    text('проверка', 'check'),
    text('пункт', 'clause'),
    text('правило', 'rule'),
  ];
  const rows = all.tables.flatMap(({ title, columns, rows: own }) =>
    own.flatMap(({ value, cells }) =>
      cells.map((cell, place) => [
        ...[title[locale], formatNumber(value, locale), String(columns[place]), valueText(cell, all, locale)],
        ...(cell.limit ? [cell.limit.title[locale], citation(cell.limit, locale), cell.limit.rule] : []),
      ]),
    ),
  );
  const basis = [SIGNS, ...all.notes, ...all.assumptions].map((line) => [line[locale]]);
  return csvText([head.map((each) => each[locale]), ...rows, [], ...basis], locale);
}

export function tablesHtml(all: SpanTables, locale: Locale): string {
  const small = (words: string): Block => ({ type: 'paragraph', text: words, isSmall: true });
  return htmlPage(TITLE[locale], locale, [
    heading(1, TITLE[locale]),
    { type: 'paragraph', text: axesText(all, locale) },
    ...all.tables.flatMap((each): Block[] => {
      const [head = [], ...rows] = gridOf(each, all, locale);
      return [
        heading(2, each.title[locale]),
        ...table(
          head,
          head.map(() => 100 / head.length),
          rows,
        ),
        ...(each.rows.some(({ cells }) => cells.some(({ value }) => value !== undefined))
          ? [{ type: 'figure' as const, svg: chartSvg(each, all, locale), caption: each.title[locale] }]
          : []),
      ];
    }),
    heading(2, GOVERNING[locale]),
    ...[...legendOf(all, locale), ...all.notes.map((note) => note[locale])].map(small),
    heading(2, ASSUMED[locale]),
    ...all.assumptions.map((each) => small(each[locale])),
  ]);
}
