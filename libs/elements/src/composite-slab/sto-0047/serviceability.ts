import {
  BAR_MODULUS,
  crackedHogging,
  crackedSagging,
  DECK_MODULUS,
  Envelope,
  floorActions,
  given,
  largestHogging,
  modularRatio,
  sto0047,
  type Action,
  type Check,
  type Combination,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { NAILED_ANCHORS } from '../snip/anchorage';
import { longTermShare } from '../snip/loads';
import { concrete, concreteClass, concreteModulus, saggingSlab } from '../snip/materials';
import { floorLoads, ownWeightInDeflection } from '../structure/loads';
import { endAnchorInterval, isLight, isSmooth, optionalSupportSection, supportSection } from '../structure/section';
import { doubtBareCantilever, hoggingBeam, noHogging, serviceBeam } from '../structure/spans';

const NO_SLIP = text(
  'Анкеров нет, поэтому прогиб от их податливости не добавляется.',
  'There are no anchors, so no deflection is added for their slip.',
);

const slippingAnchors: Derivation<sto0047.SlippingAnchors | undefined> = (work) => {
  const interval = work.get(endAnchorInterval);
  if (interval === undefined) work.note(NO_SLIP);
  else if (work.read<string>('anchors.type') === 'x-hvb') work.mayBeWorse(NAILED_ANCHORS);
  else {
    const { perRib, ...sizes } = work.need({
      perRib: 'anchors.perRib',
      diameter: 'anchors.diameter',
      pitch: 'deck.pitch',
    });
    return { ...sizes, count: perRib / interval };
  }
  return undefined;
};

const deflectingSlab: Derivation<sto0047.DeflectingSlab> = (work) => {
  const { slab, modulus, deckInertia, overSupport, light, anchors } = work.need({
    slab: saggingSlab,
    modulus: concreteModulus,
    deckInertia: 'deck.inertia',
    overSupport: optionalSupportSection,
    light: isLight,
    anchors: slippingAnchors,
  });
  const inertia = {
    span: crackedSagging({ ...slab, deckInertia, modularRatio: modularRatio('αn', DECK_MODULUS, modulus) }).inertia,
    support: overSupport && crackedHogging(overSupport, modularRatio('αs', BAR_MODULUS, modulus)).inertia,
  };
  const creep = sto0047.creepFactors(light, work.readOrTryEach('environment.humidity', [0, 100]));
  return { slab, modulus, inertia, creep, anchors };
};

export const deflection: Derivation<Check> = (work) => {
  const { beam, loads, slab } = work.need({ beam: serviceBeam, loads: floorLoads, slab: deflectingSlab });
  const [ownWeight, lasting] = [work.get(ownWeightInDeflection), work.get(longTermShare)];
  const passing = given('ψsh', 1 - lasting.value);
  const under = (combination: Combination): Action[] => floorActions(loads, combination, 'bending');
  doubtBareCantilever(work, beam);
  const actions = {
    longTerm: under({ ...ownWeight, imposed: lasting, variablePatch: lasting, mark: 'l' }),
    shortTerm: under({
      deck: null,
      concrete: null,
      finishes: null,
      imposed: passing,
      variablePatch: passing,
      mark: 'sh',
    }),
    all: under({ ...ownWeight, mark: 'k' }),
  };
  return sto0047.slabDeflection(beam, actions, slab);
};

export const crackWidth: Derivation<Check> = (work) => {
  const { beam, loads, section, listed, strengths } = work.need({
    beam: hoggingBeam,
    loads: floorLoads,
    section: supportSection,
    listed: concreteClass,
    strengths: concrete,
  });
  const lasting = work.get(longTermShare);
  const envelopeOf = (combination: Combination): Envelope =>
    new Envelope(beam, floorActions(loads, combination, 'bending'));
  const total = largestHogging(envelopeOf({ mark: 'k' })) ?? noHogging(work);
  // The largest of each, even over different supports: on the safe side.
  const longTerm =
    largestHogging(envelopeOf({ imposed: lasting, variablePatch: lasting, mark: 'l' })) ?? noHogging(work);
  const slab = {
    ...section,
    compressiveStrength: listed.characteristicCompressiveStrength,
    tensileStrength: strengths.characteristicTension,
    isLight: strengths.isLight,
    smoothBars: isSmooth(section.bars.steel),
  };
  return {
    demand: sto0047.crackWidth(slab, total.force('Mk'), longTerm.force('Ml')),
    capacity: given('1', 1),
    place: total.place,
  };
};
