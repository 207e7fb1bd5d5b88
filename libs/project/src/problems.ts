import { printable, quote, type Locale, type Text } from './text/localised';

export const PROBLEM_CODES = [
  'unreadable',
  'syntax',
  'unknown-field',
  'missing-field',
  'invalid-value',
  'implausible-value',
  'duplicate',
  'dangling-reference',
  'unknown-designation',
  'impossible-geometry',
] as const;
export type ProblemCode = (typeof PROBLEM_CODES)[number];

export type Path = readonly (string | number)[];

export interface Position {
  line: number;
  column: number;
  /** In a spreadsheet. A CSV file has cells but no sheet. */
  sheet?: string;
  cell?: string;
}

/** What is wrong with a value, before its place is known. */
export interface Fault {
  code: ProblemCode;
  message: Text;
}

export interface InputProblem extends Fault {
  path: Path;
  element?: string;
  position?: Position;
}

export class InvalidProjectError extends Error {
  constructor(readonly problems: readonly InputProblem[]) {
    super(problems.map((problem) => describeProblem(problem, 'en')).join('\n'));
    this.name = 'InvalidProjectError';
  }
}

export function formatPath(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${printable(step).slice(0, 60)}`));
  return steps.join('').replace(/^\./, '');
}

function describePosition({ line, column, sheet, cell }: Position, locale: Locale): string {
  const isRussian = locale === 'ru';
  if (cell === undefined) return `${isRussian ? 'строка' : 'line'} ${line}:${column}`;
  return `${sheet === undefined ? '' : `${isRussian ? 'лист' : 'sheet'} ${quote(sheet)}, `}${isRussian ? 'ячейка' : 'cell'} ${cell}`;
}

export function describeProblem({ path, element, position, message }: InputProblem, locale: Locale): string {
  const place = [position && describePosition(position, locale), element, formatPath(path)];
  return [...place, message[locale]].filter(Boolean).join(' · ');
}

/** A problem as programs receive it, from the command line and from the API alike. */
export interface PlainProblem extends Partial<Position> {
  code: ProblemCode;
  path: string;
  element?: string;
  message: string;
}

export function plainProblem({ code, path, element, position, message }: InputProblem, locale: Locale): PlainProblem {
  return { code, path: formatPath(path), element, ...position, message: message[locale] };
}
