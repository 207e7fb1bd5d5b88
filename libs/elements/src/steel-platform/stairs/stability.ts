import { en1993, given, highest, over, soundness, times, type Check, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { rolledValues } from '../../parts/rolled-shape';
import { rolled } from '../../stair-parts/steel-members';
import { beamDeflections, placedBeams } from './checks';

/** With a loose plate, the top flange of a beam is held at its ends alone. A tube does not buckle sideways. */
export const looseBeam: Derivation<Check> = (work) => {
  const { section, beams, stress, strength } = work.need({
    section: () => rolled(work, 'beams'),
    beams: placedBeams,
    stress: 'beam.stress',
    strength: 'beam.resistance',
  });
  const demand = given('σ', stress);
  if (section.shape === 'tube') return { demand, capacity: given('Ry', strength) };
  const flange = { width: section.flangeWidth, thickness: section.flangeThickness };
  const shape = { ...section, top: flange, bottom: flange, rolled: rolledValues(section) };
  const limit = given('Ry', strength);
  const length = Math.max(...beams.map(({ lasting }) => lasting.span));
  const moment = over(times(given('W', section.sectionModulus), limit), 1e6);
  return { demand, capacity: times(en1993.bucklingFactor(shape, moment, length), limit) };
};

/** The quasi-permanent load is the mass, as for a flight. */
export const frequency: Derivation<Term> = (work) =>
  soundness.frequencyBySag(highest(beamDeflections(work, 'lasting'), ({ demand }) => demand.value).demand);
