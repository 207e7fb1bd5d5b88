import {
  checkOf,
  deckDepth,
  given,
  governing,
  hoggingResistance,
  largestHogging,
  largestSagging,
  least,
  reactionAt,
  shearCheck,
  sto0047,
  type Check,
  type Term,
} from '@normcheck/calc';
import type { Derivation, DetailedCheck } from '@normcheck/facts';
import { ribs, sto0047Section } from '../../parts/deck-section';
import { NO_TOP_BARS } from '../../parts/labels';
import { anchorage } from '../snip/anchorage';
import { withinLimitingZone } from '../snip/limiting-zone';
import { bearingEnvelope, bendingEnvelope, shearEnvelope } from '../snip/loads';
import { barStrength, concrete, deckStress, importanceFactor, saggingSlab } from '../snip/materials';
import { optionalSupportSection, slabSection } from '../structure/section';
import { deckBearingField, noHogging } from '../structure/spans';

export const deckOwnMoment: Derivation<Term> = (work) => {
  const { slab, section } = work.need({ slab: saggingSlab, section: sto0047Section });
  const { top, bottom } = section.gross;
  return sto0047.deckOwnMoment(Math.min(top, bottom), slab.deckStrength, work.get(importanceFactor));
};

export const bendingWithDeck: Derivation<Check> = (work) => {
  const { envelope, slab, ownMoment } = work.need({
    envelope: bendingEnvelope,
    slab: saggingSlab,
    ownMoment: deckOwnMoment,
  });
  return checkOf(largestSagging(envelope), 'M', withinLimitingZone(work, sto0047.saggingResistance(slab, ownMoment)));
};

export const hogging: Derivation<DetailedCheck> = (work) => {
  const { envelope, section, strengths } = work.need({
    envelope: bendingEnvelope,
    section: optionalSupportSection,
    strengths: concrete,
  });
  const strength = section && barStrength(work, section.bars);
  const resistance =
    section && strength?.value
      ? hoggingResistance(section, strength, strengths.compressiveStrength, '7.2.1.3')
      : given('Mult', 0);
  return {
    ...checkOf(largestHogging(envelope) ?? noHogging(work), 'M', resistance),
    detail: section ? undefined : NO_TOP_BARS,
  };
};

/** Over a support that hogs, the top bars are the tension steel if they are nearer the compressed face than the deck is. */
const inclinedSections: Derivation<(hogs: boolean) => sto0047.InclinedSection> = (work) => {
  const { slab, sizes, overSupport, strengths } = work.need({
    slab: slabSection,
    sizes: ribs,
    overSupport: optionalSupportSection,
    strengths: concrete,
  });
  const toDeck = deckDepth('h0', slab);
  return (hogs) => ({
    depth: slab.depth,
    ribs: sizes,
    isLight: strengths.isLight,
    workingDepth: hogs && overSupport ? least(toDeck, overSupport.bars.depth) : toDeck,
  });
};

export const shear: Derivation<Check> = (work) => {
  const { envelope, sectionAt, strengths, stress, thickness } = work.need({
    envelope: shearEnvelope,
    sectionAt: inclinedSections,
    strengths: concrete,
    stress: deckStress,
    thickness: 'deck.thickness',
  });
  return shearCheck(envelope, 'Q', (hogs) =>
    sto0047.shearResistance(sectionAt(hogs), strengths.tensileStrength, stress, thickness),
  );
};

export const strut: Derivation<Check> = (work) => {
  const { envelope, sectionAt, strengths } = work.need({
    envelope: shearEnvelope,
    sectionAt: inclinedSections,
    strengths: concrete,
  });
  return shearCheck(envelope, 'Q', (hogs) => sto0047.strutResistance(sectionAt(hogs), strengths.compressiveStrength));
};

export const ribCrushing: Derivation<Check> = (work) => {
  const { envelope, sizes, strengths } = work.need({ envelope: bearingEnvelope, sizes: ribs, strengths: concrete });
  const checks = envelope.beam.supports.map((support) => () => {
    const underDeck = deckBearingField(support);
    const bearing = work.get(underDeck === 'support.deckEndBearing' ? 'support.slabBearing' : underDeck);
    return checkOf(
      envelope.worst(reactionAt(support)),
      'R',
      sto0047.crushingResistance(sizes, strengths.compressiveStrength, bearing),
    );
  });
  return governing(work.thoseKnown(checks));
};

export const anchorageWithDeck = anchorage(deckOwnMoment);
