import type { GroupInfo } from '@normcheck/project';
import { isWord } from '../vocabulary';
import { namesGroup } from './columns';
import { isBlank, textOf, type Cell, type Grid } from './grid';
import { isStoreyRow } from './side-rows';

export const [LONGEST_PREAMBLE, MOST_HEADER_ROWS] = [50, 10];
export const LONGEST_HEADER = 300;

function keyColumnIn(row: readonly Cell[], { fields }: GroupInfo, key: string): number {
  const { label = key, short = key } = fields[key] ?? {};
  return row.findIndex((cell) => isWord(textOf(cell), key, label, short));
}

/** The first row that names the column `key`; −1 if there is none. */
export function headerRowOf(rows: readonly Cell[][], group: GroupInfo, key: string): number {
  return rows.slice(0, LONGEST_PREAMBLE).findIndex((row) => keyColumnIn(row, group, key) >= 0);
}

export interface Header {
  firstRow: number;
  lastRow: number;
  firstDataRow: number;
  /** For each column, its cells from the top down. */
  columns: string[][];
}

/** The row 1, 2, 3… under the header of a printed table. */
function isNumbering(row: readonly Cell[]): boolean {
  const filled = row.filter((cell) => !isBlank(cell));
  return filled.length > 2 && filled.every((cell, index) => textOf(cell) === String(index + 1));
}

/** CSV keeps a merged cell's text in its first column only, so a blank over a named column continues the one before. */
function spreadAcross(block: string[][]): void {
  block.slice(0, -1).forEach((row, level) =>
    row.forEach((cell, column) => {
      const sharesParents = block.slice(0, level).every((above) => above[column] === above[column - 1]);
      const hasBelow = (at: number): boolean => block.slice(level + 1).some((below) => below[at]);
      if (cell === '' && sharesParents && hasBelow(column) && hasBelow(column - 1)) row[column] = row[column - 1] ?? '';
    }),
  );
}

/** A header may have rows of groups above its labels and a row of units below them. `groups` are the kinds that it may describe. */
export function headerOf(
  { rows, sheet }: Grid,
  groups: readonly [GroupInfo, ...GroupInfo[]],
  key: string,
): Header | undefined {
  const keyRow = headerRowOf(rows, groups[0], key);
  if (keyRow < 0) return undefined;
  const keyColumn = keyColumnIn(rows[keyRow] ?? [], groups[0], key);
  const continues = (row: readonly Cell[] = []): boolean =>
    row.some((cell) => !isBlank(cell)) &&
    !isStoreyRow(row) &&
    (isBlank(row[keyColumn]) || row[keyColumn] === rows[keyRow]?.[keyColumn]) &&
    row.every((cell) => isBlank(cell) || (typeof cell === 'string' && !/^[\s\d.,;+-]+$/.test(cell)));
  const holdsGroups = (row: readonly Cell[] = []): boolean =>
    isBlank(row[keyColumn]) &&
    row.some((cell) => groups.some((group) => namesGroup(group, textOf(cell).slice(0, LONGEST_HEADER))));

  let [firstRow, lastRow] = [keyRow, keyRow];
  while (lastRow - keyRow < MOST_HEADER_ROWS && continues(rows[lastRow + 1])) lastRow++;
  if (holdsGroups(rows[keyRow - 1])) firstRow--;

  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const block = rows
    .slice(firstRow, lastRow + 1)
    .map((row) => Array.from({ length: width }, (_, column) => textOf(row[column]).slice(0, LONGEST_HEADER)));
  if (sheet === undefined && firstRow === keyRow) spreadAcross(block);
  const columns = Array.from({ length: width }, (_, column) =>
    block.map((row) => row[column] ?? '').filter((part, level, parts) => part !== '' && part !== parts[level - 1]),
  );
  return { firstRow, lastRow, columns, firstDataRow: lastRow + (isNumbering(rows[lastRow + 1] ?? []) ? 2 : 1) };
}

/** A printed table repeats its header, or the numbers of its columns, on each page. */
export function repeatsHeader(cells: readonly Cell[], { rows }: Grid, { firstRow, firstDataRow }: Header): boolean {
  const isSame = (row: readonly Cell[]): boolean =>
    [...row, ...cells].every((_, at) => textOf(row[at]) === textOf(cells[at]));
  return rows.slice(firstRow, firstDataRow).some(isSame);
}
