import { createWriteStream, existsSync, statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { loadProject, type Rulebook } from '@normcheck/audit';
import { causeOf, readBytes, UsageError, yamlText, type Locale, type Project, type Source } from '@normcheck/project';
import { jsonText } from '@normcheck/reports';
import { projectWorkbook, readProjectBytes } from '@normcheck/schedules';

// Not process.stdin, which would make a slow pipe non-blocking and the read fail.
const STANDARD_INPUT = 0;

export function readProjectSource(file: string): Promise<Source> {
  return readProjectBytes(readBytes(file, file === '-' ? STANDARD_INPUT : file), file);
}

export async function readProjectFile(file: string, rulebook: Rulebook): Promise<Project> {
  return loadProject(await readProjectSource(file), rulebook);
}

function cannotWrite(file: string, error: unknown): UsageError {
  const { ru, en } = causeOf(error);
  return new UsageError(`не удалось записать ${file}: ${ru}`, `cannot write ${file}: ${en}`);
}

export function writeOutput(file: string, content: string | Buffer, existing: 'replace' | 'keep'): void {
  try {
    writeFileSync(file, content, { flag: existing === 'keep' ? 'wx' : 'w' });
  } catch (error) {
    throw cannotWrite(file, error);
  }
}

/** To standard output if there is no file. A reader such as `head` may close that early. */
export async function writePieces(file: string | undefined, pieces: Iterable<string>): Promise<void> {
  try {
    await pipeline(Readable.from(pieces), file === undefined ? process.stdout : createWriteStream(file), {
      end: file !== undefined,
    });
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    if (file !== undefined) throw cannotWrite(file, error);
  }
}

/** True also through a link or another spelling of the path. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const [one, other] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return one.dev === other.dev && one.ino === other.ino;
  } catch {
    return false;
  }
}

export function requireNewFile(file: string): void {
  if (existsSync(file)) throw cannotWrite(file, { code: 'EEXIST' });
}

/** Writes a project's data to a new file, in the format of its extension. */
export function projectWriter(file: string): (data: unknown, locale: Locale) => Promise<void> {
  const formats: Partial<Record<string, (data: unknown, locale: Locale) => string | Promise<Buffer>>> = {
    '.xlsx': projectWorkbook,
    '.json': jsonText,
    '.yaml': yamlText,
    '.yml': yamlText,
  };
  const write = formats[extname(file).toLowerCase()];
  if (write) return async (data, locale) => writeOutput(file, await write(data, locale), 'keep');
  throw new UsageError(
    'имя нового файла должно оканчиваться на .xlsx, .yaml или .json',
    'the name of the new file must end in .xlsx, .yaml or .json',
  );
}
