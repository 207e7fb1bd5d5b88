import { drilledThickness, stackThickness } from '@normcheck/calc';
import {
  calculated,
  factTable,
  flagFact,
  from,
  known,
  numberFact,
  type Building,
  type Compute,
  type FactTable,
} from '@normcheck/facts';
import { deckFacts } from '../parts/deck';
import { deckSectionFacts } from '../parts/deck-section';
import { spanCount } from '../parts/spans';
import { steelFacts } from '../parts/steel';
import { roofCalculations } from './sto-0043/calculations';
import type { RoofDeck } from './sto-0043/loads';
import { thicknessCount } from './sto-0043/one-thickness';

const diaphragmDecks = (building: Building): Set<string | undefined> =>
  new Set(building.ofKind('diaphragm').map(({ element }) => element.roofDeck));

/** A sum of thicknesses. While a term is unknown, the known ones can still prove it too thick. */
function stacked(compute: Compute, least: (number: (fact: string) => number) => number): Compute {
  return (scope) => {
    const reading = compute(scope);
    return reading.known ? reading : { ...reading, bounds: [least((fact) => scope.number(fact) ?? 0), Infinity] };
  };
}

function stackOf(sheets: string, fewestSheets: number): Compute {
  return stacked(
    (scope) => from(scope, [sheets, 'deck.thickness'], stackThickness),
    (number) => fewestSheets * number('deck.thickness'),
  );
}

export const roofFacts: FactTable = factTable<RoofDeck>('roof-deck', {
  ...deckFacts,
  ...deckSectionFacts,
  ...roofCalculations,
  isDiaphragm: flagFact('настил входит в диафрагму', 'a diaphragm names the deck', ({ building, element }) =>
    known(building.survey(diaphragmDecks).has(element.id)),
  ),
  ...steelFacts<RoofDeck>('support.steel', 'support.thickness', ({ element }) =>
    element.support?.shape === 'tube' ? 'sheet' : 'shape',
  ),
  spanCount,
  'project.profileThicknesses': numberFact(
    '',
    'число толщин этого профиля в покрытии',
    'thicknesses of this profile in the roof',
    thicknessCount,
  ),
  'sideLaps.stackThickness': numberFact(
    'mm',
    'толщина пакета листов в стыке',
    'sheets in a side lap, in all',
    stackOf('sideLaps.sheets', 2),
  ),
  'fasteners.stackThickness': numberFact(
    'mm',
    'толщина пакета листов на опоре',
    'sheets on a support, in all',
    stackOf('fasteners.sheets', 1),
  ),
  'fasteners.leastDrilled': calculated(
    'mm',
    'толщина одного листа с опорой',
    'one sheet with the support',
    ['deck.thickness', 'support.thickness'],
    drilledThickness,
  ),
  'fasteners.mostDrilled': numberFact(
    'mm',
    'толщина пакета листов с опорой',
    'all sheets with the support',
    stacked(
      (scope) => from(scope, ['fasteners.stackThickness', 'support.thickness'], drilledThickness),
      (number) => Math.max(number('fasteners.stackThickness'), number('deck.thickness')) + number('support.thickness'),
    ),
  ),
});
