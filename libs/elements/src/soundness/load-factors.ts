import { given, governing, soundness, type Check } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Derivation, type FactDefinitions, type Work } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { BY_STANDARD, overrideFacts, type Override } from './overrides';

/** `factors` are named within `loadFactors`. */
export const factorOverrides = (factors: readonly Override[]): FactDefinitions<Element> =>
  overrideFacts(
    'loadFactor',
    {
      unit: '',
      flatters: 'lower',
      stated: ['заданный коэффициент надёжности', 'stated load factor'],
      reference: BY_STANDARD,
    },
    [...factors, { field: 'importance', reference: () => 1 }].map((each) => ({
      ...each,
      field: `loadFactors.${each.field}`,
    })),
  );

export const mostUsed = (work: Work, checks: Derivation<Derivation<Check>[]>): Check =>
  governing(work.thoseKnown(work.get(checks).map((check) => () => work.get(check))));

/**
 * The standards write γn into a few formulas only. `checks` are the checks of strength that lack it,
 * and `factor` is the fact that holds it.
 */
export function importanceFacts(factor: string, checks: Derivation<Derivation<Check>[]>): FactDefinitions<Element> {
  const raised: Derivation<Check> = (work) => {
    const worst = mostUsed(work, checks);
    return { demand: soundness.withImportance(worst, work.get(factor)), capacity: given('1', 1), place: worst.place };
  };
  return {
    'importance.isRaised': flagFact(
      'коэффициент ответственности больше 1',
      'the importance factor is above 1',
      (scope) => known((scope.number(factor) ?? 1) > 1),
    ),
    ...checkFacts('importance', raised, '', ['use', 'коэффициент использования с учётом γn', 'utilisation with γn']),
  };
}
