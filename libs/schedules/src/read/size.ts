import { InvalidProjectError, text } from '@normcheck/project';
import { isBlank, positionOf, type Grid } from './grid';

const MEGABYTE = 1024 * 1024;
export const LARGEST_FILE = 20 * MEGABYTE;
const LARGEST_UNPACKED = 200 * MEGABYTE;
/** Blank ones count, up to the last that is filled in each row. */
export const MOST_CELLS = 10_000_000;
export const MOST_ROWS = 250_000;
/** The second is Excel's own. */
const [MOST_COLUMNS, LONGEST_CELL] = [1000, 32_767];
export const [MOST_MERGES, MOST_MERGED_CELLS] = [5000, 500_000];
// Deflate gains at most about a thousandfold, so one piece unpacks to some 16 MB.
const PIECE = 16 * 1024;

export function tooLarge(ru: string, en: string): InvalidProjectError {
  return new InvalidProjectError([{ code: 'too-large', path: [], message: text(ru, en) }]);
}

export const tooManyCells = (): InvalidProjectError =>
  tooLarge(
    `в таблице больше ${MOST_ROWS} строк или ${MOST_CELLS} ячеек`,
    `the table has over ${MOST_ROWS} rows or ${MOST_CELLS} cells`,
  );

export function requireSoundGrid(grid: Grid): void {
  for (const [row, cells] of grid.rows.entries()) {
    const column = cells.findIndex(
      (cell, at) => (typeof cell === 'string' && cell.length > LONGEST_CELL) || (at >= MOST_COLUMNS && !isBlank(cell)),
    );
    if (column < 0) continue;
    const message =
      column < MOST_COLUMNS
        ? text(`в ячейке больше ${LONGEST_CELL} знаков`, `the cell has over ${LONGEST_CELL} characters`)
        : text(`в таблице больше ${MOST_COLUMNS} столбцов`, `the table has over ${MOST_COLUMNS} columns`);
    throw new InvalidProjectError([{ code: 'too-large', path: [], position: positionOf(grid, row, column), message }]);
  }
}

const tooLargeUnpacked = (): InvalidProjectError =>
  tooLarge('в распакованном виде книга больше 200 МБ', 'the workbook unpacks to over 200 MB');

/** A few bytes can merge a whole sheet, which would be filled cell by cell. */
export function refuseIfOvermerged(merges: number, cells: number): void {
  if (merges > MOST_MERGES || cells > MOST_MERGED_CELLS)
    throw tooLarge(
      `в книге больше ${MOST_MERGES} объединений или ${MOST_MERGED_CELLS} объединённых ячеек`,
      `the workbook has over ${MOST_MERGES} merged ranges or ${MOST_MERGED_CELLS} merged cells`,
    );
}

/** The sizes that an archive declares may lie, so what it really holds is counted too. */
export async function refuseIfBloated(bytes: Buffer): Promise<void> {
  const { Unzip, UnzipInflate, unzipSync } = await import('fflate');
  let [declared, counted] = [0, 0];
  unzipSync(bytes, { filter: ({ originalSize }) => ((declared += originalSize), false) });
  if (declared > LARGEST_UNPACKED) throw tooLargeUnpacked();
  const archive = new Unzip((file) => {
    file.ondata = (error, data): void => {
      if (error) throw error;
      counted += data.length;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE) {
    archive.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
    if (counted > LARGEST_UNPACKED) throw tooLargeUnpacked();
  }
}
