import {
  en1993,
  given,
  governing,
  highest,
  interactionAt,
  layersOf,
  plasticMoment,
  saggingMoment,
  sto035,
  type Check,
  type Interaction,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { category } from '../../composite-slab/structure/loads';
import { inRibs, isStud } from '../structure/connectors';
import { beamOf, flangeDepths, isPropped, ofSlab, overhang, steelShape, yieldStrength } from '../structure/member';
import { bareBending, CLASS_FOUR } from '../structure/stability';
import { areDuctile, connection, slabConcrete } from './connectors';
import { designLoads, erectionLoads, loadsOnSteel } from './loads';

export const widths: Derivation<ReturnType<typeof sto035.effectiveWidth>> = (work) => {
  const { span, spacing, beyond } = work.need({ span: 'span', spacing: 'spacing', beyond: overhang });
  work.citeErrata('035-c');
  return sto035.effectiveWidth(given('Le', span), spacing, beyond);
};

const saggingBeam: Derivation<sto035.SaggingBeam> = (work) => {
  const { effective, depths, ...rest } = work.need({
    effective: widths,
    depths: flangeDepths,
    shape: steelShape,
    concrete: slabConcrete,
    yieldStrength,
  });
  return { ...rest, flange: { ...depths, width: effective.width } };
};

export const interactions: Derivation<(position: number) => Interaction> = (work) => {
  const { connectors, beam } = work.need({ connectors: connection, beam: saggingBeam });
  const full = sto035.fullForce(beam);
  return (position) => interactionAt(connectors, position, full);
};

export const atLargestMoment: Derivation<Interaction> = (work) => {
  const { at, loads } = work.need({ at: interactions, loads: designLoads });
  return at(loads.largestMoment.probe.position);
};

/** By 6.4(1) and (2), and by 6.4(3) where its conditions hold. */
const leastDegrees: Derivation<{ general: Term; relaxed?: Term }> = (work) => {
  const { shape, span, strength, placed, stud } = work.need({
    shape: steelShape,
    span: 'span',
    strength: yieldStrength,
    placed: inRibs,
    stud: isStud,
  });
  const isRelaxed =
    stud &&
    placed?.direction === 'across' &&
    work.get(overhang) === undefined &&
    sto035.meetsRelaxedConditions(shape, placed.ribs, { ...placed, diameter: work.get('connectors.diameter') });
  return {
    general: sto035.leastDegree(shape, span, strength),
    relaxed: isRelaxed ? sto035.relaxedDegree(span, strength) : undefined,
  };
};

export const connectionDegree: Derivation<Check> = (work) => {
  const { found, minima } = work.need({ found: atLargestMoment, minima: leastDegrees });
  const { general, relaxed } = minima;
  return { demand: found.degree.value >= general.value ? general : (relaxed ?? general), capacity: found.degree };
};

const ductility: Derivation<sto035.Ductility> = (work) => {
  const { found, minima } = work.need({ found: atLargestMoment, minima: leastDegrees });
  const meets = (minimum: Term | undefined): boolean =>
    minimum !== undefined && found.degree.value >= minimum.value * (1 - 1e-9);
  if (!meets(minima.general) && !meets(minima.relaxed)) return 'none';
  if (!work.get(areDuctile)) return 'none';
  return meets(minima.general) ? 'plastic' : 'linear';
};

export const shearResistance: Derivation<Term> = (work) => {
  const { shape, strength } = work.need({ shape: steelShape, strength: yieldStrength });
  return en1993.shearResistance(shape, strength);
};

/** With what a moment over one support adds. */
export const supportShear: Derivation<Term> = (work) => {
  const [loads, { supportMoment }] = [work.get(designLoads), beamOf(work)];
  const simple = loads.largestShear.force('VEd');
  return supportMoment ? sto035.shearWithSupportMoment(simple, supportMoment, loads.span) : simple;
};

export const shear: Derivation<Check> = (work) => work.need({ demand: supportShear, capacity: shearResistance });

const slabCategory = ofSlab(category);

/** 6.2.1.4(7) halves the modulus for creep, but not in a store; there it is taken as a third. */
function history(work: Work, position: number): ReturnType<sto035.SaggingState['history']> {
  const onSteel = work.get(isPropped) ? given('Ma,Ed', 0) : work.get(loadsOnSteel).momentAt(position).force('Ma,Ed');
  return { onSteel, creepFactor: work.get(slabCategory) === 'E' ? 3 : 2 };
}

/** Evenly spaced connectors need a check halfway to the supports where the slab more than doubles the steel: EN 1994-1-1, 6.6.1.3. */
const STRONG_SLAB = 2.5;

/** Where the connectors or the section cannot yield, no force moves along the beam, and every section must hold. */
const SLICES = 20;

const checkedSections: Derivation<number[]> = (work) => {
  const { loads, beam, at, slips } = work.need({
    loads: designLoads,
    beam: saggingBeam,
    at: interactions,
    slips: ductility,
  });
  const isElastic =
    slips === 'none' ||
    loads.criticalSections.some((position) => sto035.saggingClass(beam, at(position).force).value > 2);
  if (isElastic)
    return [
      ...loads.criticalSections,
      ...Array.from({ length: SLICES - 1 }, (_, index) => ((index + 1) * loads.span) / SLICES),
    ];
  const steel = { layers: layersOf(beam.shape), steelStress: beam.yieldStrength };
  const whole = saggingMoment(steel, beam.flange, beam.concrete.blockStress, sto035.fullForce(beam), 'Mpl').moment;
  const isStrong = whole.value > STRONG_SLAB * plasticMoment(steel, undefined, 'Mpl,a').moment.value;
  return loads.sectionsToCheck(isStrong);
};

const bendingInputs = {
  loads: designLoads,
  beam: saggingBeam,
  at: interactions,
  slips: ductility,
  inShear: shearResistance,
};

export function bendingAt(work: Work, position: number): Check {
  const { loads, beam, at, slips, inShear } = work.need(bendingInputs);
  const { force } = at(position);
  if (sto035.saggingClass(beam, force).value > 3) work.mayBeWorse(CLASS_FOUR);
  const webShare = en1993.webShareUnderShear(loads.shearAt(position).force('VEd'), inShear, '(6.8)');
  const capacity = sto035.beamResistance(beam, {
    force,
    ductility: slips,
    history: () => history(work, position),
    webShare,
  });
  return { demand: loads.momentAt(position).force('MEd'), capacity, place: { position } };
}

export const bending: Derivation<Check> = (work) =>
  governing(
    work.need({ ...bendingInputs, positions: checkedSections }).positions.map((position) => bendingAt(work, position)),
  );

const ONE = given('1', 1);

export const sectionClass: Derivation<Check> = (work) => {
  const { loads, beam, at } = work.need({ loads: designLoads, beam: saggingBeam, at: interactions });
  const classes = loads.criticalSections.map((position) => sto035.saggingClass(beam, at(position).force));
  return { demand: highest(classes, ({ value }) => value), capacity: ONE };
};

export const erection = bareBending(erectionLoads, yieldStrength, yieldStrength);
