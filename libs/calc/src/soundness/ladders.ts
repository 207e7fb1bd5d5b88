import { STEEL_MODULUS } from '../stairs/steel';
import { given, minus, over, plus, squared, step, times, greatest, type Term } from '../term';

/** In N: 1.5 kN for a climber, with a load factor of 1.2. */
const CLIMBER = 1800;
/** In mm: how far apart climbers are, and how far they hang from the ladder. */
const [CLIMBER_SPACING, CLIMBER_OFFSET] = [2000, 400];

/** A round rung, welded at both ends, under a climber at its middle; on its plastic modulus d³/6. */
export function rungStress({ width, diameter }: Record<'width' | 'diameter', number>): Term {
  const [moment, size] = [over(times(given('F', CLIMBER), given('b', width)), 8), given('d', diameter)];
  return step('σ', over(times(6, moment), times(size, squared(size))), 'MPa');
}

const halfOfClimbers = (height: number): Term =>
  over(times(given('n', Math.ceil(height / CLIMBER_SPACING)), given('F', CLIMBER)), 2);

/** Its own weight is doubled for the rungs. */
const stileForce = (mass: number, height: number): Term =>
  step('N', plus(halfOfClimbers(height), times(2, 1.05, 0.00981, given('m', mass), given('l', height))), 'N');

/** The design weight of the ladder with its climbers, in kN. */
export const ladderWeight = (mass: number, height: number): Term =>
  step('R', over(times(2, stileForce(mass, height)), 1000), 'kN');

/** One stile, held only at its ends. */
export function stileStress(
  section: Record<'area' | 'inertia' | 'sectionModulus' | 'mass', number>,
  height: number,
): Term {
  const length = given('l', height);
  const [climbers, force] = [halfOfClimbers(height), stileForce(section.mass, height)];
  const critical = step(
    'Ncr',
    over(times(Math.PI ** 2, STEEL_MODULUS, given('I', section.inertia)), squared(length)),
    'N',
  );
  const moment = over(times(climbers, given('e', CLIMBER_OFFSET)), greatest(minus(1, over(force, critical)), 0.001));
  return step(
    'σ',
    plus(over(force, given('A', section.area)), over(moment, given('W', section.sectionModulus))),
    'MPa',
  );
}
