import { InvalidProjectError, text } from '@normcheck/project';
import type { Cell as SheetCell, CellValue } from 'exceljs';
import type { Cell, Grid } from './grid';

const MEGABYTE = 1024 * 1024;
export const LARGEST_FILE = 20 * MEGABYTE;
const LARGEST_UNPACKED = 200 * MEGABYTE;
// Deflate gains at most about a thousandfold, so one piece unpacks to some 16 MB.
const PIECE = 16 * 1024;

export function unreadable(ru: string, en: string): InvalidProjectError {
  return new InvalidProjectError([{ code: 'unreadable', path: [], message: text(ru, en) }]);
}

const tooLargeUnpacked = (): InvalidProjectError =>
  unreadable('в распакованном виде книга больше 200 МБ', 'the workbook unpacks to over 200 MB');

/** The sizes that an archive declares may lie, so what it really holds is counted too. */
async function refuseIfBloated(bytes: Buffer): Promise<void> {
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

export const A_DATE = text(
  'в ячейке дата: Excel мог сделать её из числа; задайте ячейке текстовый или числовой формат и введите значение заново',
  'the cell holds a date, which Excel may have made of a number; format it as text or a number and type the value again',
);
const NO_RESULT = text(
  'у формулы нет сохранённого значения; пересчитайте книгу и сохраните её',
  'the formula has no stored value; recalculate the workbook and save it',
);

function cellOf(value: CellValue, cell: SheetCell): Cell {
  if (value === null || value === undefined) return undefined;
  const isPercentage = (cell.numFmt as string | undefined)?.replace(/"[^"]*"|\\./g, '').includes('%');
  if (typeof value === 'number')
    return isPercentage ? { percent: Number((100 * value).toPrecision(14)) } : Number(value.toPrecision(15));
  if (typeof value !== 'object') return value;
  if (value instanceof Date) return { unusable: A_DATE };
  if ('error' in value)
    return { unusable: text(`в ячейке ошибка ${value.error}`, `the cell holds the error ${value.error}`) };
  if ('richText' in value) return value.richText.map((run) => run.text).join('');
  if ('hyperlink' in value) return cellOf(value.text, cell);
  // The value of a formula cell omits a result of 0 or false; the cell itself keeps it.
  const result = cell.master.result as CellValue;
  return result === undefined ? { unusable: NO_RESULT } : cellOf(result, cell);
}

export async function workbookGrids(bytes: Buffer): Promise<Grid[]> {
  const { default: excel } = await import('exceljs');
  const workbook = new excel.Workbook();
  try {
    await refuseIfBloated(bytes);
    // A drop-down list over a whole column would be expanded cell by cell.
    await workbook.xlsx.load(bytes as unknown as ArrayBuffer, {
      ignoreNodes: ['dataValidations', 'conditionalFormatting', 'drawing', 'picture', 'extLst'],
    });
  } catch (error) {
    if (error instanceof InvalidProjectError) throw error;
    throw unreadable('книга повреждена или это не XLSX', 'the workbook is damaged, or is not XLSX');
  }
  if (workbook.worksheets.length === 0)
    throw unreadable('в архиве нет листов XLSX', 'the archive holds no XLSX sheets');
  return workbook.worksheets.map((worksheet) => {
    const rows: Cell[][] = [];
    worksheet.eachRow((row, line) => {
      const cells: Cell[] = (rows[line - 1] = []);
      row.eachCell((cell, column) => (cells[column - 1] = cellOf(cell.value, cell)));
    });
    return { sheet: worksheet.name, rows: Array.from(rows, (row: Cell[] | undefined) => Array.from(row ?? [])) };
  });
}
