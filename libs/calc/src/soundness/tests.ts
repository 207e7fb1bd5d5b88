import type { Check } from '../check';
import { barArea } from '../mechanics/slab';
import { given, least, MILLION, over, power, root, squared, step, THOUSAND, times, type Term } from '../term';

/** The force that tears the shank of a stud, in kN. */
export const studRupture = (diameter: number, strength: number): Term =>
  step('Pmax', over(times(barArea(diameter), given('fu', strength)), THOUSAND), 'kN');

/** The moment that a specimen is said to have reached, against its sheet yielding, or half its concrete crushing, at an arm of its whole depth. */
export function testedMoment(
  { failureLoad, span, depth }: Record<'failureLoad' | 'span' | 'depth', number>,
  { width, area, strength, concrete }: Record<'width' | 'area' | 'strength' | 'concrete', number>,
): Check {
  const force = over(
    times(
      given('b', width),
      least(times(given('Ap', area), given('fy', strength)), times(given('fcm', concrete), given('ht', depth), 500)),
    ),
    MILLION,
  );
  return {
    demand: step('Mt', over(times(given('Wt', failureLoad), given('L', span)), times(8, THOUSAND)), 'kN·m'),
    capacity: step('Mmax', over(times(force, given('ht', depth)), THOUSAND), 'kN·m'),
  };
}

/** In kN: (6.19) of EN 1994-1-1 with 0.45 for 0.29, which puts it above the mean of published push tests. */
export function studCrushing(diameter: number, concrete: number): Term {
  const strength = given('fcm', concrete);
  const modulus = times(22_000, power(over(strength, 10), 0.3));
  return step('Pmax', over(times(0.45, squared(given('d', diameter)), root(times(strength, modulus))), THOUSAND), 'kN');
}
