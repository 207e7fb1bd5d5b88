import type { CellObject, Range, WorkSheet } from '@e965/xlsx';
import { InvalidProjectError, quote, unreadable } from '@normcheck/project';
import { damaged } from '../faults';
import type { Cell, Grid } from '../grid';
import { MOST_CELLS, MOST_ROWS, refuseIfOvermerged, tooManyCells } from '../size';
import { shownCell } from './cell';
import { openWorkbook } from './open';

const areaOf = ({ s: start, e: end }: Range): number =>
  (1 + Math.abs(end.r - start.r)) * (1 + Math.abs(end.c - start.c));

function repeatMerged(rows: Cell[][], merges: readonly Range[]): void {
  for (const { s: start, e: end } of merges) {
    const value = rows[start.r]?.[start.c];
    if (value === undefined) continue;
    if (end.r >= MOST_ROWS) throw tooManyCells();
    for (let row = start.r; row <= end.r; row++)
      for (let column = start.c; column <= end.c; column++) (rows[row] ??= [])[column] = value;
  }
}

function rowsOf(sheet: WorkSheet, shown: (cell: CellObject) => Cell): Cell[][] {
  const rows: Cell[][] = [];
  // Both are sparse, and a stray cell may lie a million rows down.
  for (const [row, cells] of Object.entries((sheet['!data'] ?? []) as (CellObject[] | undefined)[]))
    for (const [column, cell] of Object.entries(cells ?? [])) {
      const value = shown(cell);
      if (value !== undefined) (rows[Number(row)] ??= [])[Number(column)] = value;
    }
  repeatMerged(rows, sheet['!merges'] ?? []);
  return rows;
}

async function gridsOf(bytes: Buffer): Promise<Grid[]> {
  const sheetJs = await import('@e965/xlsx');
  const { book, markedStrings } = await openWorkbook(sheetJs, bytes);
  if (book.SheetNames.length === 0 || new Set(book.SheetNames).size < book.SheetNames.length) throw damaged();
  const merges = Object.values(book.Sheets).flatMap((sheet) => sheet['!merges'] ?? []);
  refuseIfOvermerged(
    merges.length,
    merges.reduce((sum, range) => sum + areaOf(range), 0),
  );

  const { format } = sheetJs.SSF as { format: (format: string, value: number) => string };
  const shown = (cell: CellObject): Cell => {
    const withMarks = typeof cell.v === 'string' ? markedStrings?.get(cell.v) : undefined;
    if (cell.t === 'e') return shownCell({ ...cell, w: sheetJs.utils.format_cell(cell) }, format);
    return shownCell(withMarks === undefined ? cell : { ...cell, v: withMarks }, format);
  };
  let [lines, area] = [0, 0];
  return book.SheetNames.map((name) => {
    const sheet = Object.hasOwn(book.Sheets, name) ? book.Sheets[name] : undefined;
    if (!sheet) throw unreadable(`лист ${quote(name)} повреждён`, `the sheet ${quote(name)} is damaged`);
    const rows = rowsOf(sheet, shown);
    if ((lines += rows.length) > MOST_ROWS) throw tooManyCells();
    if ((area += rows.reduce((sum, row) => sum + row.length, 0)) > MOST_CELLS) throw tooManyCells();
    return { sheet: name, rows: Array.from(rows, (row: Cell[] | undefined) => Array.from(row ?? [])) };
  });
}

/** Every sheet that an XLSX, XLS or ODS workbook lists. */
export async function workbookGrids(bytes: Buffer): Promise<Grid[]> {
  try {
    return await gridsOf(bytes);
  } catch (error) {
    throw error instanceof InvalidProjectError ? error : damaged();
  }
}
