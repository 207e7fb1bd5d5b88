import {
  concreteWeight,
  concreteWeightWithin,
  freshConcreteWeight,
  given,
  pondingLoad,
  REINFORCED_CONCRETE_WEIGHT,
  type FloorLoads,
  type Term,
  type WetLoads,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { formatNumber, inEachLocale, text, type Locale } from '@normcheck/project';
import { deckWeight, ribs } from '../../parts/deck-section';
import type { Slab } from '../slab';
import { patches } from './local-loads';
import { isLight } from './section';
import { slabOf } from './spans';

const USUAL_WEIGHT = text(
  'Удельный вес железобетона принят 25 кН/м³ (concrete.unitWeight); бетонная смесь на 1 кН/м³ тяжелее.',
  'Reinforced concrete is taken at 25 kN/m³ (concrete.unitWeight); the wet mix is 1 kN/m³ heavier.',
);

export const unitWeight: Derivation<number> = (work) => {
  if (slabOf(work).concrete?.unitWeight !== undefined || work.get(isLight)) return work.get('concrete.unitWeight');
  work.note(USUAL_WEIGHT);
  return REINFORCED_CONCRETE_WEIGHT;
};

export const computedConcreteWeight: Derivation<Term> = (work) => {
  const { depth, sizes, weight } = work.need({ depth: 'thickness', sizes: ribs, weight: unitWeight });
  return concreteWeight(depth, sizes, weight);
};

export const hardenedWeight: Derivation<Term> = (work) => {
  const stated = slabOf(work).loads?.selfWeight;
  if (stated === undefined) return work.get(computedConcreteWeight);
  const deck = work.get(deckWeight);
  const computed = work.ifKnown(() => work.get(computedConcreteWeight));
  const comparison = (locale: Locale): string =>
    computed
      ? `; ${text('по размерам', 'the sizes give')[locale]} ${formatNumber(computed.value + deck.value, locale, 3)} ${text('кПа', 'kPa')[locale]}`
      : '';
  work.note(
    text(`Вес плиты принят по проекту${comparison('ru')}.`, `The slab's weight is the project's${comparison('en')}.`),
  );
  return concreteWeightWithin(stated, deck);
};

export const floorLoads: Derivation<FloorLoads> = (work) => {
  const { finishes, imposed, ...rest } = work.need({
    deck: deckWeight,
    concrete: hardenedWeight,
    finishes: 'loads.finishes',
    imposed: 'loads.imposed',
    patches,
  });
  return { ...rest, finishes: given('gf', finishes), imposed: given('pn', imposed) };
};

/** The deck and its fresh concrete. */
export const wetWeights: Derivation<WetLoads> = (work) => {
  const { deck, hardened, weight } = work.need({ deck: deckWeight, hardened: hardenedWeight, weight: unitWeight });
  return { deck, concrete: freshConcreteWeight(hardened, weight) };
};

/** Adds the concrete that fills the sag, if the sag is above `threshold`. */
export function withPonding(work: Work, loads: WetLoads, sag: Term, threshold: number, reference: string): WetLoads {
  if (sag.value > threshold) return { ...loads, ponding: pondingLoad(sag, work.get(unitWeight), reference) };
  work.note(
    inEachLocale((locale) => {
      const [found, limit] = [formatNumber(sag.value, locale, 3), formatNumber(threshold, locale)];
      return locale === 'ru'
        ? `Дополнительный вес бетона от прогиба настила не учитывается: прогиб ${found} мм не больше ${limit} мм.`
        : `Ponding is left out: the deflection of ${found} mm is no more than ${limit} mm.`;
    }),
  );
  return loads;
}

export type Category = NonNullable<NonNullable<Slab['loads']>['category']>;

/** While the category is not given, those with the least and the largest factors stand for all. */
export const category: Derivation<Category> = (work) => work.readOrTryEach<Category>('loads.category', ['G', 'E']);

const OWN_WEIGHT_DEFLECTS = text(
  'Плита бетонируется на временных опорах, поэтому в прогиб входит и её собственный вес.',
  'The slab is cast on props, so its own weight deflects it too.',
);

/** What a combination for deflection says of the slab's own weight: an unpropped deck has carried it already. */
export const ownWeightInDeflection: Derivation<{ deck?: null; concrete?: null }> = (work) => {
  if (!work.readOrTryEach('propped', [false, true])) return { deck: null, concrete: null };
  work.note(OWN_WEIGHT_DEFLECTS);
  return {};
};
