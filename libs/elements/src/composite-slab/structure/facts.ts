import { en1992 } from '@normcheck/calc';
import {
  flagFact,
  from,
  inputOr,
  known,
  numberFact,
  type FactDefinitions,
  type FactReading,
  type Scope,
} from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { deckNameOf, overCatalogue } from '../../parts/deck';
import type { Slab } from '../slab';
import { hasLocalLoads } from './local-loads';

function hasCantilever({ element }: Scope): boolean {
  const { start = 0, end = 0 } = (element as Slab).cantilevers ?? {};
  return start + end > 0;
}

/** The catalogue's embossments describe no other kind that the project puts on the same profile. */
function listedEmbossment(size: 'embossmentArea' | 'embossmentSpacing'): (scope: Scope) => FactReading {
  return (scope) => {
    const { profile } = deckNameOf(scope);
    const stated = scope.written('deck.embossment');
    const isListed = stated === undefined || stated === profile?.embossment;
    const listed = isListed ? profile?.[size] : undefined;
    if (listed === undefined) return missing(`deck.${size}`);
    return known(listed, { errata: profile?.source === 'sto-035' ? ['035-m'] : [] });
  };
}

export const structureFacts: FactDefinitions<Element> = {
  'concrete.density': inputOr('concrete.density', (scope) => from(scope, ['concrete.unitWeight'], en1992.dryDensity)),
  'cantilevers.present': (scope) => known(hasCantilever(scope)),
  longestSpan: numberFact('mm', 'наибольший пролёт', 'longest span', ({ element }) => {
    const { spans } = element as Slab;
    return spans ? known(spans.reduce((longest, span) => Math.max(longest, span))) : missing('spans');
  }),
  hasLocalLoads: flagFact('сосредоточенные или линейные нагрузки', 'point or line loads', (scope) =>
    known(hasLocalLoads(scope)),
  ),
  'deck.embossmentArea': overCatalogue('deck.embossmentArea', listedEmbossment('embossmentArea')),
  'deck.embossmentSpacing': overCatalogue('deck.embossmentSpacing', listedEmbossment('embossmentSpacing')),
};
