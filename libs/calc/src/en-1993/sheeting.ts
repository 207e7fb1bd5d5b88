import { DECK_MODULUS, webAngle, webLength, websPerMetre, type SheetShape } from '../mechanics/sheet/shape';
import type { PlateRule } from '../mechanics/sheet/thin-walled';
import type { Ribs } from '../mechanics/slab-shape';
import {
  given,
  greatest,
  least,
  MILLION,
  minus,
  over,
  plus,
  root,
  sine,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

const modulus = given('E', DECK_MODULUS);

/** EN 1993-1-5, 4.4 for a flange, and EN 1993-1-3, 5.5.3.4.3 for a web. */
export const PLATE_RULE: PlateRule = {
  deductsBends: false,
  effectiveWidth: (flat, thickness, stress, mark) => {
    const slenderness = step(`λp${mark}`, over(flat, times(56.8, thickness, root(over(235, stress)))), '');
    if (slenderness.value <= 0.673) return flat;
    return step(`beff${mark}`, times(flat, least(1, over(minus(slenderness, 0.22), squared(slenderness)))), 'mm');
  },
  webStrip: (thickness, stress) => 0.76 * thickness * Math.sqrt(DECK_MODULUS / stress),
};

/** 6.1.4.1: elastic, on the effective section. */
export function bendingResistance(effectiveModulus: Term, yieldStrength: Term): Term {
  return step('Mc,Rd', over(times(effectiveModulus, yieldStrength), MILLION), 'kN·m/m', 'EN 1993-1-3 (6.4)');
}

/** 6.1.5, Table 6.1, for webs that are not stiffened at the support: the vertical force on all the webs in a metre. */
export function webShearResistance(ribs: Ribs, sheetThickness: number, yieldStrength: Term): Term {
  const thickness = given('t', sheetThickness);
  const slenderness = step(
    'λw',
    times(0.346, over(webLength(ribs), thickness), root(over(yieldStrength, modulus))),
    '',
  );
  const stocky = least(0.58, over(0.48, slenderness));
  const strength = times(slenderness.value < 1.4 ? stocky : over(0.67, squared(slenderness)), yieldStrength);
  const force = times(websPerMetre(ribs), given('hp', ribs.height), thickness, step('fbv', strength, 'MPa'));
  return step('Vb,Rd', over(force, THOUSAND), 'kN/m', 'EN 1993-1-3 (6.8)');
}

/** The conditions of 6.1.7.3(1) that a deck breaks, as formulas. */
export function outsideCripplingRange(shape: SheetShape): string[] {
  const { bendRadius, thickness, height } = shape;
  const angle = webAngle(shape);
  return [
    bendRadius / thickness > 10 && 'r/t ≤ 10',
    height / thickness > 200 * sine(angle).value && 'hw/t ≤ 200 · sin α',
    angle.value < 45 && 'α ≥ 45°',
  ].filter((broken) => broken !== false);
}

const SHORT_BEARING = 10;

/** la of 6.1.7.3(4) at an inner support: the whole bearing counts only under nearly equal shears on its two sides. */
export function effectiveBearing(bearing: number, shears: readonly [number, number]): Term {
  const [first, second] = [Math.abs(shears[0]), Math.abs(shears[1])];
  const imbalance = given('βV', Math.abs(first - second) / (first + second));
  const share = greatest(0, least(1, over(minus(0.3, imbalance), 0.1)));
  const beyondShort = minus(least(given('ss', bearing), 200), SHORT_BEARING);
  return step('la', plus(SHORT_BEARING, times(share, beyondShort)), 'mm');
}

/** (6.18), for all the webs in a metre. Without `innerBearing` the reaction is at the end of the sheet. */
export function webCrippling(shape: SheetShape, yieldStrength: Term, innerBearing?: Term): Term {
  const thickness = given('t', shape.thickness);
  const ofWeb = times(
    innerBearing ? 0.15 : 0.075,
    squared(thickness),
    root(times(yieldStrength, modulus)),
    minus(1, times(0.1, root(over(given('r', shape.bendRadius), thickness)))),
    plus(0.5, root(over(times(0.02, innerBearing ?? given('la', SHORT_BEARING)), thickness))),
    plus(2.4, squared(over(webAngle(shape), 90))),
  );
  return step('Rw,Rd', over(times(websPerMetre(shape), ofWeb), THOUSAND), 'kN/m', 'EN 1993-1-3 (6.18)');
}

/** The left side of (6.28c). */
export function momentWithReaction(moment: Term, bending: Term, reaction: Term, crippling: Term): Term {
  return step('ηMR', plus(over(moment, bending), over(reaction, crippling)), '', 'EN 1993-1-3 (6.28c)');
}

/** The left side of (6.27), with no credit for the flanges; 0 while the shear is at most half its resistance. */
export function momentWithShear(moment: Term, bending: Term, shear: Term, resistance: Term): Term {
  const excess = minus(over(times(2, shear), resistance), 1);
  if (excess.value <= 0) return given('ηMV', 0);
  return step('ηMV', plus(over(moment, bending), squared(excess)), '', 'EN 1993-1-3 (6.27)');
}
