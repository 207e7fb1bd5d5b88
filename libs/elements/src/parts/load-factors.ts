import { given, recordsSteps, type Term } from '@normcheck/calc';
import type { Work } from '@normcheck/facts';
import { formatNumber, text, type Locale } from '@normcheck/project';

const FACTOR_SYMBOLS = {
  steel: 'γf,n',
  concrete: 'γf,b',
  finishes: 'γf,g',
  imposed: 'γf,p',
  wetConcrete: 'γf,w',
  construction: 'γf,c',
  snow: 'γf,s',
  wind: 'γf,w',
  importance: 'γn',
  permanent: 'γG',
  variable: 'γQ',
};
export type FactorName = keyof typeof FACTOR_SYMBOLS;

export function statedFactor({ scope }: Work, name: FactorName): Term | undefined {
  const stated = scope.written(`loadFactors.${name}`) as number | undefined;
  return stated === undefined ? undefined : given(FACTOR_SYMBOLS[name], stated);
}

/** The project's factors where it sets them, else the usual ones, which are listed as an assumption. */
export function loadFactors<Name extends FactorName>(work: Work, usual: Record<Name, number>): Record<Name, Term> {
  const stated = (work.scope.written('loadFactors') ?? {}) as Partial<Record<Name, number>>;
  const names = Object.keys(usual) as Name[];
  const assumed = names.filter((name) => stated[name] === undefined);
  const listed = (locale: Locale): string =>
    assumed.map((name) => `${FACTOR_SYMBOLS[name]} = ${formatNumber(usual[name], locale)}`).join('; ');
  if (assumed.length > 0 && recordsSteps())
    work.note(
      text(`Принято по умолчанию (loadFactors): ${listed('ru')}.`, `Taken by default (loadFactors): ${listed('en')}.`),
    );
  const factors = names.map((name) => [name, given(FACTOR_SYMBOLS[name], stated[name] ?? usual[name])]);
  return Object.fromEntries(factors) as Record<Name, Term>;
}
