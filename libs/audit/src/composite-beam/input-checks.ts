import { mustFit, type FieldFault } from '../facts/input-checks';
import type { Scope } from '../facts/scope';
import { connectorFaults } from '../parts/connectors';
import { webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';
import { sectionFaults, type Beam } from './section';

export function beamFaults(scope: Scope<Beam>): FieldFault[] {
  // Along the beam the deck may be cut and spread apart, which widens the trough.
  const standsInTrough = scope.element.ribs === 'across' && !scope.element.solidSlab;
  return [
    ...sectionFaults(scope),
    ...steelFaults(scope, 'steel'),
    ...connectorFaults(scope, 'connectors'),
    ...mustFit(scope, 'connectors.headHeight', 'connectors.height'),
    ...(standsInTrough ? webDistanceFaults(scope, 'connectors.webDistance', 'slab.') : []),
  ];
}
