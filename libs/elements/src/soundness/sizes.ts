import { given, plus, step, type Term } from '@normcheck/calc';
import {
  checkFacts,
  derived,
  numberFact,
  worked,
  type Derivation,
  type DetailedCheck,
  type Fact,
  type FactDefinitions,
} from '@normcheck/facts';
import type { Element, Unit } from '@normcheck/project';

type Label = readonly [ru: string, en: string];

/** The facts `fit.NAME.needed` and `fit.NAME.room`: what some parts take, and what holds them. */
export function fitFacts(
  name: string,
  check: Derivation<DetailedCheck>,
  needed: Label,
  room: Label,
): FactDefinitions<Element> {
  return checkFacts(`fit.${name}`, check, 'mm', ['needed', ...needed], ['room', ...room]);
}

/** Sizes that follow one another, each by its symbol and its fact. */
export function stacked(sizes: Record<string, string>): Derivation<Term> {
  return (work) =>
    step('Σa', plus(...Object.entries(work.need(sizes)).map(([symbol, size]) => given(symbol, size))), 'mm');
}

/** A fact from a derivation that asks no open question. */
export function measured(unit: Unit, ru: string, en: string, derivation: Derivation<Term | number>): Fact {
  return numberFact(
    unit,
    ru,
    en,
    derived((work) => {
      const found = work.get(derivation);
      return typeof found === 'number' ? found : worked(found);
    }),
  );
}
