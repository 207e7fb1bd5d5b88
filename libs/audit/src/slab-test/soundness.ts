import { governing, soundness, type Check } from '@normcheck/calc';
import { checkFacts } from '../facts/checks';
import type { FactDefinitions } from '../facts/fact';
import type { Derivation } from '../facts/work';
import { unstatedArea } from '../parts/deck';
import { specimens, type SlabTest } from './results';

/** In MPa: the weakest and the strongest sheet that decks are rolled from. */
const SHEET_STRENGTHS = [230, 550];

/** With the area of the sheet's own sizes, so that a stated one cannot vouch for the result. */
const bestResult: Derivation<Check> = (work) => {
  const { tested, width, area } = work.need({
    tested: specimens,
    width: 'width',
    area: () => work.optional(() => work.take(unstatedArea(work.scope)) as number) ?? work.get('deck.area'),
  });
  const strength = Math.min(work.readOrEach('deck.yieldStrength', SHEET_STRENGTHS), ...SHEET_STRENGTHS.slice(-1));
  return governing(tested.map((specimen) => soundness.testedMoment(specimen, { width, area, strength })));
};

export const slabTestSoundness: FactDefinitions<SlabTest> = checkFacts(
  'result',
  bestResult,
  'kN·m',
  ['stated', 'момент в образце при разрушении', 'moment in a specimen at failure'],
  ['reference', 'момент при текучести всего листа', 'the moment with the whole sheet yielding'],
);
