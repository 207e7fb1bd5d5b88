import type { Check } from '../check';
import { barArea } from '../mechanics/slab';
import { given, MILLION, over, step, THOUSAND, times, type Term } from '../term';

/** The force that tears the shank of a stud, in kN. */
export const studRupture = (diameter: number, strength: number): Term =>
  step('Pmax', over(times(barArea(diameter), given('fu', strength)), THOUSAND), 'kN');

/** The moment that a specimen is said to have reached, against its whole sheet yielding at an arm of its whole depth. */
export function testedMoment(
  { failureLoad, span, depth }: Record<'failureLoad' | 'span' | 'depth', number>,
  { width, area, strength }: Record<'width' | 'area' | 'strength', number>,
): Check {
  const force = over(times(given('Ap', area), given('b', width), given('fy', strength)), MILLION);
  return {
    demand: step('Mt', over(times(given('Wt', failureLoad), given('L', span)), times(8, THOUSAND)), 'kN·m'),
    capacity: step('Mmax', over(times(force, given('ht', depth)), THOUSAND), 'kN·m'),
  };
}
