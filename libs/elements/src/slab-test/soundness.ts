import { given, governing, soundness, sto035, type Check } from '@normcheck/calc';
import { checkFacts, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { unstatedArea } from '../parts/deck';
import { sheetShape, unstatedCentroid } from '../parts/deck-section';
import { BY_CATALOGUE, overrideFacts } from '../soundness/overrides';
import { measured } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { shearLine, specimens, type SlabTest } from './sto-035/results';

/** In MPa: the weakest and the strongest sheet that decks are rolled from. */
const SHEET_STRENGTHS = [230, 550];

/** With the area of the sheet's own sizes, so that a stated one cannot vouch for the result. */
const bestResult: Derivation<Check> = (work) => {
  const { tested, ...slab } = work.need({
    tested: specimens,
    concrete: 'concrete.measuredStrength',
    width: 'width',
    area: () => work.ifKnown(() => work.useReading(unstatedArea(work.scope)) as number) ?? work.get('deck.area'),
  });
  const strength = Math.min(work.readOrTryEach('deck.yieldStrength', SHEET_STRENGTHS), ...SHEET_STRENGTHS.slice(-1));
  return governing(tested.map((specimen) => soundness.testedMoment(specimen, { ...slab, strength })));
};

/** A series divides its loads by the sheet's figures, so it is flattered by the opposite of what flatters a slab. */
const sheetOverrides: FactDefinitions<SlabTest> = {
  ...overrideFacts(
    'deckArea',
    {
      unit: 'mm²/m',
      flatters: 'lower',
      stated: ['заданная площадь настила', 'stated area of the deck'],
      reference: BY_CATALOGUE,
    },
    [{ field: 'deck.area', reference: (work) => work.useReading(unstatedArea(work.scope)) as number }],
  ),
  ...overrideFacts(
    'deckCentroid',
    {
      unit: 'mm',
      flatters: 'higher',
      stated: ['заданная высота центра тяжести', 'stated height of the centroid'],
      reference: BY_CATALOGUE,
    },
    [{ field: 'deck.centroid', reference: unstatedCentroid }],
  ),
  ...overrideFacts(
    'deckMoment',
    {
      unit: 'kN·m/m',
      flatters: 'lower',
      stated: ['заданный предельный момент настила', 'stated moment of the deck'],
      reference: BY_CATALOGUE,
    },
    [
      {
        field: 'deck.plasticMoment',
        reference: (work) => {
          const { shape, area, strength } = work.need({
            shape: sheetShape,
            area: 'deck.area',
            strength: 'deck.yieldStrength',
          });
          return sto035.plasticResistance(shape, area, given('fypm', strength));
        },
      },
    ],
  ),
};

export const slabTestSoundness: FactDefinitions<SlabTest> = {
  ...givenFacts('slab-test', 'deck.yieldStrength', 'method'),
  ...sheetOverrides,
  'line.slope': measured(
    'MPa',
    'коэффициент m по результатам испытаний',
    'm from the results',
    (work) => work.get(shearLine).m,
  ),
  ...checkFacts(
    'result',
    bestResult,
    'kN·m',
    ['stated', 'момент в образце при разрушении', 'moment in a specimen at failure'],
    ['reference', 'наибольший момент по прочности листа и бетона', 'the most that the sheet and the concrete can give'],
  ),
};
