import { step, sto035, times, type ShearConnection, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { concrete } from '../../composite-slab/sto-035/materials';
import { atLeast, atMost, equalTo, holdsAsTested, holdsOnlyFor } from '../../parts/ranges';
import {
  coveredBeams,
  isDuctileByTest,
  isSpecific,
  testedModel,
  testedResistance,
  testedStud,
} from '../../push-test/sto-035/results';
import {
  connectorCount,
  connectorEnds,
  inRibs,
  isInCrossRibs,
  isStud,
  nailedResistance,
  nailedRibFactor,
} from '../structure/connectors';
import { beamOf, ofSlab } from '../structure/member';

const NAILED_BY_0047 = text(
  'Несущая способность упоров X-HVB принята по пп. 9.1.6 и 9.1.7 СТО 0047-2005; опытная задаётся через connectors.testSeries.',
  'The resistance of the X-HVB connectors is that of 9.1.6 and 9.1.7 of STO 0047-2005; connectors.testSeries gives a tested one.',
);

export const slabConcrete = ofSlab(concrete);

function ofSeries<T>(work: Work, derivation: Derivation<T>): T {
  return work.inElement(beamOf(work).connectors?.testSeries, 'push-test', derivation, missing('connectors.testSeries'));
}

const hasSeries = (work: Work): boolean => beamOf(work).connectors?.testSeries !== undefined;

const outsideTestedProduct: Derivation<string[]> = (work) => {
  if (!work.get(isStud))
    return equalTo('connectors.model', work.read<string>('connectors.model'), ofSeries(work, testedModel));
  const { tested, diameter, strength } = work.need({
    tested: () => ofSeries(work, testedStud),
    diameter: 'connectors.diameter',
    strength: 'connectors.ultimateStrength',
  });
  return [...equalTo('d', diameter, tested.diameter), ...atLeast('fu', strength, tested.strength)];
};

/** The conditions of the tests that the beam breaks, as formulas. */
const outsideSeries: Derivation<string[]> = (work) => {
  const { tested, product, strengths, height, perRib, depth } = work.need({
    tested: () => ofSeries(work, coveredBeams),
    product: outsideTestedProduct,
    strengths: slabConcrete,
    height: 'connectors.height',
    perRib: 'connectors.perRib',
    depth: 'slab.thickness',
  });
  return [
    ...product,
    ...equalTo('concrete.weight', work.read<string>('slab.concrete.weight'), 'normal'),
    ...atLeast('fck', strengths.cylinderStrength.value, tested.strength),
    ...atLeast('hsc', height, tested.height),
    ...atLeast('h', depth, tested.slabDepth),
    ...atMost('nr', perRib, tested.perRib),
  ];
};

/** (10.10), (10.11) */
export const solidStudResistance: Derivation<Term> = (work) => {
  const { diameter, height, strength, strengths, inCrossRibs } = work.need({
    diameter: 'connectors.diameter',
    height: 'connectors.height',
    strength: 'connectors.ultimateStrength',
    strengths: slabConcrete,
    inCrossRibs: isInCrossRibs,
  });
  holdsOnlyFor(
    work,
    text('формулы (10.10) и (10.11)', 'formulas (10.10) and (10.11)'),
    sto035.outsideSolidRange(diameter, height, strengths),
  );
  return sto035.studResistance(diameter, height, sto035.countedStrength(strength, inCrossRibs), strengths);
};

const studRibFactor: Derivation<Term | undefined> = (work) => {
  const placed = work.get(inRibs);
  if (placed?.direction !== 'across') return placed && sto035.alongRibsFactor(placed.height, placed.ribs);
  const { diameter, thickness } = work.need({ diameter: 'connectors.diameter', thickness: 'slab.deck.thickness' });
  const throughDeck = work.readOrTryEach('connectors.throughDeck', [true, false]);
  holdsOnlyFor(work, text('значения kt', 'the values of kt'), [
    ...sto035.outsideCrossRibRange(diameter, placed.ribs, throughDeck),
    ...(!throughDeck && diameter < 19 ? ['d ≥ 19'] : []),
  ]);
  return sto035.acrossRibsFactor(placed, placed.ribs, thickness, throughDeck);
};

const solidResistance: Derivation<Term> = (work) => {
  if (hasSeries(work)) {
    holdsAsTested(work, beamOf(work).connectors?.testSeries, work.get(outsideSeries));
    return ofSeries(work, testedResistance);
  }
  if (work.get(isStud)) return work.get(solidStudResistance);
  work.note(NAILED_BY_0047);
  return work.get(nailedResistance);
};

/** Specific tests are made in the slab of the beam, ribs and all. */
const ribFactor: Derivation<Term | undefined> = (work) => {
  if (hasSeries(work) && ofSeries(work, isSpecific)) return undefined;
  return work.get(work.get(isStud) ? studRibFactor : nailedRibFactor);
};

export const connection: Derivation<ShearConnection> = (work) => {
  const { solid, ofRib, ...rest } = work.need({
    span: 'span',
    count: connectorCount,
    ends: connectorEnds,
    solid: solidResistance,
    ofRib: ribFactor,
  });
  return { ...rest, resistance: ofRib ? step('PRd,r', times(ofRib, solid), 'kN') : solid };
};

/** By the series that the beam names, else as the project states it. A stud that 6.4(1) covers needs neither. */
export const isDuctileOnRecord: Derivation<boolean> = (work) => {
  if (hasSeries(work)) return work.get(outsideSeries).length === 0 && ofSeries(work, isDuctileByTest);
  const stated = beamOf(work).connectors?.ductile;
  return stated ?? (work.get(isStud) ? false : work.stop(missing('connectors.ductile')));
};

export const areDuctile: Derivation<boolean> = (work) => {
  if (work.get(isStud) && !hasSeries(work)) {
    const { diameter, height } = work.need({ diameter: 'connectors.diameter', height: 'connectors.height' });
    if (sto035.isDuctileStud(diameter, height)) return true;
  }
  return work.readOrTryEach('connectors.ductile', [true, false]);
};
