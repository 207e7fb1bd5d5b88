import {
  bend,
  checkOf,
  given,
  governing,
  largestHogging,
  largestSagging,
  largestShear,
  niizhb,
  reactionAt,
} from '@normcheck/calc';
import { DECK_MODULUS, runsOver, shortOverhang, sto0047, wetDeflection, wetEnvelope } from '@normcheck/calc';
import type {
  BentSheet,
  Check,
  DeckSection,
  Envelope,
  Flange,
  LimitState,
  Term,
  WetDeflection,
  WetLoads,
} from '@normcheck/calc';
import { webCripplingRow } from '@normcheck/catalogue';
import { localiseDecimals, text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import type { Derivation, Work } from '../../facts/work';
import { loadFactors } from '../../parts/load-factors';
import { bentSheetShape, niizhbSection, ribs, sto0047Section } from '../../parts/deck-section';
import { reportDoubt } from '../../parts/deck-iteration';
import { wetWeights, withPonding } from '../structure/loads';
import { wetLocalLoads } from '../structure/local-loads';
import { deckBearingField, noHogging, slabOf, wetBeam } from '../structure/spans';
import { deckDesignStrength, importanceFactor } from './materials';

export const constructionLoad: Derivation<Term> = (work) =>
  given(
    'qc',
    slabOf(work).loads?.construction ??
      sto0047.CONSTRUCTION_LOADS[work.readOrEach('concreting', ['pump', 'bucket'] as const)],
  );

interface WetStage {
  loads: Derivation<WetLoads>;
  deflection: Derivation<WetDeflection>;
  designEnvelope: Derivation<Envelope>;
  /** The stress in the span, or over a support. */
  stress(compressed: Flange): Derivation<Check>;
}

/** The two Russian methods differ here only in how they reduce the section. */
function wetStage(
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

export const byTables = wetStage(
  sto0047Section,
  { tolerance: sto0047.ITERATION_TOLERANCE, modulus: sto0047.WET_DECK_MODULUS },
  { stress: '(3)', deflection: '(4)' },
);
const byReducedWidth = wetStage(
  niizhbSection,
  { tolerance: niizhb.ITERATION_TOLERANCE, modulus: DECK_MODULUS },
  { stress: '(Б.10)', deflection: '(Б.12)' },
);

export const webCrippling: Derivation<Check> = (work) => {
  const { envelope, shape, strength } = work.need({
    envelope: byTables.designEnvelope,
    shape: bentSheetShape,
    strength: deckDesignStrength,
  });
  const checks = envelope.beam.supports.map((support) => () => {
    const row = webCripplingRow(runsOver(support, shortOverhang(shape)) ? 'inner' : 'end');
    const bearing = work.get(deckBearingField(support));
    const broken = sto0047.outsideCripplingRange(shape, bearing, row).join('; ');
    if (broken)
      work.stop(
        outOfRange(
          text(`формула (5) действует при ${localiseDecimals(broken, 'ru')}`, `formula (5) holds for ${broken}`),
        ),
      );
    return checkOf(envelope.worst(reactionAt(support)), 'R', sto0047.webCrippling(shape, strength, bearing, row));
  });
  return governing(work.some(checks));
};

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
