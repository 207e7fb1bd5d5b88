import { given, plus, soundness, step, sto0043, type Term } from '@normcheck/calc';
import { findRoofSheet } from '@normcheck/catalogue';
import { flagFact, known, type Derivation, type FactDefinitions, type Scope } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { deckNameOf, listedProfile } from '../../parts/deck';
import { deckWeight } from '../../parts/deck-section';
import { deckOverrides } from '../../soundness/deck';
import { factorOverrides } from '../../soundness/load-factors';
import { BY_STANDARD, overrideFacts } from '../../soundness/overrides';
import { measured } from '../../soundness/sizes';
import { steelOf, steelOverrides } from '../../soundness/steel';
import { nailShear, nailTension, screwShear, sheetStrength, USUAL_WASHER_SIZE } from '../sto-0043/fastener-strength';
import { roofOf } from '../sto-0043/loads';

const isNail = (scope: Scope): boolean => scope.written('fasteners.type') === 'nail';
const hasSnow = (scope: Scope): boolean => scope.gives('loads.snow') || scope.gives('loads.layers');

/** Elsewhere a maker's value counts only if it is the lower, and so cannot flatter. */
function isInDiaphragm(scope: Scope): boolean {
  const reading = scope.read('isDiaphragm');
  return reading.known && reading.value === true;
}

/** A maker's value may stand in for the washer and the support, so those that are not given cannot be asked for. */
const calculatedTension: Derivation<Term> = (work) => {
  if (isNail(work.scope)) return work.get(nailTension);
  const { diameter, thickness, strength } = work.need({
    diameter: 'fasteners.diameter',
    thickness: 'deck.thickness',
    strength: sheetStrength,
  });
  const base = work.ifKnown(() =>
    work.need({ thickness: 'support.thickness', strength: 'support.steel.ultimateStrength' }),
  );
  return sto0043.screwTensionByEurocode({
    diameter,
    perRib: 1,
    washer: roofOf(work).fasteners?.washerDiameter ?? USUAL_WASHER_SIZE,
    sheet: { thickness, strength },
    base: base ?? { thickness: 12, strength: 370 },
  });
};

/** The largest A and ko in Table 3. */
const BEST_WEB = { local: 29.6, bending: 3.66 };

const webFactor =
  (name: keyof typeof BEST_WEB): Derivation<number> =>
  (work) => {
    const profile = listedProfile(work.scope);
    return ((profile && findRoofSheet(profile.name, work.get('deck.thickness'))?.webFactors) ?? BEST_WEB)[name];
  };

/** In kPa: the snow of the lightest district of SP 20, which is also its load for upkeep. */
const LEAST_ROOF_LOAD = 0.5;

export const roofOverrides: FactDefinitions<Element> = {
  ...deckOverrides(sto0043.DESIGN_STRENGTH, () => true),
  ...steelOverrides(
    steelOf('support.steel', 'support.thickness', (scope) =>
      scope.written('support.shape') === 'tube' ? 'sheet' : 'shape',
    ),
  ),
  ...factorOverrides(
    Object.entries(sto0043.LOAD_FACTORS).map(([field, usual]) => ({
      field,
      applies: field === 'wind' ? undefined : hasSnow,
      reference: () => usual,
    })),
  ),
  'deck.weight': measured('kPa', 'вес одного настила', 'weight of the deck alone', deckWeight),
  'loads.least': measured(
    'kPa',
    'вес настила с наименьшей снеговой нагрузкой',
    'the deck with the least snow',
    (work) => step('q,min', plus(work.get(deckWeight), given('S0', LEAST_ROOF_LOAD)), 'kPa'),
  ),
  ...overrideFacts(
    'shapeFactor',
    {
      unit: '',
      flatters: 'lower',
      stated: ['заданный коэффициент формы μ', 'stated shape factor μ'],
      reference: ['μ ската без снегового мешка', 'that of a plain slope'],
    },
    [
      {
        field: 'loads.snow.driftFactor',
        reference: (work) => soundness.plainShapeFactor(work.readOrTryEach('slope', [0, 60])),
      },
    ],
  ),
  ...overrideFacts(
    'makers',
    {
      unit: 'kN',
      flatters: 'higher',
      stated: ['несущая способность крепления по данным изготовителя', "the maker's resistance of a fastener"],
      reference: ['расчётное значение', 'the calculated figure'],
    },
    [
      {
        field: 'fasteners.tensionResistance',
        applies: (scope) => !isNail(scope) || isInDiaphragm(scope),
        reference: calculatedTension,
      },
      {
        field: 'fasteners.shearResistance',
        applies: isInDiaphragm,
        reference: (work) => work.get(isNail(work.scope) ? nailShear : screwShear),
      },
    ],
  ),
  ...overrideFacts(
    'webFactor',
    {
      unit: '',
      flatters: 'higher',
      stated: ['заданный коэффициент стенки', 'stated factor of the web'],
      reference: BY_STANDARD,
    },
    [
      { field: 'deck.webFactors.A', reference: webFactor('local') },
      { field: 'deck.webFactors.ko', reference: webFactor('bending') },
    ],
  ),
  'deck.hasUnlistedStep': flagFact(
    'уступ задан для профиля с плоской стенкой',
    'a step is stated for a profile with plain webs',
    (scope) => {
      const { profile } = deckNameOf(scope);
      return known(scope.gives('deck.webStep') && profile !== undefined && !profile.webStep);
    },
  ),
};
