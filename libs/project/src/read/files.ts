import { readFileSync } from 'node:fs';
import { InvalidProjectError } from '../problems';
import { text, type Text } from '../text/localised';

const CAUSES: Partial<Record<string, Text>> = {
  ENOENT: text('нет такого файла или папки', 'no such file or folder'),
  EISDIR: text('это папка, а не файл', 'it is a folder, not a file'),
  EACCES: text('нет прав доступа', 'permission denied'),
  EEXIST: text('такой файл уже есть', 'the file already exists'),
  ENOSPC: text('на диске нет места', 'the disk is full'),
};

export function causeOf(error: unknown): Text {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? text(message, message);
}

/** `from` is a descriptor to read in place of the file. */
export function readBytes(file: string, from: string | number = file): Buffer {
  try {
    return readFileSync(from);
  } catch (error) {
    const { ru, en } = causeOf(error);
    const message = text(`не удалось прочитать ${file}: ${ru}`, `cannot read ${file}: ${en}`);
    throw new InvalidProjectError([{ code: 'unreadable', path: [], message }]);
  }
}
