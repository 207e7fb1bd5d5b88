import { missing } from '@normcheck/rules';
import { known, numberFact, type Fact } from '../facts/fact';

export const spanCount: Fact = numberFact('', 'число пролётов', 'number of spans', (scope) => {
  const spans = scope.written('spans');
  return Array.isArray(spans) ? known(spans.length) : missing('spans');
});
