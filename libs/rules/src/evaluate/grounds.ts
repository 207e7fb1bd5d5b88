import type { Reading } from '../facts';
import { isClose, isOrdering } from '../operators';
import type { DecidedComparison, Decision } from './decide';

/** The two numbers of a comparison. */
export interface Measure {
  actual: number;
  limit: number;
  /** Above 1 is a breach. Absent where a zero or a negative number makes the ratio meaningless. */
  utilisation?: number;
}

/** A comparison that decided the outcome. */
export interface Ground extends DecidedComparison {
  measure?: Measure;
}

function measureOf({ comparison: { operator }, truth, actual, limit }: DecidedComparison): Measure | undefined {
  if (!isOrdering(operator) || !limit) return undefined;
  const isMinimum = operator === 'atLeast' || operator === 'greaterThan';
  // What bounds prove is shown at its weakest: a breach at its mildest, and a pass at its narrowest.
  const takesUpper = isMinimum !== (truth === 'true');
  const shown = (operand: Reading, upper: boolean): number | undefined =>
    operand.known
      ? (operand.value as number)
      : (operand.cases?.[truth === 'true' ? 'shownIfMet' : 'best'] ?? operand.bounds?.[upper ? 1 : 0]);
  const [found, allowed] = [shown(actual, takesUpper), shown(limit, !takesUpper)];
  if (found === undefined || allowed === undefined) return undefined;

  const [demand, capacity] = isMinimum ? [allowed, found] : [found, allowed];
  const ratio = isClose(demand, capacity) ? 1 : demand / capacity;
  return { actual: found, limit: allowed, utilisation: demand >= 0 && capacity > 0 ? ratio : undefined };
}

const ABOVE_ANY_RATIO = 1e9;

export function severity({ measure, truth }: Ground): number {
  if (!measure) return -2;
  // A breach with no ratio outranks any that has one, and the wider gap governs among them.
  return measure.utilisation ?? (truth === 'false' ? ABOVE_ANY_RATIO + Math.abs(measure.limit - measure.actual) : -1);
}

const worstOf = (grounds: Ground[]): number => Math.max(...grounds.map(severity));
const isNumeric = (grounds: Ground[]): boolean => grounds.every(({ measure }) => measure);

function collect(decision: Decision): Ground[] {
  if ('comparison' in decision) {
    const { truth, comparison, actual, limit } = decision;
    return [{ truth, comparison, actual, limit, measure: measureOf(decision) }];
  }
  if (decision.parts.length === 1) return collect(decision.parts[0] as Decision);
  const alike = decision.parts.filter(({ truth }) => truth === decision.truth);
  const breached = alike.filter((part) => part.truth !== 'false' || !('isExemption' in part && part.isExemption));
  const branches = (breached.length > 0 ? breached : alike).map(collect);
  if (decision.connective === 'all' || decision.truth === 'unknown') return ([] as Ground[]).concat(...branches);

  // Of alternatives the mildest counts. In a breach, those ruled out by a choice or a flag are not the design's case.
  const considered = decision.truth === 'true' ? branches : branches.filter(isNumeric);
  return considered.toSorted((first, second) => worstOf(first) - worstOf(second))[0] ?? branches.flat();
}

/** The comparisons that made a condition true, false or unknown, the governing one first. */
export function groundsOf(decision: Decision): Ground[] {
  const grounds = collect(decision);
  return grounds.length === 1 ? grounds : grounds.sort((first, second) => severity(second) - severity(first));
}
