import { impossible, mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { concreteFaults } from '../parts/concrete';
import { barRoomFaults, classFaults } from '../stair-parts/input-checks';
import type { Flight } from '../stair-parts/service';
import { memberFaults } from '../stair-parts/steel-members';
import { impliedCategory } from './stairs/category';

const SHORT_SPAN = text(
  'пролёт короче ступеней, стоящих между опорами',
  'the span is shorter than the steps between its supports',
);

function categoryFaults(scope: Scope<Flight>): FieldFault[] {
  const [stated, implied] = [scope.element.category, impliedCategory(scope)];
  if (stated === undefined || !implied.known || implied.value === stated) return [];
  const message = text(
    `по purpose и building это позиция ${implied.value}; оставьте что-то одно`,
    `purpose and building give the row ${implied.value}; keep one or the other`,
  );
  return [{ field: ['category'], code: 'invalid-value', message }];
}

export function flightFaults(scope: Scope<Flight>): FieldFault[] {
  const { ribs, overallWidth, span = Infinity, steps = 0, tread = 0 } = scope.element;
  const height = ribs ? 'ribs.height' : 'slabThickness';
  return [
    ...concreteFaults(scope),
    ...categoryFaults(scope),
    ...classFaults(scope, ['bars', 'topBars', 'stirrups', 'inserts']),
    ...memberFaults(scope, 'stringers'),
    // The first and the last step may lie over the supports.
    ...(span < (steps - 2) * tread ? [impossible('span', SHORT_SPAN)] : []),
    ...mustFit(scope, 'width', 'overallWidth', 1, 'may-touch'),
    ...mustFit(scope, 'slabThickness', 'ribs.height'),
    ...['topWidth', 'bottomWidth'].flatMap((width) =>
      mustFit(scope, `ribs.${width}`, overallWidth ? 'overallWidth' : 'width', 2),
    ),
    ...['bars', 'topBars'].flatMap((bars) => barRoomFaults(scope, bars, height)),
  ];
}
