import { given, lookedUp } from '@normcheck/calc';
import { derived, worked, type Compute, type FactDefinitions } from '@normcheck/facts';
import type { Flight } from '../stair-parts/service';
import { overallWidth } from './stairs/loads';

/** As many whole spacings as the width holds; where the count is given too, the lesser of the two. */
const countOf =
  (bars: 'bars' | 'topBars'): Compute<Flight> =>
  (scope) => {
    const liesInRibs = bars === 'bars' && scope.stated.ribs !== undefined;
    if (liesInRibs || scope.stated[bars]?.spacing === undefined) return scope.input(`${bars}.count`);
    return derived((work) => {
      const [{ count = Infinity, spacing = NaN } = {}, width] = [scope.element[bars], work.get(overallWidth)];
      // A stated count may have a bar at each edge.
      const held = Math.floor(width.value / spacing) + (count < Infinity ? 1 : 0);
      return worked(lookedUp('n', [width, given('s', spacing)], Math.min(count, Math.max(1, held)), ''));
    })(scope);
  };

export const barCountFacts: FactDefinitions<Flight> = {
  'bars.count': countOf('bars'),
  'topBars.count': countOf('topBars'),
};
