import {
  bend,
  given,
  largestHogging,
  largestSagging,
  sto0047,
  wetDeflection,
  wetEnvelope,
  type BentSheet,
  type Check,
  type DeckSection,
  type Envelope,
  type Flange,
  type LimitState,
  type Term,
  type WetDeflection,
  type WetLoads,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { reportDoubt } from '../../parts/deck-iteration';
import { loadFactors } from '../../parts/load-factors';
import { wetWeights, withPonding } from '../structure/loads';
import { wetLocalLoads } from '../structure/local-loads';
import { noHogging, slabOf, wetBeam } from '../structure/spans';
import { deckDesignStrength, importanceFactor } from './materials';

export const constructionLoad: Derivation<Term> = (work) =>
  given(
    'qc',
    slabOf(work).loads?.construction ??
      sto0047.CONSTRUCTION_LOADS[work.readOrTryEach('concreting', ['pump', 'bucket'] as const)],
  );

interface WetStage {
  loads: Derivation<WetLoads>;
  deflection: Derivation<WetDeflection>;
  designEnvelope: Derivation<Envelope>;
  /** The stress in the span, or over a support. */
  stress(compressed: Flange): Derivation<Check>;
}

/** The two Russian methods differ here only in how they reduce the section. */
export function wetStage(
  section: Derivation<DeckSection>,
  { tolerance, modulus }: Record<'tolerance' | 'modulus', number>,
  references: Record<'stress' | 'deflection', string>,
): WetStage {
  const bent = (work: Work, compressed: Flange, moment: Term, state: LimitState): BentSheet =>
    reportDoubt(work, bend(work.get(section), compressed, moment, { state, tolerance, reference: references.stress }));
  const deflectionUnder = (work: Work, loads: WetLoads): WetDeflection =>
    wetDeflection(
      wetEnvelope(work.get(wetBeam), loads),
      (compressed, moment) => bent(work, compressed, moment, 'service'),
      modulus,
      references.deflection,
    );

  const loads: Derivation<WetLoads> = (work) => {
    const { weights } = work.need({ weights: wetWeights, wetBeam, section });
    const level = { ...weights, construction: work.get(constructionLoad) };
    return withPonding(work, level, deflectionUnder(work, level).largest, sto0047.PONDING_THRESHOLD, '(2)');
  };
  const designEnvelope: Derivation<Envelope> = (work) => {
    const { steel, wetConcrete, construction } = sto0047.LOAD_FACTORS;
    const factors = loadFactors(work, { steel, wetConcrete, construction });
    const { beam, acting, local } = work.need({ beam: wetBeam, acting: loads, local: wetLocalLoads });
    return wetEnvelope(
      beam,
      { ...acting, local },
      {
        deck: factors.steel,
        concrete: factors.wetConcrete,
        construction: factors.construction,
      },
    );
  };
  return {
    loads,
    designEnvelope,
    deflection: (work) => deflectionUnder(work, work.get(loads)),
    stress: (compressed) => (work) => {
      const envelope = work.get(designEnvelope);
      const moment = compressed === 'top' ? largestSagging(envelope) : (largestHogging(envelope) ?? noHogging(work));
      return {
        demand: bent(work, compressed, moment.force('M'), 'design').largestStress,
        capacity: sto0047.allowedStress(work.get(deckDesignStrength), work.get(importanceFactor)),
        place: moment.place,
      };
    },
  };
}
