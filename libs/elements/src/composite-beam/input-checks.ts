import { impossible, mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { LIMITS, text, tooMany } from '@normcheck/project';
import { barClassFaults } from '../parts/bars';
import { connectorFaults } from '../parts/connectors';
import { webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';
import { sectionFaults, type Beam } from './section';

function positionFaults(beam: Beam): FieldFault[] {
  const { span = Infinity } = beam;
  const message = text(`нагрузка стоит за пределами пролёта ${span} мм`, `the load is beyond the span of ${span} mm`);
  return (['pointLoads', 'carries'] as const).flatMap((list) =>
    (beam[list] ?? []).flatMap(({ position = 0 }, index): FieldFault[] =>
      position > span ? [{ field: [list, index, 'position'], code: 'impossible-geometry', message }] : [],
    ),
  );
}

function cycleFaults({ element, building }: Scope<Beam>): FieldFault[] {
  let above: readonly Beam[] = [element];
  for (let level = 0; above.length > 0; level++) {
    if (level > LIMITS.beamsOnBeams)
      return [
        { field: ['carries'], ...tooMany(text('слишком много ярусов балок', 'tiers of beams'), LIMITS.beamsOnBeams) },
      ];
    const ids = new Set(above.flatMap(({ carries = [] }) => carries.map(({ beam }) => beam)));
    if (ids.has(element.id))
      return [impossible('carries', text('балка в итоге опирается сама на себя', 'the beam ends up carrying itself'))];
    above = [...ids].flatMap((id) => (building.find(id, 'composite-beam')?.element as Beam | undefined) ?? []);
  }
  return [];
}

export function beamFaults(scope: Scope<Beam>): FieldFault[] {
  // Along the beam the deck may be cut and spread apart, which widens the trough.
  const standsInTrough = scope.element.ribs === 'across' && !scope.element.solidSlab;
  return [
    ...sectionFaults(scope),
    ...positionFaults(scope.element),
    ...cycleFaults(scope),
    ...(['topBars', 'transverseBars'] as const).flatMap((bars) =>
      barClassFaults([bars, 'class'], scope.element[bars]?.class),
    ),
    ...steelFaults(scope, 'steel'),
    ...connectorFaults(scope, 'connectors'),
    ...mustFit(scope, 'connectors.headHeight', 'connectors.height'),
    ...(standsInTrough ? webDistanceFaults(scope, 'connectors.webDistance', 'slab.') : []),
  ];
}
