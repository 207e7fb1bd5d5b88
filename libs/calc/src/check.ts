import type { Place } from './mechanics/beam/envelope';
import type { Term } from './term';

/** Two quantities that a rule compares, taken at one place. */
export interface Check {
  demand: Term;
  capacity: Term;
  place?: Place;
}

export function ratioOf({ demand, capacity }: Check): number {
  return capacity.value > 0 ? demand.value / capacity.value : Infinity;
}

/** The item with the highest score; of those equal but for rounding, the first. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map((item) => score(item));
  const top = scores.reduce((best, each) => Math.max(best, each), -Infinity);
  const found = items[scores.findIndex((each) => each === top || each >= top - 1e-12 * Math.abs(top))];
  if (found === undefined) throw new Error('There is nothing to choose from, or a score is not a number');
  return found;
}

export function governing<T extends Check>(checks: readonly T[]): T {
  return highest(checks, ratioOf);
}
