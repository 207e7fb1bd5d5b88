import type { Check, SpanTable, SpanTables, TableCell } from '@normcheck/advice';
import { distinctBy, formatNumber, text, type Locale } from '@normcheck/project';
import { citation } from '../labels';

export interface Key {
  mark: string;
  limit: Check;
}

const LETTERS = text('абвгдежзиклмнпрстуфхцчшэюя', 'abcdefghijklmnopqrstuvwxyz');
const isUndecided = ({ status }: Check): boolean => status !== 'fail';
const keyOf = (limit: Check): string => `${limit.rule} ${isUndecided(limit)}`;

/** A letter for each check that governs somewhere. */
export function keysOf({ tables }: SpanTables, locale: Locale): Key[] {
  const limits = tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flatMap(({ limit }) => limit ?? [])));
  return distinctBy(limits, keyOf).map((limit, index) => ({ limit, mark: LETTERS[locale][index] ?? String(index) }));
}

function keyText({ limit, mark }: Key, locale: Locale): string {
  const [title, message] = [limit.title[locale], limit.message[locale]];
  // The figures in a message are those of one cell.
  const reason = limit.status === 'missing-data' ? message : text('нужна проверка вручную', 'check by hand')[locale];
  const words = !isUndecided(limit) ? title : message.startsWith(title) ? message : `${title}: ${reason}`;
  return `${mark} — ${words} (${citation(limit, locale)})`;
}

export const legendOf = (all: SpanTables, locale: Locale): string[] => [
  ...keysOf(all, locale).map((key) => keyText(key, locale)),
  SIGNS[locale],
];

export function valueText({ value, ceiling, limit }: TableCell, { step }: SpanTables, locale: Locale): string {
  const number = (value ?? ceiling)?.toFixed(step < 1 ? 1 : 0).replace('.', locale === 'ru' ? ',' : '.');
  if (number === undefined) return '—';
  if (value === undefined) return `≤${number}?`;
  return limit && !isUndecided(limit) ? number : `≥${number}`;
}

export const markOf = ({ limit }: TableCell, keys: readonly Key[]): string =>
  keys.find((key) => limit && keyOf(key.limit) === keyOf(limit))?.mark ?? '';

/** The column heads first. */
export function gridOf(table: SpanTable, all: SpanTables, locale: Locale): string[][] {
  const keys = keysOf(all, locale);
  return [
    ['', ...table.columns.map(String)],
    ...table.rows.map(({ value, cells }) => [
      formatNumber(value, locale),
      ...cells.map((cell) => `${valueText(cell, all, locale)} ${markOf(cell, keys)}`.trim()),
    ]),
  ];
}

export function axesText({ labels }: SpanTables, locale: Locale): string {
  return locale === 'ru'
    ? `В ячейках — ${labels.value.ru}; в строках — ${labels.row.ru}; в столбцах — ${labels.column.ru}.`
    : `Cells: ${labels.value.en}. Rows: ${labels.row.en}. Columns: ${labels.column.en}.`;
}

export const SIGNS = text(
  '«—» — не проходит и наименьшее значение; «≤…?» — не подтверждено: одна из проверок без результата, остальные допускают столько; «≥» — выше этого значения нарушение не установлено.',
  '“—”: even the least value fails. “≤…?”: not confirmed, as a check has no result; the others allow this much. “≥”: no breach was shown above this value.',
);
