import {
  given,
  over,
  plasticSection,
  plus,
  REINFORCED_CONCRETE_WEIGHT,
  soundness,
  step,
  sto0047,
  sto035,
  type Term,
} from '@normcheck/calc';
import { DECKS, findBarSteel } from '@normcheck/catalogue';
import { flagFact, known, type Derivation, type FactDefinitions, type Scope } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { deckNameOf } from '../../parts/deck';
import { deckWeight, sheetShape } from '../../parts/deck-section';
import { connectorOverrides } from '../../soundness/connectors';
import { deckOverrides } from '../../soundness/deck';
import { factorOverrides } from '../../soundness/load-factors';
import { BY_CATALOGUE, BY_STANDARD, overrideFacts, USUAL_MOST, type Override } from '../../soundness/overrides';
import { measured } from '../../soundness/sizes';
import { isUnder, SNIP_METHODS } from '../../soundness/statements';
import { steelOf, steelOverrides } from '../../soundness/steel';
import { USUAL_WORKING_FACTOR } from '../snip/materials';
import { calculatedResistance } from '../sto-035/wet-stage';
import { category, computedConcreteWeight, wetWeights } from '../structure/loads';
import { slabOf } from '../structure/spans';

const isUnderSnip = (scope: Scope): boolean => isUnder(scope, ...SNIP_METHODS);
const isUnder035 = (scope: Scope): boolean => isUnder(scope, 'sto-035');
const isComposite = (scope: Scope): boolean => scope.written('formworkOnly') !== true;

const usualFactors = (factors: Record<string, number>, applies: Override['applies']): Override[] =>
  Object.entries(factors).map(([field, usual]) => ({ field, applies, reference: () => usual }));

const computedWeight: Derivation<Term> = (work) => {
  const { deck, concrete } = work.need({ deck: deckWeight, concrete: computedConcreteWeight });
  return step('g0', plus(deck, concrete), 'kPa');
};

/** In kN/m³: 24 is plain concrete, and 14 about the lightest that reaches a structural class. */
const leastUnitWeight: Derivation<number> = (work) => {
  if (work.read<string>('concrete.weight') !== 'light') return REINFORCED_CONCRETE_WEIGHT - 1;
  return work.scope.gives('concrete.density') ? Math.max(14, work.get('concrete.density') / 100) : 14;
};

const LISTED_EMBOSSMENTS = DECKS.flatMap(({ embossmentArea: area, embossmentSpacing: spacing }) =>
  area && spacing ? [area / spacing] : [],
);

/** The bearing area on a millimetre of web: the profile's own, else the most in the catalogue. */
const listedEmbossments: Derivation<number> = ({ scope }) => {
  const { embossmentArea: area, embossmentSpacing: spacing } = deckNameOf(scope).profile ?? {};
  return area && spacing ? area / spacing : Math.max(...LISTED_EMBOSSMENTS);
};

/** In MPa: about the most that makers publish for embossed and re-entrant sheets. */
const BEST_BOND = { m: 300, k: 0.25, shearStrength: 0.55 };

const usesMethod =
  (method: string) =>
  (scope: Scope): boolean =>
    isUnder035(scope) &&
    isComposite(scope) &&
    !scope.gives('deck.testSeries') &&
    scope.written('longitudinalShearMethod') === method;

const lowerThanStandard = { flatters: 'lower', reference: BY_STANDARD } as const;
const MOMENT = {
  unit: 'kN·m/m',
  flatters: 'higher',
  stated: ['заданный предельный момент настила', 'stated moment of the deck'],
} as const;
const MOMENTS = { plasticMoment: 'top', hoggingMoment: 'bottom' } as const;

