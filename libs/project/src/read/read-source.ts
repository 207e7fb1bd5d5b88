import { TOO_DEEP } from '../limits';
import { InvalidProjectError } from '../problems';
import { plainText } from './decode';
import { readJson } from './json';
import type { Source } from './source';
import { readYaml } from './yaml';

function isJson(content: string, fileName: string): boolean {
  if (/\.ya?ml$/i.test(fileName)) return false;
  return /\.json$/i.test(fileName) || /^\s*[{[]/.test(content);
}

/** Reads JSON or YAML, told apart by the file's name or else by its first character. */
export function readSource(input: Buffer | string, fileName = ''): Source {
  const content = plainText(input);
  try {
    return isJson(content, fileName) ? readJson(content) : readYaml(content);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InvalidProjectError([{ ...TOO_DEEP, path: [] }]);
  }
}
