import { DECK_MODULUS, governing, largestShear, niizhb, sto0047, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { niizhbSection, ribs } from '../../parts/deck-section';
import { deckDesignStrength, importanceFactor } from '../snip/materials';
import { wetStage } from '../snip/wet-stage';
import { wetBeam } from '../structure/spans';

const byReducedWidth = wetStage(
  niizhbSection,
  { tolerance: niizhb.ITERATION_TOLERANCE, modulus: DECK_MODULUS },
  { stress: '(Б.10)', deflection: '(Б.12)' },
);

const [niizhbSpanStress, niizhbSupportStress] = [byReducedWidth.stress('top'), byReducedWidth.stress('bottom')];

export const niizhbStress: Derivation<Check> = (work) => {
  const inSpan = work.get(niizhbSpanStress);
  return work.get(wetBeam).bays.length > 1 ? governing([inSpan, work.get(niizhbSupportStress)]) : inSpan;
};

export const niizhbShear: Derivation<Check> = (work) => {
  const { envelope, sizes, thickness } = work.need({
    envelope: byReducedWidth.designEnvelope,
    sizes: ribs,
    thickness: 'deck.thickness',
  });
  const shear = largestShear(envelope);
  return {
    demand: niizhb.webShearStress(shear.force('Q'), sizes, thickness),
    capacity: sto0047.allowedStress(work.get(deckDesignStrength), work.get(importanceFactor)),
    place: shear.place,
  };
};

export const niizhbDeflection: Derivation<Check> = (work) => {
  const { beam, loads, solved } = work.need({
    beam: wetBeam,
    loads: byReducedWidth.loads,
    solved: byReducedWidth.deflection,
  });
  return niizhb.deckDeflection(beam, loads, solved);
};
