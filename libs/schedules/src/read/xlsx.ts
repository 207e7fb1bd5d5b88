import { InvalidProjectError, text } from '@normcheck/project';
import type { Cell as SheetCell, CellValue } from 'exceljs';
import type { Cell, Grid } from './grid';
import { MOST_CELLS, MOST_ROWS, refuseIfBloated, tooManyCells } from './size';

export function unreadable(ru: string, en: string): InvalidProjectError {
  return new InvalidProjectError([{ code: 'unreadable', path: [], message: text(ru, en) }]);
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
  let [lines, area] = [0, 0];
  return workbook.worksheets.map((worksheet) => {
    const rows: Cell[][] = [];
    worksheet.eachRow((row, line) => {
      [lines, area] = [lines + line - rows.length, area + row.cellCount];
      if (lines > MOST_ROWS || area > MOST_CELLS) throw tooManyCells();
      const cells: Cell[] = (rows[line - 1] = []);
      row.eachCell((cell, column) => (cells[column - 1] = cellOf(cell.value, cell)));
    });
    return { sheet: worksheet.name, rows: Array.from(rows, (row: Cell[] | undefined) => Array.from(row ?? [])) };
  });
}
