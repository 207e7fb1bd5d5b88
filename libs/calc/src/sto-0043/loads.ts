import { given, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

/** SP 20.13330. A layer takes the largest factor of its Table 7.1 unless the project gives one. */
export const LOAD_FACTORS = { steel: 1.05, snow: 1.4, wind: 1.4 };
export const LAYER_FACTOR = 1.3;

/** SP 20.13330, 7.3: for a weight that holds the deck down. */
const HOLDING_FACTOR = 0.9;

export function layerWeight(mark: string, thickness: number, unitWeight: number): Term {
  return step(`g${mark}`, over(times(given('δ', thickness), given('γ', unitWeight)), THOUSAND), 'kPa');
}

export function snowLoad(ground: number, driftFactor: number): Term {
  return step('S0', times(given('μ', driftFactor), given('Sg', ground)), 'kPa');
}

/** Negative where the weight wins. */
export function netUplift(wind: Term, factor: Term, weights: readonly Term[]): Term {
  return step('wd', minus(times(factor, wind), times(HOLDING_FACTOR, plus(...weights))), 'kPa');
}
