import { mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { barClassFaults } from '../parts/bars';
import { concreteFaults } from '../parts/concrete';
import { connectorFaults } from '../parts/connectors';
import { deckFaults, webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';
import type { Slab } from './slab';

/** A load that stands off the slab would be lost from the calculation. */
function loadPositionFaults({ spans, cantilevers, pointLoads = [], lineLoads = [] }: Slab): FieldFault[] {
  if (!spans) return [];
  const [from, to] = [0 - (cantilevers?.start ?? 0), spans.reduce((sum, span) => sum + span, cantilevers?.end ?? 0)];
  const message = text(
    `нагрузка выходит за плиту, которая занимает от ${from} до ${to} мм, считая от первой опоры`,
    `the load is off the slab, which runs from ${from} to ${to} mm, measured from the first support`,
  );
  const faultsOf = (field: string, index: number, position: number | undefined, reach: number): FieldFault[] =>
    position === undefined || (position - reach >= from && position + reach <= to)
      ? []
      : [{ field: [field, index, 'position'], code: 'impossible-geometry', message }];
  return [
    ...pointLoads.flatMap(({ position }, index) => faultsOf('pointLoads', index, position, 0)),
    ...lineLoads.flatMap(({ position, direction, length = 0 }, index) =>
      faultsOf('lineLoads', index, position, direction === 'along' ? length / 2 : 0),
    ),
  ];
}

export function slabFaults(scope: Scope<Slab>): FieldFault[] {
  const { element } = scope;
  return [
    ...concreteFaults(scope),
    ...(['mesh', 'topBars', 'bottomBars'] as const).flatMap((bars) => [
      ...barClassFaults([bars, 'class'], element[bars]?.class),
      ...mustFit(scope, `${bars}.cover`, 'thickness'),
    ]),
    ...(element.openings ?? []).flatMap(({ barClass }, index) =>
      barClassFaults(['openings', index, 'barClass'], barClass),
    ),
    ...deckFaults(scope),
    ...steelFaults(scope, 'support.steel'),
    ...connectorFaults(scope, 'anchors'),
    ...webDistanceFaults(scope, 'anchors.webDistance'),
    ...mustFit(scope, 'deck.height', 'thickness'),
    ...mustFit(scope, 'deck.plasticAxis', 'deck.height'),
    ...mustFit(scope, 'mesh.diameter', 'mesh.spacing'),
    ...mustFit(scope, 'topBars.diameter', 'topBars.spacing'),
    ...loadPositionFaults(element),
  ];
}
