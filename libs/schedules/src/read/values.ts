import { quote, text, type Fault, type FieldInfo, type Text, type ValueInfo } from '@normcheck/project';
import { isWord, NO, YES } from '../vocabulary';
import type { Column } from './columns';
import { A_DATE } from './faults';
import { textOf, type Cell } from './grid';

export type Read = { value: unknown } | Fault;

const BARE_NUMBER = /^[+−-]?(\d{1,3}( \d{3})+|\d+)([.,]\d+)?(e[+-]?\d+)?$/i;
/** What a CSV file shows of a number that Excel took for a date: 01.май, 1-Mar, 01.05.2026, 01.05. */
const DATE_TEXT =
  /^(\d{1,2}[ .-]?(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*|[а-яa-z]{3}[.-]\d{2}|\d{1,4}([./-])\d{1,2}\3\d{1,4}|0\d\.\d{2})$/i;
const OWN_UNIT = /[мm]\^?[234]$/i;
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2},\d{3}$/;

const RATIO_OR_UNIT = text(
  'неясно, доля это или единица столбца; укажите единицу в ячейке',
  "this may be a ratio, or in the column's unit; give the unit in the cell",
);

const invalid = (message: Text): Fault => ({ code: 'invalid-value', message });

function flagOf(word: string): boolean | undefined {
  return isWord(word, YES, 'true', 'истина', '1', '+')
    ? true
    : isWord(word, NO, 'false', 'ложь', '0')
      ? false
      : undefined;
}

function numberOf(
  cell: string | number,
  { range: [least, most] }: ValueInfo & { type: 'number' },
  unit: string | undefined,
): Read {
  const written = textOf(cell);
  if (typeof cell === 'string' && DATE_TEXT.test(written)) return invalid(A_DATE);
  if (unit !== undefined && /^i\s*=\s*0[.,]\d+$/i.test(written)) return invalid(RATIO_OR_UNIT);
  // «δ=15» and «3х3» are in the unit of their column too; «1:5» has none.
  if (!BARE_NUMBER.test(written))
    return {
      value:
        unit !== undefined && /^[^:/]*\d$/.test(written) && !OWN_UNIT.test(written) ? `${written} ${unit}` : written,
    };
  const value = Number(written.replaceAll(' ', '').replace(',', '.').replace('−', '-'));
  const isPlausible = (each: number): boolean => each >= least && each <= most;
  // In a Russian file the comma is a decimal mark; only a value that is plausible both ways cannot be told.
  if (
    unit === undefined &&
    THOUSANDS_OR_DECIMALS.test(written) &&
    written.endsWith('00') &&
    isPlausible(value) &&
    isPlausible(1000 * value)
  )
    return invalid(
      text(
        `неясно, отделяет ли запятая в ${quote(written)} тысячи или дробную часть`,
        `the comma in ${quote(written)} may mark thousands or decimals`,
      ),
    );
  return { value: unit === undefined ? value : `${value} ${unit}` };
}

/** Anything that is not understood here goes on as text, for the project's own checks to refuse. */
function scalarOf(cell: string | number | boolean, info: FieldInfo, unit: string | undefined): Read {
  const written = textOf(cell);
  if (info.type === 'number' && typeof cell !== 'boolean') return numberOf(cell, info, unit);
  if (info.type === 'boolean') return { value: flagOf(written) ?? written };
  const choices = Object.entries((info.type === 'string' && info.choices) || {});
  return {
    value:
      choices.find(([key, label]) => isWord(written, key, label))?.[0] ??
      (typeof cell === 'string' ? cell.trim() : written),
  };
}

const NUMBERS_RUN_TOGETHER = /\d{3},\s*\d{3}/;

function listOf(cell: string | number | boolean, item: FieldInfo, unit: string | undefined): Read {
  if (item.type === 'number' && NUMBERS_RUN_TOGETHER.test(textOf(cell)))
    return invalid(
      text('разделяйте значения списка точкой с запятой', 'separate the values of a list with semicolons'),
    );
  const parts =
    typeof cell === 'string'
      ? cell.split(item.type === 'number' ? /[;\n]|(?<!e)\+/i : /[;,\n]/).filter((part) => part.trim())
      : [cell];
  const items = parts.map((part) => scalarOf(part, item, unit));
  return items.find((each) => !('value' in each)) ?? { value: items.map((each) => 'value' in each && each.value) };
}

const ONLY_PRESENCE = text(
  'этот столбец называет целую часть: в нём можно написать «да» или «нет», а значения задаются в столбцах её полей',
  'this column names a whole part: it takes "yes" or "no", and the values go in the columns of its fields',
);

const PRODUCT_FIELDS = ['profile', 'name', 'class', 'grade'];

/** A column that names a part, such as «Бетон», says whether it is there, or else which product it is. */
export function columnFor(cell: Cell, column: Column): Column {
  const [{ info, path }, written] = [column, textOf(cell)];
  if (info.type !== 'group' || /^[—–-]?$/.test(written) || flagOf(written) !== undefined) return column;
  const key = PRODUCT_FIELDS.find((each) => each in info.fields) ?? '';
  return info.fields[key] ? { path: [...path, key], info: info.fields[key] } : column;
}

/** The value of a cell that is not blank, as a project file would hold it. */
export function valueOf(cell: Exclude<Cell, undefined>, { info, unit, path }: Column): Read {
  if (typeof cell === 'object') {
    if ('unusable' in cell) return invalid(cell.unusable);
    return { value: info.type === 'number' && info.unit === '' ? cell.percent / 100 : `${cell.percent} %` };
  }
  const isFreeText = ['id', 'name', 'by', 'comment', 'element'].includes(String(path[0]));
  if (!isFreeText && /^[—–-]$/.test(textOf(cell))) return { value: null };
  if (info.type === 'list' && info.item.type !== 'group') return listOf(cell, info.item, unit);
  if (info.type !== 'list' && info.type !== 'group') return scalarOf(cell, info, unit);
  const isPresent = flagOf(textOf(cell));
  if (isPresent === undefined || (isPresent && info.type === 'list')) return invalid(ONLY_PRESENCE);
  return { value: info.type === 'list' ? [] : isPresent ? {} : null };
}
