import type { Term } from '../term';
import { beamOf, type Bay, type Beam } from './beam/beam';

/** The beam with the lengths beside its inner supports cracked. Without top bars it is as it was. */
export function softenedAtSupports(beam: Beam, inSpan: Term, overSupport: Term | undefined): Beam {
  if (!overSupport || beam.layout.hinged) return beam;
  return beamOf({ ...beam.layout, supportSoftness: Math.max(1, inSpan.value / overSupport.value) });
}

/** The bays whose deflection can be found: a cantilever without top bars has no stiffness. */
export function baysWithStiffness(beam: Beam, hasTopBars: boolean): readonly Bay[] {
  return hasTopBars ? beam.bays : beam.spans;
}
