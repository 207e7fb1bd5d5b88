import { en1993, given, governing, saggingMoment, sto0047, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { YIELD_OVER_DESIGN } from '../../parts/steel';
import { deflectionsOf, withConnection } from '../structure/deflections';
import { modulusFactor, steel, steelShape } from '../structure/member';
import { bareBending } from '../structure/stability';
import { concreteStress, degree, flange, interactions, plasticBeam, steelStress } from './connection';
import { designLoads, erectionDesignLoads, erectionLoads, partitions, serviceLoads } from './loads';

const SLENDER_SECTION = text(
  'пояс или стенка слишком тонки для пластического расчёта: сечение класса 3 или 4',
  'a flange or the web is too slender for plastic design: the section is of class 3 or 4',
);

export const designStrength: Derivation<Term> = (work) => given('Ry', work.get('steel.designStrength'));

/** For slenderness only. */
export const yieldStrength: Derivation<Term> = (work) => {
  const least = work.get('steel.designStrength');
  return given('fy', work.readOrTryEach('steel.yieldStrength', [least, YIELD_OVER_DESIGN * least]));
};

const bendingInputs = {
  loads: designLoads,
  at: interactions,
  beam: plasticBeam,
  slab: flange,
  stress: concreteStress,
  shape: steelShape,
};

export function bendingAt(work: Work, position: number): Check {
  const { loads, at, beam, slab, stress, shape } = work.need(bendingInputs);
  const { moment, steelAxis } = saggingMoment(beam, slab, stress, at(position).force, 'Mu', '(53), (55)');
  const isCritical = loads.criticalSections.includes(position);
  if (isCritical && en1993.sectionClass(shape, work.get(yieldStrength), steelAxis).value > 2)
    work.mayBeWorse(SLENDER_SECTION);
  return { demand: loads.momentAt(position).force('M'), capacity: moment, place: { position } };
}

export const bending: Derivation<Check> = (work) =>
  governing(
    work
      .need(bendingInputs)
      .loads.sectionsToCheck(true)
      .map((position) => bendingAt(work, position)),
  );

export const erectionDeflection: Derivation<Check> = (work) => {
  const { loads, section } = work.need({ loads: erectionLoads, section: steel });
  return { demand: loads.deflection('f', section.inertia, '(63)'), capacity: given('L', loads.span) };
};

export const erectionStress: Derivation<Check> = (work) => {
  const { loads, section, limit } = work.need({ loads: erectionLoads, section: steel, limit: designStrength });
  return { demand: sto0047.erectionStress(section, loads.largestMoment.force('Mw')), capacity: limit };
};

export const erectionStability = bareBending(erectionDesignLoads, designStrength, yieldStrength);

const serviceBeam: Derivation<sto0047.ServiceBeam> = (work) => {
  const { degree: connection, ...beam } = work.need({ span: 'span', steel, flange, degree, modulusFactor });
  return withConnection(work, beam, connection);
};

export const { serviceDeflection, totalDeflection } = deflectionsOf(serviceBeam, { partitions, serviceLoads });

export const serviceStress: Derivation<Check> = (work) => {
  const { beam, loads, limit } = work.need({ beam: serviceBeam, loads: serviceLoads, limit: designStrength });
  return { demand: sto0047.serviceStress(beam, loads), capacity: limit };
};

export const shear: Derivation<Check> = (work) => {
  const { loads, shape, stress } = work.need({ loads: designLoads, shape: steelShape, stress: steelStress });
  return {
    demand: loads.largestShear.force('V'),
    capacity: en1993.shearResistance(shape, stress, work.get(yieldStrength)),
  };
};
