import { sto035 } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { atLeast, atMost, equalTo, holdsAsTested } from '../../parts/ranges';
import {
  bondStrength,
  isDuctile,
  seriesOf,
  shearLine,
  sheetTraits,
  specimens,
  testedConditions,
} from '../../slab-test/sto-035/results';
import { slabOf } from '../structure/spans';
import { concrete } from './materials';

const seriesName = (work: Work): string | undefined => slabOf(work).deck?.testSeries;

function ofSeries<T>(work: Work, derivation: Derivation<T>): T {
  return work.inElement(seriesName(work), 'slab-test', derivation, missing('deck.testSeries'));
}

const tested =
  <T>(derivation: Derivation<T>): Derivation<T> =>
  (work) =>
    ofSeries(work, derivation);

/** The line of m and k holds between the shear spans that were tested. */
const outsideTestedSpans: Derivation<string[]> = (work) => {
  if (work.read<string>('longitudinalShearMethod') !== 'm-k') return [];
  const spansTested = ofSeries(work, specimens).map(({ span }) => span);
  const spans = slabOf(work).spans ?? work.stop(missing('spans'));
  return [
    ...atLeast('l', Math.min(...spans), Math.min(...spansTested)),
    ...atMost('l', Math.max(...spans), Math.max(...spansTested)),
  ];
};

/** А.3.1(3), (4): the conditions of the tests that the slab breaks, as formulas. */
export const outsideSeries: Derivation<string[]> = (work) => {
  const { test, testedSheet, sheet, spans, strengths, thickness, depth, yieldStrength } = work.need({
    test: tested(testedConditions),
    testedSheet: tested(sheetTraits),
    sheet: sheetTraits,
    spans: outsideTestedSpans,
    strengths: concrete,
    thickness: 'deck.thickness',
    depth: 'thickness',
    yieldStrength: 'deck.yieldStrength',
  });
  return [
    ...Object.entries(testedSheet).flatMap(([trait, value]) => equalTo(trait, sheet[trait] ?? '', value)),
    ...equalTo('concrete.weight', work.read<string>('concrete.weight'), 'normal'),
    ...atLeast('t', thickness, test.thickness),
    ...atLeast('fck', strengths.cylinderStrength.value, sto035.WEAKEST_COVERED * test.concreteStrength),
    ...atLeast('fyp', yieldStrength, sto035.WEAKEST_COVERED * test.yieldStrength),
    ...atMost('h', depth, test.depth),
    ...spans,
  ];
};

function withinSeries<T>(work: Work, derivation: Derivation<T>): T {
  const { value, broken } = work.need({ value: tested(derivation), broken: outsideSeries });
  holdsAsTested(work, seriesName(work), broken);
  return value;
}

/** From the series that the slab names, which outweighs any figures beside it; else the project's. */
export const mkFactors: Derivation<Record<'m' | 'k', number>> = (work) => {
  if (seriesName(work) === undefined) return work.need({ m: 'deck.m', k: 'deck.k' });
  const { m, k } = withinSeries(work, shearLine);
  work.addSteps(k);
  work.addSteps(m);
  return { m: m.value, k: k.value };
};

const deductsFriction: Derivation<boolean> = (work) => seriesOf(work).supportFriction === true;

export const bond: Derivation<Pick<sto035.PartialConnection, 'shearStrength' | 'friction'>> = (work) => {
  if (seriesName(work) === undefined)
    return { shearStrength: work.get('deck.shearStrength'), friction: slabOf(work).deck?.supportFriction === true };
  const strength = withinSeries(work, bondStrength);
  work.addSteps(strength);
  return { shearStrength: Math.max(0, strength.value), friction: ofSeries(work, deductsFriction) };
};

export const isDuctileOnRecord: Derivation<boolean> = (work) =>
  seriesName(work) === undefined
    ? (work.useReading(work.scope.input('deck.ductile')) as boolean)
    : ofSeries(work, isDuctile);
