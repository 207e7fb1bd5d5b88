import { given, greatest, MILLION, over, plus, root, squared, step, THOUSAND, times, type Term } from '../term';

/** A row of Appendix Б: the load in kPa, with ψ0, ψ1 and ψ2. */
export interface Occupancy {
  load: number;
  shares: readonly [number, number, number];
}

export const OCCUPANCIES = {
  light: { load: 3, shares: [0.7, 0.5, 0.3] },
  public: { load: 4, shares: [0.7, 0.7, 0.6] },
  crowded: { load: 5, shares: [0.7, 0.7, 0.6] },
} as const satisfies Record<string, Occupancy>;

export type Origin = 'factory' | 'site';

/** Table В.1, and by its first note without certified quality control. */
export const LOAD_FACTORS = {
  certified: { factory: 1.2, site: 1.3, imposed: 1.4 },
  general: { factory: 1.35, site: 1.35, imposed: 1.5 },
};

export interface Weight {
  load: Term;
  origin: Origin;
}

export const COMBINATIONS = ['a', 'b', 'frequent', 'lasting'] as const;

/** (6.10a) and (6.10b) of EN 1990, and the frequent and the quasi-permanent combination. */
export type Combined = Record<(typeof COMBINATIONS)[number], Term>;

export function mapCombined(make: (combination: keyof Combined) => Term): Combined {
  return Object.fromEntries(COMBINATIONS.map((combination) => [combination, make(combination)])) as Combined;
}

const REDUCTION = 0.85;

/** In kN/m. */
export function combine(
  weights: readonly Weight[],
  imposed: Term,
  { shares }: Occupancy,
  factors: (typeof LOAD_FACTORS)['general'],
): Combined {
  const permanent = step('Gk', plus(...weights.map(({ load }) => load)), 'kN/m');
  const factored = step(
    'Gd',
    plus(...weights.map(({ load, origin }) => times(given('γG', factors[origin]), load))),
    'kN/m',
  );
  const leading = step('Qd', times(given('γQ', factors.imposed), imposed), 'kN/m');
  const share = (index: 0 | 1 | 2, load: Term): Term => times(given(`ψ${index}`, shares[index]), load);
  return {
    a: step('qa', plus(factored, share(0, leading)), 'kN/m', 'EN 1990 (6.10a)'),
    b: step('qb', plus(times(given('ξ', REDUCTION), factored), leading), 'kN/m', 'EN 1990 (6.10b)'),
    frequent: step('qfr', plus(permanent, share(1, imposed)), 'kN/m', 'EN 1990 (6.15b)'),
    lasting: step('qqp', plus(permanent, share(2, imposed)), 'kN/m', 'EN 1990 (6.16b)'),
  };
}

export const designLoad = ({ a, b }: Combined): Term => step('qd', greatest(a, b), 'kN/m');

/** A simple span under loads on plan; `cosine` is that of its slope. */
export interface LoadedSpan {
  span: Term;
  cosine?: Term;
  loads: Combined;
}

export const cosineOf = (tread: number, riser: number): Term =>
  step('cos α', over(given('b', tread), root(plus(squared(given('b', tread)), squared(given('h', riser))))), '');

export const slopingLength = ({ span, cosine }: Pick<LoadedSpan, 'span' | 'cosine'>): Term =>
  cosine ? step('L', over(span, cosine), 'mm') : span;

export const momentUnder = (symbol: string, load: Term, span: Term, divisor = 8): Term =>
  step(symbol, over(times(load, squared(span)), times(divisor, MILLION)), 'kN·m');

export const reactionUnder = (symbol: string, load: Term, span: Term): Term =>
  step(symbol, over(times(load, span), times(2, THOUSAND)), 'kN');

/** At right angles to the axis, for a stiffness in kN·m². */
export function deflectionUnder(symbol: string, moment: Term, length: Term, stiffness: Term): Term {
  return step(symbol, over(times(5, moment, squared(length)), times(48, stiffness, THOUSAND)), 'mm');
}

export const deflectionLimit = (length: Term, ratio: number): Term => step('flim', over(length, ratio), 'mm');

/** Of a simple span that carries its quasi-permanent load as mass. */
export function firstFrequency(beam: LoadedSpan, stiffness: Term): Term {
  const mass = over(times(beam.loads.lasting, ...(beam.cosine ? [beam.cosine] : [])), 9.81);
  const length = over(slopingLength(beam), THOUSAND);
  return step('f1', over(times(given('π', Math.PI), root(over(stiffness, mass))), times(2, squared(length))), 'Hz');
}
