import type { z } from 'zod';
import { tooMany } from '../limits';
import type { Fault, InputProblem, Path } from '../problems';
import { listFields, type Field, type FieldInfo, type GroupInfo } from '../schema/field';
import { didYouMean } from '../text/designation';
import { quote, text, type Text } from '../text/localised';
import { isRecord, valueAt, without, type Fields } from './records';

export const MISSING_FIELD: Fault = {
  code: 'missing-field',
  message: text('обязательное поле не задано', 'this required field is not given'),
};

export function wrongShape(expected: 'list' | 'group', found: unknown): Fault {
  const shape = expected === 'list' ? text('список', 'a list') : text('набор полей', 'a group of fields');
  const message = text(`ожидается ${shape.ru}, задано ${quote(found)}`, `expected ${shape.en}, found ${quote(found)}`);
  return { code: 'invalid-value', message };
}

function hintFor(key: string, siblings: string[], misplaced: string | undefined): Text {
  // In YAML, `{ thickness: 0,7 }` is the value 0 and a field named 7.
  if (/^\d/.test(key))
    return text('; число с запятой возьмите в кавычки', '; put a number with a decimal comma in quotes');
  return misplaced === undefined ? didYouMean(key, siblings) : didYouMean(misplaced, [misplaced]);
}

export function unknownField(key: string, siblings: string[], misplaced?: string): Fault {
  const hint = hintFor(key, siblings, misplaced);
  return { code: 'unknown-field', message: text(`неизвестное поле${hint.ru}`, `unknown field${hint.en}`) };
}

function infoAt(info: FieldInfo | undefined, [step, ...rest]: Path): FieldInfo | undefined {
  if (step === undefined || info === undefined) return info;
  if (info.type === 'list') return infoAt(info.item, rest);
  return info.type === 'group' ? infoAt(info.fields[step], rest) : undefined;
}

const MOST_UNKNOWN_FIELDS = 100;

function problemsOf(issue: z.core.$ZodIssue, root: GroupInfo, input: Fields): InputProblem[] {
  const path = issue.path as Path;
  const info = infoAt(root, path);
  if (issue.code === 'unrecognized_keys') {
    const siblings = Object.keys(info?.type === 'group' ? info.fields : {});
    return issue.keys.slice(0, MOST_UNKNOWN_FIELDS).map((key) => {
      const namesakes = listFields(root).filter((field) => `.${field.path}`.endsWith(`.${key}`));
      const misplaced = namesakes.length === 1 ? namesakes[0]?.path : undefined;
      return { path: [...path, key], ...unknownField(key, siblings, misplaced) };
    });
  }
  const found = valueAt(input, path);
  if (info?.required && (found === undefined || found === null)) return [{ path, ...MISSING_FIELD }];
  if (issue.code === 'custom') return [{ path, ...(issue.params?.['fault'] as Fault) }];
  if (issue.code === 'too_big')
    return [{ path, ...tooMany(text('слишком длинный список', 'items in the list'), Number(issue.maximum)) }];
  if (issue.code === 'too_small')
    return [{ path, code: 'invalid-value', message: text('список пуст', 'the list is empty') }];
  return [{ path, ...wrongShape(info?.type === 'list' ? 'list' : 'group', found) }];
}

export interface Validated<T> {
  /** The fields that are valid, so that later checks can add their problems to the same report. */
  value: T | undefined;
  problems: InputProblem[];
}

// Compiling a schema costs as much as reading a few hundred elements without it.
const WORTH_COMPILING = 1000;
let validated = 0;

export function validate<T>({ schema, info }: Field<T, GroupInfo>, input: unknown, at: Path): Validated<T> {
  if (!isRecord(input)) return { value: undefined, problems: [{ path: at, ...wrongShape('group', input) }] };
  const result = schema.safeParse(input, { jitless: ++validated < WORTH_COMPILING });
  if (result.success) return { value: result.data, problems: [] };

  const problems = result.error.issues.flatMap((issue) => problemsOf(issue, info, input));
  const validPart =
    problems.length < MOST_UNKNOWN_FIELDS ? problems.reduce((rest, problem) => without(rest, problem.path), input) : {};
  return {
    value: schema.safeParse(validPart).data,
    problems: problems.map((problem) => ({ ...problem, path: [...at, ...problem.path] })),
  };
}
