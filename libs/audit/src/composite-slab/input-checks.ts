import { CONCRETE_CLASS_NAMES, cubeStrength } from '@normcheck/catalogue';
import { mustFit, unknownDesignation, type FieldFault } from '../facts/input-checks';
import type { Scope } from '../facts/scope';
import { barClassFaults } from '../parts/bars';
import { connectorFaults } from '../parts/connectors';
import { deckFaults, webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';
import type { Slab } from './facts';

export function slabFaults(scope: Scope<Slab>): FieldFault[] {
  const { element } = scope;
  const concreteClass = element.concrete?.class;
  const isKnownClass = concreteClass === undefined || cubeStrength(concreteClass) !== undefined;
  return [
    ...(isKnownClass ? [] : [unknownDesignation(['concrete', 'class'], concreteClass, CONCRETE_CLASS_NAMES)]),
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
  ];
}