export const slabOverrides: FactDefinitions<Element> = {
  ...deckOverrides(sto0047.DECK_DESIGN_STRENGTH, isUnderSnip),
  ...steelOverrides(steelOf('support.steel', 'support.thickness', () => 'shape')),
  ...connectorOverrides('anchors', isUnderSnip),
  ...factorOverrides([
    ...usualFactors(sto0047.LOAD_FACTORS, isUnderSnip),
    {
      field: 'imposed',
      applies: isUnderSnip,
      reference: (work) => sto0047.imposedLoadFactor(work.get('loads.imposed')),
    },
    ...usualFactors(sto035.LOAD_FACTORS, isUnder035),
  ]),
  ...overrideFacts(
    'selfWeight',
    {
      unit: 'kPa',
      flatters: 'lower',
      stated: ['заданный вес плиты', 'stated weight of the slab'],
      reference: ['вес по её размерам', 'the weight that its sizes give'],
    },
    [{ field: 'loads.selfWeight', reference: computedWeight }],
  ),
  ...overrideFacts(
    'unitWeight',
    {
      unit: 'kN/m³',
      flatters: 'lower',
      stated: ['заданный удельный вес бетона', 'stated unit weight of the concrete'],
      reference: ['наименьший вес такого бетона', 'the least for such concrete'],
    },
    [{ field: 'concrete.unitWeight', reference: leastUnitWeight }],
  ),
  ...overrideFacts(
    'constructionLoad',
    { ...lowerThanStandard, unit: 'kPa', stated: ['заданная монтажная нагрузка', 'stated construction load'] },
    [
      {
        field: 'loads.construction',
        applies: isUnderSnip,
        reference: (work) => sto0047.CONSTRUCTION_LOADS[work.readOrTryEach('concreting', ['pump', 'bucket'] as const)],
      },
      {
        field: 'loads.construction',
        applies: isUnder035,
        reference: (work) => sto035.constructionLoad(work.get(wetWeights).concrete),
      },
    ],
  ),
  ...overrideFacts(
    'imposedLoad',
    {
      unit: 'kPa',
      flatters: 'lower',
      stated: ['временная нагрузка', 'imposed load'],
      reference: ['наименьшая по нормам для этой категории', 'the least that a code gives for its category'],
    },
    [
      {
        field: 'loads.imposed',
        reference: (work) => soundness.LEAST_IMPOSED[slabOf(work).loads?.category ?? 'H'],
      },
    ],
  ),
  ...overrideFacts(
    'longTermShare',
    {
      ...lowerThanStandard,
      unit: '',
      stated: ['заданная длительная доля нагрузки', 'stated long-term share of the load'],
    },
    [
      {
        field: 'loads.longTermShare',
        applies: isUnderSnip,
        reference: (work) => sto0047.longTermShare(work.get(category) === 'E'),
      },
      {
        field: 'loads.longTermShare',
        applies: isUnder035,
        reference: (work) => sto035.COMBINATION_FACTORS[work.get(category)].quasiPermanent,
      },
    ],
  ),
  ...overrideFacts(
    'workingFactor',
    {
      unit: '',
      flatters: 'higher',
      stated: ['заданный коэффициент условий работы бетона', 'stated working factor of the concrete'],
      reference: ['значение при длительной нагрузке', 'the factor under long-term load'],
    },
    [
      {
        field: 'concrete.workingFactor',
        applies: (scope) => isUnderSnip(scope) && isComposite(scope),
        reference: () => USUAL_WORKING_FACTOR,
      },
    ],
  ),
  ...overrideFacts(
    'effectiveArea',
    {
      unit: 'mm²/m',
      flatters: 'higher',
      stated: ['площадь настила без выштамповок', 'deck area without the embossments'],
      reference: ['вся площадь настила', 'whole area of the deck'],
    },
    [{ field: 'deck.effectiveArea', applies: isUnder035, reference: (work) => work.get('deck.area') }],
  ),
  ...overrideFacts(
    'plasticAxis',
    {
      unit: 'mm',
      flatters: 'lower',
      stated: ['заданная высота пластической оси', 'stated height of the plastic axis'],
      reference: BY_CATALOGUE,
    },
    [
      {
        field: 'deck.plasticAxis',
        applies: isUnder035,
        reference: (work) => plasticSection(work.get(sheetShape)).axis,
      },
    ],
  ),
  ...overrideFacts(
    'testedMoment',
    { ...MOMENT, reference: ['расчётное значение', 'the calculated figure'] },
    Object.entries(MOMENTS).map(([field, compressed]) => ({
      field: `deck.${field}`,
      applies: isUnder035,
      reference: (work) => work.get(calculatedResistance)(compressed),
    })),
  ),
  'testedMoment.bound': measured('kN·m/m', 'Wpl·fy полного сечения', 'Wpl·fy of the whole section', (work) => {
    const { shape, area, strength } = work.need({
      shape: sheetShape,
      area: 'deck.area',
      strength: 'deck.yieldStrength',
    });
    return sto035.plasticBound(shape, area, sto035.deckYieldStrength(strength));
  }),
  ...overrideFacts(
    'bond',
    {
      unit: 'MPa',
      flatters: 'higher',
      stated: ['заданная характеристика сцепления', 'stated figure for the bond'],
      reference: USUAL_MOST,
    },
    Object.entries(BEST_BOND).map(([field, most]) => ({
      field: `deck.${field}`,
      applies: usesMethod(field === 'shearStrength' ? 'partial-connection' : 'm-k'),
      reference: () => most,
    })),
  ),
  'embossments.given': flagFact(
    'размеры рифов заданы в проекте',
    'the project gives the sizes of the embossments',
    (scope) =>
      known(isComposite(scope) && (scope.gives('deck.embossmentArea') || scope.gives('deck.embossmentSpacing'))),
  ),
  'embossments.stated': measured(
    'mm',
    'площадь рифов на миллиметр стенки',
    'area of the embossments on a millimetre of web',
    (work) => {
      const { area, spacing } = work.need({ area: 'deck.embossmentArea', spacing: 'deck.embossmentSpacing' });
      return step('X', over(given('Arif', area), given('s′', spacing)), 'mm');
    },
  ),
  'embossments.reference': measured('mm', 'значение по каталогу', "the catalogue's figure", listedEmbossments),
  'embossments.onSmoothProfile': flagFact(
    'выштамповка задана для гладкого профиля',
    'a smooth profile is stated to be embossed',
    (scope) =>
      known(
        isComposite(scope) &&
          !scope.gives('deck.testSeries') &&
          deckNameOf(scope).profile?.embossment === 'none' &&
          (scope.written('deck.embossment') ?? 'none') !== 'none',
      ),
  ),
  ...overrideFacts(
    'openings[].barSteel',
    {
      unit: 'MPa',
      flatters: 'higher',
      stated: ['заданное сопротивление стержней усиления', 'stated strength of the added bars'],
      reference: ['сопротивление этого класса, а без класса — А500', 'that of their class, or else of A500'],
    },
    [
      {
        field: 'openings[].barDesignStrength',
        reference: ({ scope }) =>
          (findBarSteel((scope.written('openings[].barClass') as string | undefined) ?? '') ?? findBarSteel('A500'))
            ?.designStrength ?? 0,
      },
    ],
  ),
  screedWeight: measured('kPa', 'вес одной стяжки', 'weight of the screed alone', (work) =>
    soundness.screedWeight(work.get('screedThickness')),
  ),
};
