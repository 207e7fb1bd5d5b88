import { isDeepStrictEqual } from 'node:util';
import { impossible, type FieldFault, type Scope } from '@normcheck/facts';
import { LIMITS, quote, text, tooMany } from '@normcheck/project';
import { inSameBuilding } from './layout';
import type { Diaphragm } from './plan';

const OFF_THE_BUILDING = text('диафрагма выходит за пределы здания', 'the diaphragm lies beyond the building');
const OFF_THE_DIAPHRAGM = text('отверстие выходит за пределы диафрагмы', 'the opening lies beyond the diaphragm');

function placeFaults({
  direction,
  building = {},
  position = 0,
  width,
  row = 0,
  openings = [],
}: Diaphragm): FieldFault[] {
  const { length = Infinity, spans } = building;
  const extent =
    direction === 'transverse' ? (spans?.reduce((sum, span) => sum + span) ?? Infinity) : direction ? length : Infinity;
  const isOutside = (start = 0, size = 0, whole = Infinity): boolean => start + size > whole + 1e-6;
  return [
    ...(direction === 'transverse' && isOutside(position, width, length)
      ? [impossible('position', OFF_THE_BUILDING)]
      : []),
    ...(direction === 'longitudinal' && spans && row > spans.length + 1 ? [impossible('row', OFF_THE_BUILDING)] : []),
    ...openings.flatMap((each, index): FieldFault[] =>
      isOutside(each.position, each.length, extent) || isOutside(each.offset, each.width, width)
        ? [{ field: ['openings', index], code: 'impossible-geometry', message: OFF_THE_DIAPHRAGM }]
        : [],
    ),
  ];
}

function buildingFaults(scope: Scope<Diaphragm>): FieldFault[] {
  const [neighbours, most] = [inSameBuilding(scope), LIMITS.diaphragmsInBuilding];
  if (neighbours.length > most)
    return neighbours[most] === scope.element
      ? [
          {
            field: ['building'],
            ...tooMany(text('слишком много диафрагм в одном здании', 'diaphragms in one building'), most),
          },
        ]
      : [];
  return (['length', 'frameSpacing', 'spans'] as const).flatMap((field): FieldFault[] => {
    const [own, first] = [
      scope.element.building?.[field],
      neighbours.find(({ building }) => building?.[field] !== undefined),
    ];
    if (own === undefined || !first || isDeepStrictEqual(own, first.building?.[field])) return [];
    const message = text(
      `у диафрагмы ${quote(first.id)} того же здания задано другое значение; разные отсеки различает building.name`,
      `the diaphragm ${quote(first.id)} of the same building has another value; building.name tells blocks apart`,
    );
    return [{ field: ['building', field], code: 'invalid-value', message }];
  });
}

export const diaphragmFaults = (scope: Scope<Diaphragm>): FieldFault[] => [
  ...placeFaults(scope.element),
  ...buildingFaults(scope),
];
