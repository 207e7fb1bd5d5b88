import { parse } from 'node:path';
import { plainText, readSource, type Source } from '@normcheck/project';
import { csvGrid } from './csv';
import type { ColumnMapping } from './mapping';
import { scheduleSource } from './schedule';
import { LARGEST_FILE, tooLarge } from './size';
import { workbookGrids } from './workbook/grids';
import { COMPOUND_FILE, ZIP } from './workbook/open';

/** A `.txt` file may as well hold JSON or YAML, in which no line has a tab between two values. */
function isTabbedText(bytes: Buffer, extension: string): boolean {
  if (!/^\.txt$/i.test(extension)) return false;
  const content = plainText(bytes);
  return !/formatVersion["']?\s*:/.test(content) && /\S\t/.test(content);
}

/** A project in any format: a workbook is known by its content, and a table in text by the name of its file. */
export async function readProjectBytes(bytes: Buffer, fileName: string, mapping: ColumnMapping = []): Promise<Source> {
  const [start, { name, ext }] = [bytes.subarray(0, 4).toString('hex'), parse(fileName)];
  const isWorkbook = start === ZIP || start === COMPOUND_FILE || /^\.(xls[xm]?|ods)$/i.test(ext);
  if (!isWorkbook && !/^\.[ct]sv$/i.test(ext) && !isTabbedText(bytes, ext)) return readSource(bytes, fileName);
  if (bytes.length > LARGEST_FILE) throw tooLarge('файл больше 20 МБ', 'the file is over 20 MB');
  return scheduleSource(isWorkbook ? await workbookGrids(bytes) : [await csvGrid(plainText(bytes))], name, mapping);
}
