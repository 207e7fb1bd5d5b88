import {
  bend,
  checkOf,
  DECK_MODULUS,
  en1993,
  given,
  governing,
  hoggingSupports,
  largestShear,
  least,
  sto035,
  wetDeflection,
  wetEnvelope,
  type Check,
  type Envelope,
  type Flange,
  type InertiaUnder,
  type Term,
  type WetDeflection,
  type WetLoads,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { localiseDecimals, text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { listedProfile, listedSheet } from '../../parts/deck';
import { reportDoubt } from '../../parts/deck-iteration';
import { bentSheetShape, ribs, sheetShape, sto035Section } from '../../parts/deck-section';
import { loadFactors } from '../../parts/load-factors';
import { wetWeights, withPonding } from '../structure/loads';
import { wetLocalLoads } from '../structure/local-loads';
import { deckBearingField, slabOf, wetBeam } from '../structure/spans';
import { testedMoment, yieldStrength } from './materials';

const USUAL_CONSTRUCTION_LOAD = text(
  'Монтажная нагрузка принята 1 кПа, как в примерах 1 и 2, но не менее 10 % веса бетона; другая задаётся в loads.construction.',
  'The construction load is 1 kPa as in Examples 1 and 2, or 10 % of the concrete if more; loads.construction sets another.',
);
const ITERATION = { state: 'service', tolerance: 0.01, reference: '10.6' } as const;

/** 10.6(1): as the project or Table 7.3 gives it, else of the effective section. */
const inertiaUnder: Derivation<InertiaUnder> = (work) => {
  const isTabulated = listedProfile(work.scope)?.source === 'sto-035' && listedSheet(work.scope)?.gross;
  if (isTabulated || slabOf(work).deck?.inertia !== undefined) {
    const inertia = given('Ix', work.get('deck.inertia'));
    return () => ({ inertia });
  }
  const section = work.get(sto035Section);
  return (compressed, moment) => reportDoubt(work, bend(section, compressed, moment, ITERATION));
};

const deflectionUnder = (work: Work, loads: WetLoads): WetDeflection =>
  wetDeflection(wetEnvelope(work.get(wetBeam), loads), work.get(inertiaUnder), DECK_MODULUS, '10.6(2)');

const pondedWeights: Derivation<WetLoads> = (work) => {
  const { weights, depth } = work.need({ weights: wetWeights, depth: 'thickness', wetBeam, inertiaUnder });
  return withPonding(
    work,
    weights,
    deflectionUnder(work, weights).largest,
    sto035.pondingThreshold(depth),
    '10.3.3(2)',
  );
};

export const deckDeflection: Derivation<Check> = (work) => deflectionUnder(work, work.get(pondedWeights));

export const constructionLoad: Derivation<Term> = (work) => {
  const stated = slabOf(work).loads?.construction;
  if (stated !== undefined) return given('qc', stated);
  work.note(USUAL_CONSTRUCTION_LOAD);
  return sto035.constructionLoad(work.get(wetWeights).concrete);
};

const designEnvelope: Derivation<Envelope> = (work) => {
  const { beam, weights, local } = work.need({ beam: wetBeam, weights: pondedWeights, local: wetLocalLoads });
  const { permanent, variable } = loadFactors(work, sto035.LOAD_FACTORS);
  const construction = work.get(constructionLoad);
  return wetEnvelope(
    beam,
    { ...weights, construction, local },
    { deck: permanent, concrete: permanent, construction: variable },
  );
};

export const calculatedResistance: Derivation<(compressed: Flange) => Term> = (work) => {
  const { section, strength } = work.need({ section: sto035Section, strength: yieldStrength });
  return (compressed) => sto035.elasticResistance(section, compressed, strength);
};

const NOT_OVER_SUPPORTS = text(
  'Над опорой опытный пролётный момент не действует: несущая способность там вычислена; опытная задаётся в deck.hoggingMoment.',
  'The tested sagging moment does not hold over a support, where the resistance is calculated; deck.hoggingMoment gives a tested one.',
);

/** A test in a span says nothing of the other flange in compression, unless it shows the sheet weaker than calculated. */
const supportResistance: Derivation<Term> = (work) => {
  const stated = slabOf(work).deck?.hoggingMoment;
  if (stated !== undefined) return given('Msup', stated);
  const [calculated, inSpan] = [work.get(calculatedResistance)('bottom'), work.get(testedMoment)];
  if (!inSpan) return calculated;
  work.note(NOT_OVER_SUPPORTS);
  return least(calculated, inSpan);
};

const bendingResistance: Derivation<(compressed: Flange) => Term> = (work) => {
  const hogs = hoggingSupports(work.get(wetBeam)).length > 0;
  const { top, bottom } = work.need({
    top: () => work.get(testedMoment) ?? work.get(calculatedResistance)('top'),
    bottom: () => (hogs ? work.get(supportResistance) : undefined),
  });
  return (compressed) => (compressed === 'top' ? top : (bottom ?? top));
};

export const deckBending: Derivation<Check> = (work) => {
  const { envelope, resistanceOf } = work.need({ envelope: designEnvelope, resistanceOf: bendingResistance });
  return sto035.deckBending(envelope, resistanceOf);
};

export const webShearResistance: Derivation<Term> = (work) => {
  const { sizes, thickness, strength } = work.need({
    sizes: ribs,
    thickness: 'deck.thickness',
    strength: yieldStrength,
  });
  return en1993.webShearResistance(sizes, thickness, strength);
};

export const deckShear: Derivation<Check> = (work) => {
  const { envelope, resistance } = work.need({ envelope: designEnvelope, resistance: webShearResistance });
  return checkOf(largestShear(envelope), 'VEd', resistance);
};

const reactions: Derivation<sto035.SupportCheck[]> = (work) => {
  const { envelope, shape, strength } = work.need({
    envelope: designEnvelope,
    shape: bentSheetShape,
    strength: yieldStrength,
  });
  const broken = en1993.outsideCripplingRange(shape).join('; ');
  if (broken) {
    const [ru, en] = [
      `формула (6.18) EN 1993-1-3 действует при ${localiseDecimals(broken, 'ru')}`,
      `formula (6.18) of EN 1993-1-3 holds for ${broken}`,
    ];
    work.stop(outOfRange(text(ru, en)));
  }
  const checks = envelope.beam.supports.map(
    (support) => () =>
      sto035.supportChecks(envelope, support, shape, strength, () => work.get(deckBearingField(support))),
  );
  return work.thoseKnown(checks).flat();
};

export const deckReaction: Derivation<Check> = (work) => governing(work.get(reactions));

export const momentWithReaction: Derivation<Check> = (work) => {
  const { checks, resistanceOf } = work.need({ checks: reactions, resistanceOf: bendingResistance });
  return sto035.reactionInteraction(checks, resistanceOf('bottom'));
};

export const momentWithShear: Derivation<Check> = (work) => {
  const { envelope, resistanceOf, inShear } = work.need({
    envelope: designEnvelope,
    resistanceOf: bendingResistance,
    inShear: webShearResistance,
  });
  return sto035.shearInteraction(envelope, resistanceOf('bottom'), inShear);
};

export const statedPlasticMoment: Derivation<Check> = (work) => {
  const { stated, shape, area, strength } = work.need({
    stated: 'deck.plasticMoment',
    shape: sheetShape,
    area: 'deck.area',
    strength: yieldStrength,
  });
  return { demand: given('Mpa', stated), capacity: sto035.plasticBound(shape, area, strength) };
};
