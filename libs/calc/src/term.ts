import type { Unit } from '@normcheck/project';

/** One line of the working. */
export interface Step {
  symbol: string;
  formula: string;
  /** The formula with the numbers put in. */
  substitution: string;
  result: number;
  unit: Unit;
  /** The formula's number or clause in the standard, where it has one. */
  reference?: string;
}

/** A number that remembers how it was computed, so that the working cannot differ from the result. */
export interface Term {
  value: number;
  formula: string;
  substitution: string;
  binding: number;
  steps: readonly Step[];
}

const SUM = 1;
const PRODUCT = 2;
const ATOM = 3;

type Operand = Term | number;
type Operation = (...operands: Operand[]) => Term;

export function given(symbol: string, value: number): Term {
  const written = String(Number(value.toPrecision(6)));
  return { value, formula: symbol, substitution: value < 0 ? `(${written})` : written, binding: ATOM, steps: [] };
}

export const PI: Term = { ...given('π', Math.PI), substitution: 'π' };

const termOf = (operand: Operand): Term => (typeof operand === 'number' ? given(String(operand), operand) : operand);

/** `tightest` is, for each operand, the loosest binding that may stand there without brackets. */
function combine(
  operands: Operand[],
  tightest: (index: number) => number,
  binding: number,
  compute: (values: number[]) => number,
  write: (parts: string[]) => string,
): Term {
  const terms = operands.map(termOf);
  const written = (side: 'formula' | 'substitution'): string =>
    write(terms.map((term, index) => (term.binding < tightest(index) ? `(${term[side]})` : term[side])));
  return {
    value: compute(terms.map(({ value }) => value)),
    formula: written('formula'),
    substitution: written('substitution'),
    binding,
    steps: [...new Set(terms.flatMap(({ steps }) => steps))],
  };
}

function infix(
  sign: string,
  binding: number,
  associative: boolean,
  apply: (left: number, right: number) => number,
): Operation {
  return (...operands) =>
    combine(
      operands,
      (index) => (associative || index === 0 ? binding : binding + 1),
      binding,
      (values) => values.reduce(apply),
      (parts) => parts.join(sign),
    );
}

export const plus = infix(' + ', SUM, true, (left, right) => left + right);
export const minus = infix(' − ', SUM, false, (left, right) => left - right);
export const times = infix(' · ', PRODUCT, true, (left, right) => left * right);
export const over = infix(' / ', PRODUCT, false, (left, right) => left / right);

// Arguments are separated by semicolons, since Russian writes a decimal comma.
function call(name: string, compute: (...values: number[]) => number): Operation {
  return (...operands) =>
    combine(
      operands,
      () => SUM,
      ATOM,
      (values) => compute(...values),
      (parts) => `${name}(${parts.join('; ')})`,
    );
}

export const least = call('min', Math.min);
export const root = call('√', Math.sqrt);

export function squared(base: Operand): Term {
  return combine(
    [base],
    () => ATOM,
    ATOM,
    ([value = NaN]) => value ** 2,
    (parts) => `${parts.join('')}²`,
  );
}

/** Names a result and records it as a step; later formulas show only its symbol. */
export function step(symbol: string, term: Term, unit: Unit, reference?: string): Term {
  const { formula, substitution, value } = term;
  return {
    ...given(symbol, value),
    steps: [...term.steps, { symbol, formula, substitution, result: value, unit, reference }],
  };
}
