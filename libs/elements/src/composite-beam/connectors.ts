import {
  barLevel,
  centredEdgeDistance,
  connectorCover,
  headClearance,
  heightAboveHaunch,
  leastLargestGap,
  meshLevel,
  projectionAboveDeck,
  sideClearance,
  studRowWidth,
} from '@normcheck/calc';
import {
  calculated,
  derived,
  flagFact,
  from,
  known,
  numberFact,
  worked,
  type Compute,
  type FactDefinitions,
  type FactReading,
} from '@normcheck/facts';
import { text, type Text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { connectorHeight } from '../parts/connectors';
import type { Beam } from './section';
import { mostThatFit } from './structure/connectors';

const MESH_IS_LOWEST = text(
  'Нижней арматурой принята сетка плиты: другой не задано (transverseBars балки, bottomBars плиты).',
  "The slab's mesh is taken as the bottom bars, since no others are given (the beam's transverseBars, the slab's bottomBars).",
);
const NO_BARS = text('в плите нет арматуры', 'the slab has no bars');
const NOT_STUDS = text(
  'размеры упоров в плане известны только для стад-болтов',
  'only studs have a known size in plan',
);

const heightInSlab: Compute<Beam> = (scope) =>
  scope.element.haunch
    ? from(scope, ['connectors.height', 'haunch.depth'], heightAboveHaunch)
    : scope.read('connectors.height');

const clearanceOverBars: Compute<Beam> = (scope) => {
  if (scope.element.transverseBars) {
    const inputs = ['connectors.height', 'connectors.headHeight', 'transverseBars.cover', 'transverseBars.diameter'];
    return from(scope, inputs, (height, head, cover, diameter) =>
      headClearance(height, head, barLevel(cover, diameter)),
    );
  }
  const overSlabBars = (inputs: string[], level: typeof barLevel, notes: Text[] = []): FactReading =>
    from(scope, ['connectors.heightInSlab', 'connectors.headHeight', ...inputs], (height, head, first, second) =>
      worked(headClearance(height, head, level(first, second)), { notes }),
    );
  return from<[boolean, boolean]>(
    scope,
    ['slab.bottomBars.present', 'slab.mesh.omitted'],
    (hasBottomBars, hasNoMesh) => {
      // Bars in troughs that run along the beam do not cross it.
      if (hasBottomBars && scope.element.ribs === 'across') {
        return overSlabBars(['slab.bottomBars.cover', 'slab.bottomBars.diameter'], barLevel);
      }
      if (hasBottomBars && scope.element.ribs === undefined) return scope.read('ribs');
      return hasNoMesh
        ? outOfRange(NO_BARS)
        : overSlabBars(['slab.thickness', 'slab.mesh.cover'], meshLevel, [MESH_IS_LOWEST]);
    },
  );
};

const rowWidth: Compute<Beam> = (scope) =>
  from<[string]>(scope, ['connectors.type'], (type) => {
    if (type !== 'stud') return outOfRange(NOT_STUDS);
    return scope.number('connectors.perRib') === 1
      ? scope.read('connectors.diameter')
      : from(scope, ['connectors.perRib', 'connectors.spacingInRib', 'connectors.diameter'], studRowWidth);
  });

// A centred row is as far from both edges as it can be, so it bounds a row whose place is not given.
const flangeEdgeDistance: Compute<Beam> = (scope) => {
  const given = scope.input('connectors.flangeEdgeDistance');
  if (given.known) return given;
  const centred = from(
    scope,
    ['section.flangeWidth', 'connectors.rowWidth', 'connectors.diameter'],
    centredEdgeDistance,
  );
  if (scope.element.connectors?.overWeb && scope.element.connectors.perRib === 1) return centred;
  return { ...given, bounds: centred.known ? [-Infinity, centred.value as number] : undefined };
};

// So few connectors may have to stand farther apart than their stated spacing.
const largestSpacing: Compute<Beam> = (scope) => {
  const stated = scope.read('connectors.spacing');
  const forced = from(scope, ['span', 'connectors.count', 'connectors.perRib'], leastLargestGap);
  return stated.known && forced.known && forced.value > stated.value ? forced : stated;
};

export const connectorFacts: FactDefinitions<Beam> = {
  'connectors.height': connectorHeight('connectors'),
  'connectors.flangeEdgeDistance': flangeEdgeDistance,
  'connectors.largestSpacing': numberFact(
    'mm',
    'шаг упоров вдоль балки',
    'connector spacing along the beam',
    largestSpacing,
  ),
  'connectors.mostThatFit': numberFact(
    '',
    'число упоров, которое помещается на пролёте',
    'connectors that fit on the span',
    derived((work) => worked(work.get(mostThatFit))),
  ),
  'connectors.heightInSlab': numberFact(
    'mm',
    'высота упора от низа плиты',
    'connector height above the soffit',
    heightInSlab,
  ),
  'connectors.cover': calculated(
    'mm',
    'слой бетона над упором',
    'concrete over the connector',
    ['slab.thickness', 'connectors.heightInSlab'],
    connectorCover,
  ),
  'connectors.projection': calculated(
    'mm',
    'возвышение анкера над настилом',
    'stud projection above the deck',
    ['connectors.heightInSlab', 'slab.deck.height'],
    projectionAboveDeck,
  ),
  'connectors.headClearance': numberFact(
    'mm',
    'расстояние от нижней арматуры до низа головки',
    'height of the head above the bottom bars',
    clearanceOverBars,
  ),
  'connectors.overBottomBars': flagFact('балку пересекает нижняя арматура', 'bottom bars cross the beam', (scope) =>
    scope.element.transverseBars
      ? known(true)
      : from<[boolean]>(scope, ['slab.bottomBars.present'], (hasBars) =>
          known(hasBars && scope.element.ribs !== 'along'),
        ),
  ),
  'connectors.rowWidth': numberFact('mm', 'ширина ряда анкеров', 'width of a row of studs', rowWidth),
  'haunch.sideCover': calculated(
    'mm',
    'защитный слой от грани вута до анкера',
    'side cover in the haunch',
    ['haunch.bottomWidth', 'connectors.rowWidth'],
    (width, row) => sideClearance('cv', width, row),
  ),
  'haunch.topClearance': calculated(
    'mm',
    'расстояние от анкера до грани вута поверху',
    'distance from a stud to the top of the haunch side',
    ['haunch.topWidth', 'connectors.rowWidth'],
    (width, row) => sideClearance('av', width, row),
  ),
};
