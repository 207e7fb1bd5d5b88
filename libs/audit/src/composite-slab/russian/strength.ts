import {
  checkOf,
  deckDepth,
  given,
  governing,
  hoggingResistance,
  largestHogging,
  largestSagging,
  least,
} from '@normcheck/calc';
import { reactionAt, shearCheck, sto0047, type Check, type Term } from '@normcheck/calc';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { type DetailedCheck } from '../../facts/checks';
import { NO_TOP_BARS } from '../../facts/labels';
import type { Derivation, Work } from '../../facts/work';
import { ribs, sto0047Section } from '../../parts/deck-section';
import { optionalSupportSection, slabSection } from '../structure/section';
import { deckBearingField, noHogging } from '../structure/spans';
import { bearingEnvelope, bendingEnvelope, shearEnvelope } from './loads';
import { barStrength, concrete, deckStress, importanceFactor, saggingSlab } from './materials';

export const deckOwnMoment: Derivation<Term> = (work) => {
  const { slab, section } = work.need({ slab: saggingSlab, section: sto0047Section });
  const { top, bottom } = section.gross;
  return sto0047.deckOwnMoment(Math.min(top, bottom), slab.deckStrength, work.get(importanceFactor));
};

export const compressionZone: Derivation<Check> = (work) => {
  const { slab, strengths } = work.need({ slab: saggingSlab, strengths: concrete });
  return {
    demand: sto0047.plasticState(slab).zone,
    capacity: sto0047.limitingZone(slab, strengths.isLight, strengths.isLongTerm),
  };
};

const OVER_REINFORCED = text(
  'при x > ξR·h0 сталь может не достичь расчётного сопротивления',
  'with x > ξR·h0 the steel may not reach its design strength',
);

/** The printed resistance. Where the compression zone is too deep, a pass must hold on the concrete's limit as well. */
function withinLimitingZone(work: Work, printed: Term): Term {
  const [{ demand: zone, capacity: limit }, slab] = [work.get(compressionZone), work.get(saggingSlab)];
  const whole = sto0047.plasticState(slab, slab.deckStrength);
  const deepest = printed.value >= whole.moment.value ? whole.zone : zone;
  if (deepest.value <= limit.value) return printed;
  return work.likelyOr('over-reinforced', printed, sto0047.concreteLimit(slab, limit), outOfRange(OVER_REINFORCED));
}

export const bendingWithDeck: Derivation<Check> = (work) => {
  const { envelope, slab, ownMoment } = work.need({
    envelope: bendingEnvelope,
    slab: saggingSlab,
    ownMoment: deckOwnMoment,
  });
  return checkOf(largestSagging(envelope), 'M', withinLimitingZone(work, sto0047.saggingResistance(slab, ownMoment)));
};

export const bendingWithoutDeck: Derivation<Check> = (work) => {
  const { envelope, slab } = work.need({ envelope: bendingEnvelope, slab: saggingSlab });
  return checkOf(largestSagging(envelope), 'M', withinLimitingZone(work, sto0047.plasticState(slab).moment));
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
  return governing(work.some(checks));
};
