import { known, numberFact, type Fact } from '@normcheck/facts';
import { missing } from '@normcheck/rules';

export const spanCount: Fact = numberFact('', 'число пролётов', 'number of spans', (scope) => {
  const spans = scope.written('spans');
  return Array.isArray(spans) ? known(spans.length) : missing('spans');
});
