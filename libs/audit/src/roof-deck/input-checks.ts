import type { FieldFault } from '../facts/input-checks';
import type { Scope } from '../facts/scope';
import { deckFaults, webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';

export function roofFaults(scope: Scope): FieldFault[] {
  return [
    ...deckFaults(scope),
    ...steelFaults(scope, 'support.steel'),
    ...webDistanceFaults(scope, 'fasteners.webDistance'),
  ];
}
