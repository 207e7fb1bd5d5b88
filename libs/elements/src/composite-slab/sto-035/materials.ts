import { en1992, given, plasticSection, sto035, type Term } from '@normcheck/calc';
import { cylinderStrength } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { sheetShape } from '../../parts/deck-section';
import { bottomBars, isLight, slabSection, type Bars } from '../structure/section';
import { slabOf } from '../structure/spans';

const WHOLE_AREA = text(
  'В Ape учтена вся площадь настила, как в примерах 1 и 2; площадь без выштамповок задаётся в deck.effectiveArea.',
  'Ape is the whole area of the deck, as in Examples 1 and 2; deck.effectiveArea gives it without the embossments.',
);
const TESTED_MOMENT = text(
  'Момент Mpa принят по проекту (deck.plasticMoment) как полученный испытаниями.',
  'Mpa is the project’s (deck.plasticMoment), taken as found by test.',
);

export const concrete: Derivation<en1992.Concrete> = (work) => {
  const { name, lightDensity } = work.need({
    name: () => work.read<string>('concrete.class'),
    lightDensity: () => (work.get(isLight) ? work.get('concrete.density') : undefined),
  });
  return en1992.concrete(cylinderStrength(name) ?? NaN, lightDensity);
};

export const yieldStrength: Derivation<Term> = (work) => sto035.deckYieldStrength(work.get('deck.yieldStrength'));

export const barStrength = ({ steel }: Pick<Bars, 'steel'>): Term =>
  en1992.barDesignStrength(steel.characteristicStrength);

export const effectiveArea: Derivation<number> = (work) => {
  const stated = slabOf(work).deck?.effectiveArea;
  if (stated !== undefined) return stated;
  const embossment = work.scope.read('deck.embossment');
  if (!embossment.known || embossment.value !== 'none') work.note(WHOLE_AREA);
  return work.get('deck.area');
};

/** Undefined unless the project gives it. */
export const testedMoment: Derivation<Term | undefined> = (work) => {
  const stated = slabOf(work).deck?.plasticMoment;
  if (stated === undefined) return undefined;
  work.note(TESTED_MOMENT);
  return given('Mpa', stated);
};

const plasticDeck: Derivation<ReturnType<sto035.SaggingSlab['plasticDeck']>> = (work) => {
  work.citeErrata('035-f');
  return {
    moment:
      work.get(testedMoment) ??
      sto035.plasticResistance(work.get(sheetShape), work.get(effectiveArea), work.get(yieldStrength)),
    axis: slabOf(work).deck?.plasticAxis ?? plasticSection(work.get(sheetShape)).axis,
  };
};

export const saggingSlab: Derivation<sto035.SaggingSlab> = (work) => {
  const { section, bars, ...rest } = work.need({
    section: slabSection,
    bars: bottomBars,
    deckArea: effectiveArea,
    concrete,
    yieldStrength,
  });
  return {
    ...section,
    ...rest,
    bars: bars && { force: sto035.barTension(bars.area, barStrength(bars)), depth: bars.depth },
    plasticDeck: () => work.get(plasticDeck),
  };
};
