import { printable, quote, text, type Locale, type Text } from './text/localised';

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
  'too-large',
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
  /** Of a schedule's column that the user could map to a field of this kind of element, or skip. */
  unmapped?: { header: string; kind: string };
}

export interface InputProblem extends Fault {
  path: Path;
  element?: string;
  position?: Position;
}

export const MOST_PROBLEMS = 1000;

const AND_MORE: InputProblem = {
  code: 'too-large',
  path: [],
  message: text(
    `ошибок больше; показаны первые ${MOST_PROBLEMS}`,
    `there are more errors; the first ${MOST_PROBLEMS} are listed`,
  ),
};

export class InvalidProjectError extends Error {
  readonly problems: readonly InputProblem[];

  constructor(problems: readonly InputProblem[]) {
    const listed = problems.length > MOST_PROBLEMS ? [...problems.slice(0, MOST_PROBLEMS), AND_MORE] : problems;
    super(listed.map((problem) => describeProblem(problem, 'en')).join('\n'));
    this.problems = listed;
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
  unmapped?: Fault['unmapped'];
}

export function plainProblem(problem: InputProblem, locale: Locale): PlainProblem {
  const { code, path, element, position, message, unmapped } = problem;
  return {
    code,
    path: formatPath(path),
    element,
    ...position,
    message: message[locale],
    ...(unmapped && { unmapped }),
  };
}
