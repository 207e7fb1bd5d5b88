import {
  flangeCompression,
  fullInteraction,
  given,
  interactionAt,
  layersOf,
  least,
  LEAST_STUD_SLENDERNESS,
  steelTension,
  step,
  sto0047,
  type Check,
  type ConcreteFlange,
  type Interaction,
  type PlasticBeam,
  type ShearConnection,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { SHORT_STUD } from '../../composite-slab/snip/anchorage';
import { concreteClass, concreteModulus } from '../../composite-slab/snip/materials';
import {
  connectorCount,
  connectorEnds,
  inRibs,
  isInCrossRibs,
  isStud,
  nailedResistance,
  nailedRibFactor,
} from '../structure/connectors';
import { flangeDepths, ofSlab, overhang, steelShape } from '../structure/member';
import { designLoads } from './loads';

const BY_SPAN = text(
  'По параметру проекта sto-0047.effectiveWidth ширина плиты принята по пролёту балки, а не по формуле (40).',
  'By the project option sto-0047.effectiveWidth, the slab width is taken from the span and not by formula (40).',
);
const LONG_BEAM = text(
  'формула (44) и таблица 6 даны для пролётов до 15 м',
  'formula (44) and Table 6 are given for spans of up to 15 m',
);

/** In diameters. The standard sets no least spacing, so this is that of EN 1994-1-1, where (21) comes from. */
const CLOSEST_STUDS = 5;
const CROWDED_STUDS = text(
  'анкеры стоят чаще чем через 5 диаметров и могут нести меньше',
  'studs closer than 5 diameters may carry less',
);

const [slabClass, slabModulus] = [ofSlab(concreteClass), ofSlab(concreteModulus)];

export const flange: Derivation<ConcreteFlange> = (work) => {
  const { span, spacing, beyond, depths } = work.need({
    span: 'span',
    spacing: 'spacing',
    beyond: overhang,
    depths: flangeDepths,
  });
  const bySpan = work.scope.building.options['sto-0047.effectiveWidth'] === 'span';
  if (bySpan) work.note(BY_SPAN);
  work.citeErrata('0047-j');
  return { ...depths, width: sto0047.effectiveWidth(span, spacing, bySpan, beyond) };
};

export const steelStress: Derivation<Term> = (work) =>
  sto0047.beamSteelStress(given('Ry', work.get('steel.designStrength')));

export const plasticBeam: Derivation<PlasticBeam> = (work) => {
  const { shape, stress } = work.need({ shape: steelShape, stress: steelStress });
  return { layers: layersOf(shape), steelStress: stress };
};

export const concreteStress: Derivation<Term> = (work) =>
  sto0047.beamConcreteStress(work.get(slabClass).compressiveStrength);

const studResistance: Derivation<Term> = (work) => {
  const { height, spacing, strength, modulus, ...stud } = work.need({
    diameter: 'connectors.diameter',
    designStrength: 'connectors.designStrength',
    height: 'connectors.height',
    spacing: 'connectors.spacing',
    strength: 'slab.concrete.strength',
    modulus: slabModulus,
  });
  if (height < LEAST_STUD_SLENDERNESS * stud.diameter) work.mayBeWorse(SHORT_STUD);
  if (spacing < CLOSEST_STUDS * stud.diameter && !work.get(isInCrossRibs)) work.mayBeWorse(CROWDED_STUDS);
  work.citeErrata('0047-i');
  const one = { ...stud, count: 1 };
  return step('Pd', least(sto0047.studShear(one), sto0047.studInConcrete(one, height, strength, modulus)), 'kN');
};

const studRibFactor: Derivation<Term | undefined> = (work) => {
  const placed = work.get(inRibs);
  return placed && sto0047.studRibFactor(placed, work.get('slab.deck.centroid'));
};

const connection: Derivation<ShearConnection> = (work) => {
  const { span, count, ends, solid, ofRib } = work.need({
    span: 'span',
    count: connectorCount,
    ends: connectorEnds,
    solid: () => work.get(work.get(isStud) ? studResistance : nailedResistance),
    ofRib: () => work.get(work.get(isStud) ? studRibFactor : nailedRibFactor),
  });
  if (span > sto0047.LONGEST_BEAM) work.mayBeWorse(LONG_BEAM);
  return { span, count, ends, resistance: sto0047.connectorResistance(solid, ofRib, span) };
};

export const interactions: Derivation<(position: number) => Interaction> = (work) => {
  const { connectors, beam, slab, stress } = work.need({
    connectors: connection,
    beam: plasticBeam,
    slab: flange,
    stress: concreteStress,
  });
  const full = fullInteraction(steelTension(beam), flangeCompression(slab, stress));
  return (position) => interactionAt(connectors, position, full);
};

/** N/Nf between the largest moment and the nearer support. */
export const degree: Derivation<Term> = (work) => {
  const { at, loads } = work.need({ at: interactions, loads: designLoads });
  return at(loads.largestMoment.probe.position).degree;
};

const ONE = given('1', 1);

export const connectionDegree: Derivation<Check> = (work) => ({ demand: ONE, capacity: work.get(degree) });

export const reductionFactor: Derivation<Check> = (work) => ({
  demand: ONE,
  capacity: work.get(nailedRibFactor) ?? work.stop(outOfRange(text('в плите нет гофров', 'the slab has no ribs'))),
});
