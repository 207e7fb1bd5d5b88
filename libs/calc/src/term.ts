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

type Side = 'formula' | 'substitution';

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

const NO_TERMS: readonly Term[] = [];
const NO_STEPS: readonly Step[] = [];
const unwritten = (): string => '';

let isRecording = true;

export const recordsSteps = (): boolean => isRecording;

/** Inside `compute`, terms carry their values and nothing else, which is several times faster. */
export function withoutSteps<T>(compute: () => T): T {
  const wasRecording = isRecording;
  isRecording = false;
  try {
    return compute();
  } finally {
    isRecording = wasRecording;
  }
}

/**
 * A number that remembers how it was computed, so that the working cannot differ from the result.
 * Nothing is written out until it is asked for: a search may try a formula at many points.
 */
export class Term {
  private written?: Step;

  constructor(
    readonly value: number,
    readonly write: (side: Side) => string,
    readonly binding: number = ATOM,
    private readonly operands: readonly Term[] = NO_TERMS,
    private readonly ownStep?: () => Step,
  ) {}

  get formula(): string {
    return this.write('formula');
  }

  get substitution(): string {
    return this.write('substitution');
  }

  /** Every named result that this one rests on, in the order of computation. */
  get steps(): readonly Step[] {
    if (!isRecording) return NO_STEPS;
    const [steps, seen] = [[] as Step[], new Set<Term>()];
    const visit = (term: Term): void => {
      if (seen.has(term)) return;
      seen.add(term);
      term.operands.forEach(visit);
      if (term.ownStep) steps.push((term.written ??= term.ownStep()));
    };
    visit(this);
    return steps;
  }
}

export type Operand = Term | number;
type Operation = (...operands: Operand[]) => Term;

function symbolOr(symbol: string, value: number): Term['write'] {
  return (side) => {
    if (side === 'formula') return symbol;
    const written = String(Number(value.toPrecision(6)));
    return value < 0 ? `(${written})` : written;
  };
}

export function given(symbol: string, value: number): Term {
  return new Term(value, isRecording ? symbolOr(symbol, value) : unwritten);
}

export const PI = new Term(Math.PI, () => 'π');
export const THOUSAND = new Term(1e3, () => '10³');
export const MILLION = new Term(1e6, () => '10⁶');

const termOf = (operand: Operand): Term => (typeof operand === 'number' ? given(String(operand), operand) : operand);

const valueOf = (operand: Operand): number => (typeof operand === 'number' ? operand : operand.value);

/** `tightest` is, for each operand, the loosest binding that may stand there without brackets. */
function combine(
  operands: Operand[],
  tightest: (index: number) => number,
  binding: number,
  value: number,
  join: (parts: string[]) => string,
): Term {
  const terms = operands.map(termOf);
  const write = (side: Side): string =>
    join(terms.map((term, index) => (term.binding < tightest(index) ? `(${term.write(side)})` : term.write(side))));
  return new Term(value, write, binding, terms);
}

function infix(
  sign: string,
  binding: number,
  associative: boolean,
  apply: (left: number, right: number) => number,
): Operation {
  return (...operands) => {
    if (operands.length < 2) return termOf(operands[0] ?? 0);
    let value = valueOf(operands[0] as Operand);
    for (let index = 1; index < operands.length; index++) value = apply(value, valueOf(operands[index] as Operand));
    if (!isRecording) return new Term(value, unwritten);
    return combine(
      operands,
      (index) => (associative || index === 0 ? binding : binding + 1),
      binding,
      value,
      (parts) => parts.join(sign),
    );
  };
}

export const plus = infix(' + ', SUM, true, (left, right) => left + right);
export const minus = infix(' − ', SUM, false, (left, right) => left - right);
export const times = infix(' · ', PRODUCT, true, (left, right) => left * right);
export const over = infix(' / ', PRODUCT, false, (left, right) => left / right);

// Arguments are separated by semicolons, since Russian writes a decimal comma.
function call(name: string, compute: (...values: number[]) => number, brackets = '()'): Operation {
  return (...operands) => {
    const value =
      operands.length === 2
        ? compute(valueOf(operands[0] as Operand), valueOf(operands[1] as Operand))
        : compute(...operands.map(valueOf));
    if (!isRecording) return new Term(value, unwritten);
    return combine(
      operands,
      () => SUM,
      ATOM,
      value,
      (parts) => `${name}${brackets[0]}${parts.join('; ')}${brackets[1]}`,
    );
  };
}

export const least = call('min', Math.min);
export const greatest = call('max', Math.max);
export const root = call('√', Math.sqrt);
export const cubeRoot = call('∛', Math.cbrt);
export const logarithm = call('ln', Math.log);
export const wholePart = call('', (value) => Math.floor(value + 1e-9), '⌊⌋');
export const sine = call('sin', (degrees) => Math.sin((degrees * Math.PI) / 180));
export const arctangent = call('arctg', (slope) => (Math.atan(slope) * 180) / Math.PI);

const SUPERSCRIPTS: Partial<Record<number, string>> = { 2: '²', 3: '³', 4: '⁴' };

export function power(base: Operand, exponent: number): Term {
  const value = valueOf(base) ** exponent;
  if (!isRecording) return new Term(value, unwritten);
  return combine(
    [base],
    () => ATOM,
    POWER,
    value,
    (parts) => parts.join('') + (SUPERSCRIPTS[exponent] ?? `^${exponent}`),
  );
}

export const squared = (base: Operand): Term => power(base, 2);

/** Names a result and records it as a step; later formulas show only its symbol. */
export function step(symbol: string, term: Term, unit: Unit, reference?: string): Term {
  if (!isRecording) return term;
  const { value } = term;
  return new Term(value, symbolOr(symbol, value), ATOM, [term], () => ({
    symbol,
    formula: term.formula,
    substitution: term.substitution,
    result: value,
    unit,
    reference,
  }));
}

/** A step whose result comes from a table or a numerical model, written as a function of what it depends on. */
export function lookedUp(symbol: string, inputs: Operand[], value: number, unit: Unit, reference?: string): Term {
  if (!isRecording) return new Term(value, unwritten);
  return step(symbol, call('f', () => value)(...inputs), unit, reference);
}

/** The same number, with every step behind it marked as another element's, whose symbols may repeat these. */
export function attributed(term: Term, owner: string): Term {
  if (!isRecording) return term;
  const marked = term.steps.map(
    ({ reference, ...rest }) =>
      new Term(rest.result, term.write, ATOM, [], () => ({
        ...rest,
        reference: reference ? `${reference}, ${owner}` : owner,
      })),
  );
  return new Term(term.value, term.write, term.binding, marked);
}
