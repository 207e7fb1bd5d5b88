import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeProblem, inEachLocale, InvalidProjectError, readSource, text } from '@normcheck/project';
import type { RuleProblem } from './errors';

export interface WrittenEntry {
  file: string;
  data: unknown;
}

// Padding the numbers puts clause 6.9 before 6.10, the same on every machine.
const sortKey = (file: string): string =>
  file.replace(/\.\w+$/, '').replace(/\d+/g, (digits) => digits.padStart(9, '0'));

function ruleFiles(directory: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(json|ya?ml)$/i.test(file) && !/(^|[\\/])\./.test(file))
    .sort((first, second) => (sortKey(first) < sortKey(second) ? -1 : 1))
    .map((file) => join(directory, file));
}

function problemsReading(file: string, error: unknown): RuleProblem[] {
  if (error instanceof InvalidProjectError) {
    return error.problems.map((problem) => ({
      file,
      path: [],
      message: inEachLocale((locale) => describeProblem(problem, locale)),
    }));
  }
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return [{ file, path: [], message: text(`не удалось прочитать (${code})`, `cannot be read (${code})`) }];
}

/** Every entry of every rule file under a folder. A file holds one entry or a list of them. */
export function readEntries(directory: string, problems: RuleProblem[]): WrittenEntry[] {
  const attempt = <T>(file: string, read: () => T[]): T[] => {
    try {
      return read();
    } catch (error) {
      problems.push(...problemsReading(file, error));
      return [];
    }
  };
  const problemsBefore = problems.length;
  const entries = attempt(directory, () => ruleFiles(directory)).flatMap((file) =>
    attempt(file, () => [readSource(readFileSync(file), file).data].flat().map((data) => ({ file, data }))),
  );
  if (entries.length === 0 && problems.length === problemsBefore) {
    problems.push({ file: directory, path: [], message: text('в папке нет правил', 'the folder holds no rules') });
  }
  return entries;
}
