import { sumOf } from '../mechanics/numeric';
import { given, greatest, least, lookedUp, minus, over, plus, step, times, type Term } from '../term';
import type { Unit } from '@normcheck/project';

/** Table D1: the number of results from which each kn holds, where the scatter is not known beforehand. */
const FRACTILE_FACTORS = [
  [30, 1.73],
  [20, 1.76],
  [10, 1.92],
  [8, 2],
  [6, 2.18],
  [5, 2.33],
  [4, 2.63],
  [3, 3.37],
] as const;

export const FEWEST_RESULTS = 3;

export function meanOf(symbol: string, results: readonly Term[], unit: Unit): Term {
  return step(symbol, over(plus(...results), given('n', results.length)), unit);
}

/** The largest deviation of a result from the mean, in per cent. */
export function largestDeviation(results: readonly Term[], mean: Term): Term {
  const farthest = greatest(minus(greatest(...results), mean), minus(mean, least(...results)));
  return step('Δmax', over(times(100, farthest), mean), '%');
}

/**
 * 1 − kn·V of (D.1), for results given as shares of what was expected of them. A fit of `parameters` was taken from them.
 * A scatter that only the tests show counts as at least 10 %, by D7.1(5).
 */
export function fractileShare(shares: readonly number[], parameters = 1): Term {
  const freedom = shares.length - parameters;
  const count = given('n', shares.length);
  const scatter = lookedUp('Vx', [count], Math.sqrt(sumOf(shares, (share) => (share - 1) ** 2) / freedom), '');
  const factor = lookedUp(
    'kn',
    [count],
    FRACTILE_FACTORS.find(([from]) => freedom + 1 >= from)?.[1] ?? NaN,
    '',
    'EN 1990, D1',
  );
  return step('k5%', greatest(0, minus(1, times(factor, greatest(scatter, 0.1)))), '', 'EN 1990 (D.1)');
}

/** The 5 % fractile. */
export function characteristicOf(results: readonly Term[], mean: Term): Term {
  return times(mean, fractileShare(results.map(({ value }) => value / mean.value)));
}
