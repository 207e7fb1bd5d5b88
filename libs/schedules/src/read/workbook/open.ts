import type * as SheetJs from '@e965/xlsx';
import { unreadable } from '@normcheck/project';
import { damaged } from '../faults';
import { refuseIfBloated } from '../size';
import { preparedOdsPart } from './ods-part';
import { markedStringsOf } from './xls-runs';
import { markRunsByCell, preparedXlsxPart } from './xlsx-part';

export const [ZIP, COMPOUND_FILE] = ['504b0304', 'd0cf11e0'];

export interface OpenWorkbook {
  book: SheetJs.WorkBook;
  /** A text of a cell with its raised and struck-out runs marked, where the workbook's own is not. */
  markedStrings?: Map<string, string>;
}

async function openArchive(sheetJs: typeof SheetJs, bytes: Buffer): Promise<OpenWorkbook> {
  await refuseIfBloated(bytes);
  const { unzipSync, zipSync } = await import('fflate');
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$|^mimetype$/i.test(name) });
  const isOds = 'content.xml' in parts;
  if (!isOds && !Object.keys(parts).some((name) => /workbook[^/]*\.xml$/i.test(name)))
    throw unreadable('в архиве нет листов XLSX или ODS', 'the archive holds no XLSX sheets, nor ODS ones');
  const texts = new Map(Object.entries(parts).map(([name, part]) => [name, Buffer.from(part).toString()]));
  if (!isOds) markRunsByCell(texts);
  for (const [name, xml] of texts)
    // A part in UTF-16 is left as it is.
    if (!xml.startsWith('\ufffd')) parts[name] = Buffer.from(isOds ? preparedOdsPart(xml) : preparedXlsxPart(xml));
  // In XLSX a formula with no value shows only as an empty cell; in ODS empty cells come by the million.
  return { book: read(sheetJs, zipSync(parts, { level: 0 }), !isOds) };
}

function read(sheetJs: typeof SheetJs, bytes: Uint8Array, sheetStubs = false): SheetJs.WorkBook {
  const { error } = console;
  // SheetJS remarks on the console about number formats of ODS that it does not know.
  console.error = (): void => undefined;
  try {
    const options = { dense: true, cellNF: true, cellHTML: false, cellText: false, sheetStubs };
    return sheetJs.read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), options);
  } finally {
    console.error = error;
  }
}

function openXls(sheetJs: typeof SheetJs, bytes: Buffer): OpenWorkbook {
  const files = sheetJs.CFB as {
    parse: (bytes: Buffer) => unknown;
    find: (container: unknown, name: string) => { content: Uint8Array } | null;
  };
  const container = files.parse(bytes);
  const stream = files.find(container, 'Workbook');
  const hasPassword = (content: Buffer): boolean => content.readUInt16LE(4 + content.readUInt16LE(2)) === 0x2f;
  if (files.find(container, 'EncryptedPackage') || (stream && hasPassword(Buffer.from(stream.content))))
    throw unreadable(
      'книга защищена паролем; сохраните её без пароля',
      'the workbook is protected by a password; save it without one',
    );
  if (!stream) throw damaged();
  const markedStrings = markedStringsOf(Buffer.from(stream.content));
  return { book: read(sheetJs, bytes), markedStrings };
}

/** SheetJS would read any text as a sheet, so it is given only what begins as a workbook does. */
export async function openWorkbook(sheetJs: typeof SheetJs, bytes: Buffer): Promise<OpenWorkbook> {
  const start = bytes.subarray(0, 4).toString('hex');
  if (start === COMPOUND_FILE) return openXls(sheetJs, bytes);
  if (start !== ZIP) throw damaged();
  return openArchive(sheetJs, bytes);
}
