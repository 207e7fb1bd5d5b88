import { given, greatest, least, minus, over, step, times, type Term } from '../term';
import { concrete as concreteOf, CONCRETE_FACTOR, type Concrete } from './materials';

/** A ribbed bar in tension, with no help from cross bars or transverse pressure. */
export interface AnchoredBar {
  diameter: number;
  stress: Term;
  /** cd: the least of the cover and half the clear spacing. */
  cover: Term;
  bent: boolean;
  goodBond: boolean;
}

/** 8.4.2(2): a stronger concrete is more brittle, and bonds no better than C60/75. */
const STRONGEST_IN_BOND = 60;

function bondTension({ cylinderStrength, tensileStrength, lightDensity }: Concrete): Term {
  if (cylinderStrength.value <= STRONGEST_IN_BOND) return tensileStrength;
  return given('fctm,60', concreteOf(STRONGEST_IN_BOND, lightDensity).tensileStrength.value);
}

/** 8.4.2–8.4.4: lbd, and the least length lb,min. */
export function anchorageLength(
  bar: AnchoredBar,
  concrete: Concrete,
  reference: string,
): { design: Term; minimum: Term } {
  const { stress, cover, bent } = bar;
  const diameter = given('ds', bar.diameter);
  const sizeFactor = bar.diameter > 32 ? [over(minus(132, diameter), 100)] : [];
  const tension = over(times(0.7, bondTension(concrete)), given('γc', CONCRETE_FACTOR));
  const bond = step('fbd', times(2.25, given('ηb', bar.goodBond ? 1 : 0.7), ...sizeFactor, tension), 'MPa');
  const basic = step('lb,rqd', over(times(diameter, stress), times(4, bond)), 'mm');
  const shape = given('α1', bent && cover.value > 3 * bar.diameter ? 0.7 : 1);
  const beyond = minus(cover, bent ? times(3, diameter) : diameter);
  const confinement = step('α2', least(1, greatest(0.7, minus(1, over(times(0.15, beyond), diameter)))), '');
  const minimum = step('lb,min', greatest(times(0.3, basic), times(10, diameter), 100), 'mm');
  return { design: step('lbd', greatest(times(shape, confinement, basic), minimum), 'mm', reference), minimum };
}
