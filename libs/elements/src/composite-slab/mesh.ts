import { barAreaPerMetre, meshDepth, totalMeshArea } from '@normcheck/calc';
import {
  calculated,
  extreme,
  flagFact,
  from,
  inputOr,
  known,
  numberFact,
  type Compute,
  type FactDefinitions,
} from '@normcheck/facts';
import { text, type Element } from '@normcheck/project';
import { barClassFact } from '../parts/bars';

const AREAS = ['mesh.area', 'mesh.crossArea'];

function layerArea(symbol: string, diameter: string, spacing: string): Compute {
  return (scope) =>
    scope.written('mesh.omitted')
      ? known(0)
      : from(scope, [diameter, spacing], (size, step) => barAreaPerMetre(symbol, size, step));
}

export const meshFacts: FactDefinitions<Element> = {
  'mesh.present': flagFact('арматурная сетка', 'mesh', (scope) => known(!scope.written('mesh.omitted'))),
  'mesh.class': barClassFact('mesh.class', text('класс арматуры сетки', 'mesh bar class')),
  'mesh.crossDiameter': inputOr('mesh.crossDiameter', (scope) => scope.read('mesh.diameter')),
  'mesh.crossSpacing': inputOr('mesh.crossSpacing', (scope) => scope.read('mesh.spacing')),
  'mesh.area': numberFact(
    'mm²/m',
    'площадь сетки вдоль гофров',
    'mesh area along the ribs',
    layerArea('As,x', 'mesh.diameter', 'mesh.spacing'),
  ),
  'mesh.crossArea': numberFact(
    'mm²/m',
    'площадь сетки поперёк гофров',
    'mesh area across the ribs',
    layerArea('As,y', 'mesh.crossDiameter', 'mesh.crossSpacing'),
  ),
  'mesh.totalArea': calculated(
    'mm²/m',
    'площадь сетки в двух направлениях',
    'mesh area in both directions',
    AREAS,
    totalMeshArea,
  ),
  'mesh.leastArea': numberFact('mm²/m', 'площадь сетки в одном направлении', 'mesh area in one direction', (scope) =>
    extreme(
      'least',
      AREAS.map((area) => scope.read(area)),
    ),
  ),
  'mesh.largestSpacing': numberFact('mm', 'шаг сетки', 'mesh spacing', (scope) =>
    extreme('largest', [scope.read('mesh.spacing'), scope.read('mesh.crossSpacing')]),
  ),
  'mesh.depth': calculated(
    'mm',
    'расстояние от верха плиты до низа сетки',
    'depth to the underside of the mesh',
    ['mesh.cover', 'mesh.diameter', 'mesh.crossDiameter'],
    meshDepth,
  ),
};
