import { checkOf, governing, reactionAt, runsOver, shortOverhang, sto0047, type Check } from '@normcheck/calc';
import { webCripplingRow } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { localiseDecimals, text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { bentSheetShape, sto0047Section } from '../../parts/deck-section';
import { deckDesignStrength } from '../snip/materials';
import { wetStage } from '../snip/wet-stage';
import { deckBearingField } from '../structure/spans';

export const byTables = wetStage(
  sto0047Section,
  { tolerance: sto0047.ITERATION_TOLERANCE, modulus: sto0047.WET_DECK_MODULUS },
  { stress: '(3)', deflection: '(4)' },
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
  return governing(work.thoseKnown(checks));
};
