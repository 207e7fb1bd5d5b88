import { greatest, least, step, times, type Term } from '../term';

export const LOAD_FACTORS = { permanent: 1.35, variable: 1.5 };

const USUAL = { combination: 0.9, frequent: 0.5, quasiPermanent: 0.35 };

/** Table 10.1: ψ0, ψ1 and ψ2 by the category of the floor. */
export const COMBINATION_FACTORS = {
  A: USUAL,
  B: USUAL,
  C: USUAL,
  D: USUAL,
  E: { combination: 1, frequent: 0.9, quasiPermanent: 0.8 },
  F: USUAL,
  G: { ...USUAL, quasiPermanent: 0.3 },
  H: USUAL,
  I: USUAL,
};

/** The 1 kPa of Examples 1 and 2, or the working-area load of EN 1991-1-6, 4.11.2 where that is more. */
export function constructionLoad(freshConcrete: Term): Term {
  return step('qc', greatest(1, least(times(0.1, freshConcrete), 1.5)), 'kPa', '10.3.3');
}

/** 10.3.3(2): the deflection from which ponding counts. */
export function pondingThreshold(slabDepth: number): number {
  return slabDepth / 10;
}
