import {
  given,
  over,
  plus,
  soundness,
  step,
  uncrackedBeam,
  type Check,
  type ConcreteFlange,
  type sto0047,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { partitionsLoading } from '../sto-035/loads';
import { atLargestMoment, widths } from '../sto-035/sagging';
import { deflectionsOf, withConnection } from '../structure/deflections';
import { loaded } from '../structure/loadings';
import { finishesLoading, imposedLoading, slabLoading, steelLoading } from '../structure/loads';
import { flangeDepths, modulusFactor, steel } from '../structure/member';
import { finishes, ownWeight, serviceLoadsWith } from '../structure/service-loads';

const flange: Derivation<ConcreteFlange> = (work) => {
  const { effective, depths } = work.need({ effective: widths, depths: flangeDepths });
  return { ...depths, width: effective.width };
};

/** The model of 8.9 of СТО 0047, with the width and the connectors of `sto-035`, which has none of its own. */
const serviceBeam: Derivation<sto0047.ServiceBeam> = (work) => {
  const { found, ...beam } = work.need({ span: 'span', found: atLargestMoment, steel, flange, modulusFactor });
  return withConnection(work, beam, found.degree);
};

export const { serviceDeflection, totalDeflection } = deflectionsOf(serviceBeam, serviceLoadsWith(partitionsLoading));

/** The bare steel under the weights that never leave it: the most that a camber can be meant to take out. */
export const permanentSag: Derivation<Term> = (work) => {
  const { own, floor, section } = work.need({ own: ownWeight, floor: finishes, section: steel });
  return step('fG', plus(own.deflection('fG1+G2', section.inertia), floor.deflection('fGf', section.inertia)), 'mm');
};

/** A tenth of the imposed load moves with the floor. */
const vibratingMass = loaded(',m', [
  [steelLoading],
  [slabLoading],
  [finishesLoading],
  [imposedLoading, () => given('ψ', 0.1)],
]);

export const frequency: Derivation<Check> = (work) => {
  const { loads, section, slab, light } = work.need({
    loads: vibratingMass,
    section: steel,
    slab: flange,
    light: modulusFactor,
  });
  const { inertia } = uncrackedBeam(section, slab, light ? over(given('n', 6), light) : given('n', 6));
  return { demand: given('1', 1), capacity: soundness.frequencyBySag(loads.deflection('fm', inertia)) };
};
