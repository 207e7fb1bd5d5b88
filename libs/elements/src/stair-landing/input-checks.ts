import { impossible, mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { concreteFaults } from '../parts/concrete';
import { flightsOn } from '../stair-parts/flights';
import { barRoomFaults, classFaults } from '../stair-parts/input-checks';
import type { Landing } from '../stair-parts/service';
import { memberFaults } from '../stair-parts/steel-members';

const RIBS = ['wallRib', 'frontRib'];
const RIBS_AND_BEAMS = text(
  'площадка опирается либо на свои рёбра, либо на стальные балки',
  'a landing rests either on its own ribs or on steel beams',
);

function fireClassFaults(scope: Scope<Landing>): FieldFault[] {
  const classes = new Set(
    [scope.element, ...flightsOn({ scope })].flatMap(({ building }) => building?.fireClass ?? []),
  );
  const listed = [...classes].join(', ');
  const message = text(
    `у площадки и её маршей разные классы: ${listed}`,
    `the landing and its flights have different classes: ${listed}`,
  );
  return classes.size > 1 ? [{ field: ['building', 'fireClass'], code: 'invalid-value', message }] : [];
}

export function landingFaults(scope: Scope<Landing>): FieldFault[] {
  const { beams, wallRib, frontRib } = scope.element;
  return [
    ...concreteFaults(scope),
    ...fireClassFaults(scope),
    ...classFaults(scope, ['bars', 'topBars', ...RIBS.flatMap((rib) => [`${rib}.bars`, `${rib}.stirrups`])]),
    ...memberFaults(scope, 'beams'),
    ...(beams && (wallRib ?? frontRib) ? [impossible('beams', RIBS_AND_BEAMS)] : []),
    ...['bars', 'topBars'].flatMap((bars) => barRoomFaults(scope, bars, 'slabThickness')),
    ...RIBS.flatMap((rib) => [
      ...mustFit(scope, 'slabThickness', `${rib}.height`),
      ...mustFit(scope, `${rib}.topWidth`, 'width', 2),
      ...barRoomFaults(scope, `${rib}.bars`, `${rib}.height`),
    ]),
  ];
}
