import { parse } from 'node:path';
import { decodeText, readSource, type Source } from '@normcheck/project';
import { csvGrid } from './csv';
import { scheduleSource } from './schedule';
import { LARGEST_FILE, tooLarge } from './size';
import { unreadable, workbookGrids } from './xlsx';

const [ZIP, COMPOUND_FILE] = ['504b0304', 'd0cf11e0'];

/** A project in any format: a workbook is known by its content, and CSV by the name of its file. */
export async function readProjectBytes(bytes: Buffer, fileName: string): Promise<Source> {
  const [start, { name, ext }] = [bytes.subarray(0, 4).toString('hex'), parse(fileName)];
  if (start === COMPOUND_FILE)
    throw unreadable(
      'это книга XLS или книга с паролем; сохраните её как XLSX без пароля',
      'this is an XLS or a password-protected workbook; save it as XLSX with no password',
    );
  const isWorkbook = start === ZIP || /^\.xls[xm]$/i.test(ext);
  if (!isWorkbook && !/^\.[ct]sv$/i.test(ext)) return readSource(bytes, fileName);
  if (bytes.length > LARGEST_FILE) throw tooLarge('файл больше 20 МБ', 'the file is over 20 MB');
  const grids = isWorkbook
    ? await workbookGrids(bytes)
    : [
        await csvGrid(
          decodeText(bytes)
            .replace(/^\ufeff+/, '')
            .replace(/\r\n?/g, '\n'),
        ),
      ];
  return scheduleSource(grids, name);
}
