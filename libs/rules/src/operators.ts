import type { Value } from './facts';

const TOLERANCE = 1e-9;

/** Equal within the one relative tolerance, so that 0.7 × 3 is 2.1. */
export function isClose(first: number, second: number): boolean {
  const scale = Math.max(Math.abs(first), Math.abs(second));
  return Number.isFinite(scale) && Math.abs(first - second) <= TOLERANCE * scale;
}

export function isSame(first: Value, second: Value): boolean {
  return typeof first === 'number' && typeof second === 'number' ? isClose(first, second) : first === second;
}

export const ORDERINGS = {
  atLeast: (actual: number, limit: number): boolean => actual > limit || isClose(actual, limit),
  atMost: (actual: number, limit: number): boolean => actual < limit || isClose(actual, limit),
  greaterThan: (actual: number, limit: number): boolean => actual > limit && !isClose(actual, limit),
  lessThan: (actual: number, limit: number): boolean => actual < limit && !isClose(actual, limit),
};
export type Ordering = keyof typeof ORDERINGS;
export type Operator = Ordering | 'equal' | 'notEqual' | 'in' | 'notIn';

export const OPPOSITE: Record<Operator, Operator> = {
  atLeast: 'lessThan',
  lessThan: 'atLeast',
  atMost: 'greaterThan',
  greaterThan: 'atMost',
  equal: 'notEqual',
  notEqual: 'equal',
  in: 'notIn',
  notIn: 'in',
};
export const OPERATORS = Object.keys(OPPOSITE) as Operator[];

/** The names under which json-rules-engine's own documentation knows two of the orderings. */
export const OPERATOR_ALIASES: ReadonlyMap<string, Operator> = new Map([
  ['greaterThanInclusive', 'atLeast'],
  ['lessThanInclusive', 'atMost'],
]);

export function isOrdering(operator: Operator): operator is Ordering {
  return operator === 'atLeast' || operator === 'atMost' || operator === 'greaterThan' || operator === 'lessThan';
}

export function holds(operator: Operator, actual: Value, limit: Value | readonly Value[]): boolean {
  if (isOrdering(operator)) return ORDERINGS[operator](actual as number, limit as number);
  const listed = typeof limit === 'object' ? limit.some((each) => isSame(actual, each)) : isSame(actual, limit);
  return operator === 'equal' || operator === 'in' ? listed : !listed;
}
