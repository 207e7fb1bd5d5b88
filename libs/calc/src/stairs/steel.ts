import { zeroOf } from '../mechanics/numeric';
import {
  given,
  lookedUp,
  MILLION,
  minus,
  over,
  PI,
  plus,
  power,
  root,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

/** In MPa. */
export const STEEL_MODULUS = 206_000;
const POISSON = 0.3;

export const steelStiffness = (inertia: number): Term =>
  step('B', over(times(given('E', STEEL_MODULUS), given('I', inertia)), given('10⁹', 1e9)), 'kN·m²');

export const steelStress = (moment: Term, modulus: number): Term =>
  step('σ', over(times(moment, MILLION), given('W', modulus)), 'MPa');

export const stressLimit = (strength: Term, workingFactor: number): Term =>
  step('σu', times(strength, given('γc', workingFactor)), 'MPa');

/** 3.2.1, for a strip one metre wide under a load in kN/m. A plate that is not welded down has no membrane force. */
export function bentPlate(
  thickness: number,
  span: Term,
  load: Term,
  isHeld: boolean,
): Record<'deflection' | 'stress', Term> {
  const t = given('t', thickness);
  const rigidity = step(
    'D',
    over(times(given('E', STEEL_MODULUS), THOUSAND, power(t, 3)), times(12, minus(1, squared(given('ν', POISSON))))),
    'N·mm²',
  );
  const free = step('f0', over(times(5, load, power(span, 4)), times(384, rigidity)), 'mm');
  const target = 3 * (free.value / thickness) ** 2;
  const share = isHeld
    ? lookedUp(
        'αm',
        [free, t],
        zeroOf((alpha) => alpha * (1 + alpha) ** 2 - target, 0, Math.cbrt(target)),
        '',
        '3.2.1',
      )
    : given('αm', 0);
  const deflection = step('f', over(free, plus(1, share)), 'mm');
  const tension = step('H', over(times(squared(PI), rigidity, share), times(squared(span), THOUSAND)), 'kN');
  const moment = step('M', over(times(load, squared(span)), times(8, plus(1, share), MILLION)), 'kN·m');
  return { deflection, stress: step('σ', plus(over(tension, t), over(times(6, moment, THOUSAND), squared(t))), 'MPa') };
}

export const slenderness = (length: number, inertia: number, area: number): Term =>
  step('λ', over(given('lef', length), root(over(given('I', inertia), given('A', area)))), '');

export const postStress = (force: Term, bucklingFactor: Term, area: number): Term =>
  step('σ', over(times(force, THOUSAND), times(bucklingFactor, given('A', area))), 'MPa');

/** SP 15.13330, 7.13: a triangular pressure under a beam's end, on at most 200 mm of its seat, with no gain from the wall around. */
export function masonryUse(reaction: Term, strength: number, seat: number, width: number): Term {
  const area = times(given('a', Math.min(seat, 200)), given('b', width));
  return step('ηm', over(times(reaction, THOUSAND), times(given('ψ·d', 0.75), given('R', strength), area)), '');
}
