import { CONCRETE_FACTOR, type Concrete } from '../en-1992/materials';
import type { Ribs } from '../mechanics/slab-shape';
import type { SteelShape } from '../mechanics/steel-section';
import { given, greatest, least, minus, over, plus, root, squared, step, THOUSAND, times, type Term } from '../term';
import { ribWidth } from './detailing';

function leastDegreeBy(constant: number, slope: number, span: number, yieldStrength: Term): Term {
  const relief = times(over(355, yieldStrength), minus(constant, times(slope, given('Le', span / 1000))));
  return least(1, greatest(0.4, minus(1, relief)));
}

/** The most that the bottom flange may outweigh the top one in 6.4. */
const HEAVIEST_BOTTOM_FLANGE = 3;

/** (6.9)–(6.12), interpolated by 6.4(2). A bottom flange that is heavier still needs full connection. */
export function leastDegree({ top, bottom }: SteelShape, span: number, yieldStrength: Term): Term {
  const ratio = (bottom.width * bottom.thickness) / (top.width * top.thickness);
  const equal = leastDegreeBy(0.75, 0.03, span, yieldStrength);
  if (ratio <= 1) return step('ηmin', equal, '', '(6.9)');
  if (ratio > HEAVIEST_BOTTOM_FLANGE) return given('ηmin', 1);
  const [from, to] = [
    step('η(1)', equal, '', '(6.9)'),
    step('η(3)', leastDegreeBy(0.3, 0.015, span, yieldStrength), '', '(6.11)'),
  ];
  return step('ηmin', plus(from, over(times(minus(to, from), minus(given('Afb/Aft', ratio), 1)), 2)), '', '6.4(2)');
}

/** (6.13), (6.14) */
export function relaxedDegree(span: number, yieldStrength: Term): Term {
  return step('ηmin', leastDegreeBy(1, 0.04, span, yieldStrength), '', '(6.13)');
}

/** 6.4(1) */
export function isDuctileStud(diameter: number, height: number): boolean {
  return diameter >= 16 && diameter <= 25 && height >= 4 * diameter;
}

/** 6.4(3), for ribs that run unbroken across the beam. */
export function meetsRelaxedConditions(
  { top, bottom }: SteelShape,
  ribs: Ribs,
  stud: Record<'diameter' | 'height' | 'perRib', number>,
): boolean {
  const hasEqualFlanges = top.width === bottom.width && top.thickness === bottom.thickness;
  const isShallow = ribs.height <= 60 && ribWidth(ribs).value >= 2 * ribs.height;
  return hasEqualFlanges && isShallow && stud.diameter === 19 && stud.height >= 76 && stud.perRib === 1;
}

/** A surface along which the slab could shear, and the steel that crosses it in kN/m. */
export interface ShearSurface {
  length: Term;
  ties: Term;
}

export function shearFlow(force: Term, distance: number, share?: Term): Term {
  return step(
    'vL,Ed',
    over(times(...(share ? [share] : []), force, THOUSAND), given('Lx', distance)),
    'kN/m',
    '6.6.1(4)',
  );
}

/** 6.6.1(3): up both sides of a row of connectors, and over their heads. */
export function surfaceAroundConnectors(height: Term, rowWidth: number): Term {
  return step('hf', plus(times(2, height), given('bh', rowWidth)), 'mm', '6.6.1(3)');
}

/** EN 1992-1-1, 6.2.4(4), at the angle between 26.5° and 45° that suits the struts and the ties best. */
export function surfaceResistance({ length, ties }: ShearSurface, { cylinderStrength, lightFactor }: Concrete): Term {
  const efficiency = times(...(lightFactor ? [0.5, lightFactor] : [0.6]), minus(1, over(cylinderStrength, 250)));
  const struts = step(
    'C',
    over(times(step('ν', efficiency, ''), cylinderStrength, length), given('γc', CONCRETE_FACTOR)),
    'kN/m',
  );
  const balanced = ties.value > 0 ? root(greatest(1, minus(over(struts, ties), 1))) : 2;
  const cotangent = step('ctg θ', least(2, balanced), '');
  return step(
    'vL,Rd',
    least(times(ties, cotangent), over(times(struts, cotangent), plus(1, squared(cotangent)))),
    'kN/m',
    '(6.15)',
  );
}

/** 6.6.3, by (9.5N) of EN 1992-1-1, in mm²/m. */
export function leastTransverseBars(topping: number, { cylinderStrength }: Concrete, barStrength: number): Term {
  const ratio = over(times(0.08, root(cylinderStrength)), given('fsk', barStrength));
  return step('Asf,min', times(ratio, THOUSAND, given('hc', topping)), 'mm²/m', '6.6.3');
}
