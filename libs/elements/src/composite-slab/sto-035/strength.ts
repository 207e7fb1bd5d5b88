import {
  checkOf,
  deckDepth,
  given,
  governing,
  largestHogging,
  largestSagging,
  largestShear,
  plus,
  shearCheck,
  sto035,
  type Check,
  type Term,
} from '@normcheck/calc';
import type { Derivation, DetailedCheck } from '@normcheck/facts';
import { ribs } from '../../parts/deck-section';
import { NO_TOP_BARS } from '../../parts/labels';
import { bottomBars, endAnchorInterval, optionalSupportSection, slabSection } from '../structure/section';
import { noHogging, slabOf } from '../structure/spans';
import { bottomBarAnchorage } from './bars';
import { bendingEnvelopes, shearEnvelopes, supportResistance } from './loads';
import { countedStuds } from './longitudinal-shear';
import { concrete, effectiveArea, saggingSlab } from './materials';
import { webShearResistance } from './wet-stage';

export const sagging: Derivation<Check> = (work) => {
  const { envelopes, slab } = work.need({ envelopes: bendingEnvelopes, slab: saggingSlab });
  const resistance = sto035.saggingResistance(slab);
  return governing(envelopes.map((envelope) => checkOf(largestSagging(envelope), 'MEd', resistance)));
};

export const hogging: Derivation<DetailedCheck> = (work) => {
  const { envelopes, resistance } = work.need({
    envelopes: bendingEnvelopes,
    resistance: slabOf(work).topBars ? supportResistance : () => given('MRd', 0),
  });
  const checks = envelopes.map((envelope) => checkOf(largestHogging(envelope) ?? noHogging(work), 'MEd', resistance));
  return { ...governing(checks), detail: slabOf(work).topBars ? undefined : NO_TOP_BARS };
};

const anchorsHold: Derivation<boolean> = (work) =>
  work.read<string>('anchors.type') !== 'stud' || work.get(countedStuds) !== undefined;

/** Asl at a simple support: the deck if every rib is anchored, and bottom bars that run lbd + d past it. */
const anchoredSteel: Derivation<Term | undefined> = (work) => {
  const bars = work.get(bottomBars);
  const isAnchored =
    bars &&
    work.readOrTryEach('bottomBars.anchorage', [0, Infinity]) >=
      (work.ifKnown(() => bottomBarAnchorage(work, bars))?.value ?? NaN) + bars.depth.value;
  const areas = [
    ...(work.get(endAnchorInterval) === 1 && work.getOrTryEach('anchors hold', anchorsHold, [true, false])
      ? [given('Ape', work.get(effectiveArea))]
      : []),
    ...(isAnchored ? [bars.area] : []),
  ];
  return areas.length > 0 ? plus(...areas) : undefined;
};

export const verticalShear: Derivation<Check> = (work) => {
  const { envelopes, slab, sizes, overSupport, steel, strengths } = work.need({
    envelopes: shearEnvelopes,
    slab: slabSection,
    sizes: ribs,
    overSupport: optionalSupportSection,
    strengths: concrete,
    steel: anchoredSteel,
  });
  const simple = sto035.verticalShearResistance(sizes, deckDepth('dp', slab), steel, strengths);
  const continuous =
    overSupport && sto035.verticalShearResistance(sizes, overSupport.bars.depth, overSupport.bars.area, strengths);
  return governing(envelopes.map((envelope) => shearCheck(envelope, 'VEd', (hogs) => (hogs && continuous) || simple)));
};

export const shearOnWebsAlone: Derivation<Check> = (work) => {
  const { envelopes, resistance } = work.need({ envelopes: shearEnvelopes, resistance: webShearResistance });
  return governing(envelopes.map((envelope) => checkOf(largestShear(envelope), 'VEd', resistance)));
};
