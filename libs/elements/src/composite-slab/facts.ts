import { strengthRatio, toppingArea, toppingDepth } from '@normcheck/calc';
import { cubeStrength } from '@normcheck/catalogue';
import {
  calculated,
  factTable,
  from,
  known,
  numberFact,
  type Building,
  type Compute,
  type FactTable,
} from '@normcheck/facts';
import { text } from '@normcheck/project';
import { barClassFact } from '../parts/bars';
import { deckFacts, deckNameOf, overCatalogue, troughFacts } from '../parts/deck';
import { deckSectionFacts } from '../parts/deck-section';
import { spanCount } from '../parts/spans';
import { steelFacts } from '../parts/steel';
import { anchorFacts } from './anchors';
import { meshFacts } from './mesh';
import { niizhbFacts } from './niizhb-1987/facts';
import { openingFacts } from './openings';
import type { Slab } from './slab';
import { sto0047Facts } from './sto-0047/facts';
import { sto035Facts } from './sto-035/facts';
import { structureFacts } from './structure/facts';

function beamsBySlab(building: Building): Map<string | undefined, string> {
  return new Map(building.ofKind('composite-beam').map(({ element }) => [element.slab, element.id]));
}

// A beam that names the slab outweighs the slab's own flag: the stricter limits then apply.
const actsWithBeam: Compute = (scope) => {
  const beam = scope.building.survey(beamsBySlab).get(scope.element.id);
  if (beam === undefined || scope.written('actsWithBeam') === true) return scope.input('actsWithBeam');
  const note = text(
    `Плита считается работающей совместно с балкой: на неё ссылается балка ${beam}.`,
    `The slab is taken to act with a beam, since beam ${beam} names it.`,
  );
  return known(true, { notes: [note] });
};

export const slabFacts: FactTable = factTable<Slab>('composite-slab', {
  ...deckFacts,
  ...troughFacts,
  ...deckSectionFacts,
  ...structureFacts,
  ...meshFacts,
  ...anchorFacts,
  ...openingFacts,
  ...steelFacts('support.steel', 'support.thickness', () => 'shape'),
  spanCount,
  actsWithBeam,
  toppingDepth: calculated(
    'mm',
    'толщина бетона над настилом',
    'concrete over the deck',
    ['thickness', 'deck.height'],
    toppingDepth,
  ),
  toppingArea: calculated(
    'mm²/m',
    'площадь бетона над настилом',
    'concrete area over the deck',
    ['toppingDepth'],
    toppingArea,
  ),
  'deck.embossment': overCatalogue('deck.embossment', (scope) => deckNameOf(scope).profile?.embossment),
  'deck.strengthRatio': calculated(
    '',
    'отношение fu/fy стали настила',
    'deck steel ratio fu/fy',
    ['deck.ultimateStrength', 'deck.yieldStrength'],
    strengthRatio,
  ),
  'concrete.strength': {
    ...numberFact('MPa', 'класс бетона', 'concrete class', (scope) =>
      from<[string]>(scope, ['concrete.class'], (name) => known(cubeStrength(name) ?? NaN)),
    ),
    prefix: 'B',
  },
  'topBars.class': barClassFact('topBars.class', text('класс надопорной арматуры', 'top bar class')),
  'bottomBars.class': barClassFact('bottomBars.class', text('класс нижней арматуры', 'bottom bar class')),
  ...sto0047Facts,
  ...niizhbFacts,
  ...sto035Facts,
});
