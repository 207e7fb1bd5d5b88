import { bendingStress as stressOf } from '../mechanics/beam-loads';
import type { LimitState } from '../mechanics/sheet/deck-section';
import type { PlateRule, SheetValues } from '../mechanics/sheet/thin-walled';
import { given, least, over, step, times, type Term } from '../term';

/** 4.6, in MPa. */
export const DESIGN_STRENGTH = 250;

/** SNiP II-23-81*, in MPa. */
export const MODULUS = 206_000;

const flatOf = (thicknesses: number): PlateRule => ({
  deductsBends: true,
  effectiveWidth: (flat, thickness) => step('bred', least(flat, times(thicknesses, thickness)), 'mm', '5.1'),
});

/** 5.1: how Table 2 was made. */
export const PLATE_RULES: Record<LimitState, PlateRule> = { design: flatOf(40), service: flatOf(60) };

/** (1) */
export function bendingStress(moment: Term, { top, bottom }: SheetValues): Term {
  return stressOf('σ', moment, given('Wmin', Math.min(top, bottom)), '(1)');
}

export function stressLimit(strength: number, importance: Term): Term {
  return step('σu', over(given('Ry', strength), importance), 'MPa', '(1)');
}

export function deflectionLimit(span: number, ratio: number): Term {
  return step('flim', over(given('l', span), ratio), 'mm', '(2)');
}
