import type { CellObject } from '@e965/xlsx';
import { text } from '@normcheck/project';
import { A_DATE } from '../faults';
import type { Cell } from '../grid';
import { unmarked } from './marks';
import { numberFormatOf } from './number-format';

const NO_RESULT = text(
  'у формулы нет сохранённого значения; пересчитайте книгу и сохраните её',
  'the formula has no stored value; recalculate the workbook and save it',
);
const NOT_A_NUMBER = text('в числовой ячейке не число', 'the numeric cell holds no number');

export type Formatter = (format: string, value: number) => string;

function shownNumber(value: number, format: string, formatted: Formatter): Cell {
  if (!Number.isFinite(value)) return { unusable: NOT_A_NUMBER };
  const { kind, before, after, divisor } = numberFormatOf(format);
  if (kind === 'date') return { unusable: A_DATE };
  if (kind === 'percent') return { percent: Number((100 * value).toPrecision(14)) };
  if (kind === 'pattern') return formatted(format, value);
  const number = Number((value / divisor).toPrecision(15));
  return before === '' && after === '' ? number : `${before}${number}${after}`;
}

function shownText(value: string, format: string): string {
  const [content, own] = [unmarked(value), format.split(';').find((section) => section.includes('@'))];
  if (own === undefined || content.trim() === '') return content;
  const { before, after } = numberFormatOf(own);
  return before + content + after;
}

/** A cell means what it shows. */
export function shownCell(cell: CellObject | undefined, formatted: Formatter): Cell {
  if (!cell) return undefined;
  const { t: type, v: value, w: shown = '', f: formula } = cell;
  const format = typeof cell.z === 'string' ? cell.z : '';
  if (type === 'e') return { unusable: text(`в ячейке ошибка ${shown}`, `the cell holds the error ${shown}`) };
  if (type === 'z' || value === undefined) return formula === undefined ? undefined : { unusable: NO_RESULT };
  if (typeof value === 'number') return shownNumber(value, format, formatted);
  if (typeof value === 'string') return shownText(value, format);
  return typeof value === 'boolean' ? value : { unusable: A_DATE };
}
