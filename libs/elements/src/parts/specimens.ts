import { known, numberFact, type Fact, type Scope, type Work } from '@normcheck/facts';
import { missing, type Value } from '@normcheck/rules';

export function specimensOf(work: Work): Scope[] {
  const items = work.scope.items('specimens');
  return items.length > 0 ? items : work.stop(missing('specimens'));
}

export function measured<T extends Value = number>(work: Work, specimen: Scope, field: string): NoInfer<T> {
  return work.useReading(specimen.read(`specimens[].${field}`)) as T;
}

/** One result of every specimen. */
export function resultsOf(work: Work, field: string): number[] {
  return work.needAll(specimensOf(work).map((specimen) => () => measured(work, specimen, field)));
}

export const specimenCount: Fact = numberFact('', 'число образцов', 'number of specimens', (scope) =>
  scope.written('specimens') === undefined ? missing('specimens') : known(scope.items('specimens').length),
);
