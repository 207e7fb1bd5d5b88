import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InvalidProjectError } from '../problems';
import { text } from '../text/localised';

// UTF-32 comes first: its little-endian mark begins with that of UTF-16.
const BYTE_ORDER_MARKS = { fffe0000: 'utf32le', '0000feff': 'utf32be', fffe: 'utf16le', feff: 'utf16be' };

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 4).toString('hex');
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, the zero bytes of the ASCII punctuation give UTF-16 away.
  const firstZero = bytes.subarray(0, 200).indexOf(0);
  if (firstZero < 0) return undefined;
  return firstZero % 2 === 0 ? 'utf16be' : 'utf16le';
}

// Russian in Windows-1251 almost never forms a valid UTF-8 letter, so many of them mean damaged UTF-8.
function isDamagedUtf8(bytes: Buffer): boolean {
  const decoded = bytes.toString('utf8');
  return (decoded.match(/[а-яё\ufeff]/gi)?.length ?? 0) > (decoded.match(/\ufffd/g)?.length ?? 0);
}

export function unreadable(ru: string, en: string): InvalidProjectError {
  return new InvalidProjectError([{ code: 'unreadable', path: [], message: text(ru, en) }]);
}

/** The text of a file saved as UTF-8, UTF-16, UTF-32 or Windows-1251. */
export function decodeText(bytes: Buffer): string {
  const encoding = wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'windows-1251');
  if (encoding === 'windows-1251' && isDamagedUtf8(bytes)) {
    throw unreadable(
      'в файле смешаны кодировки; сохраните его заново в UTF-8',
      'the file mixes encodings; save it again as UTF-8',
    );
  }
  const decoded = iconv.decode(bytes, encoding);
  if (decoded.includes('\0') || bytes.subarray(0, 4).toString('hex') === '504b0304') {
    throw unreadable(
      'это не текстовый файл; нужен XLSX, CSV, JSON или YAML',
      'this is not a text file; expected XLSX, CSV, JSON or YAML',
    );
  }
  return decoded;
}

/** The text with no byte-order mark, and with one kind of line end. */
export function plainText(input: Buffer | string): string {
  return (typeof input === 'string' ? input : decodeText(input)).replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
