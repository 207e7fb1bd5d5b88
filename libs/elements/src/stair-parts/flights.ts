import { attributed, stairs, type Term } from '@normcheck/calc';
import type { Building, Derivation, Work } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { endReaction } from '../stair-flight/stairs/loads';
import type { Flight } from './service';

/** A flight is listed twice where both its ends name one typical landing. */
function flightsBySupport(building: Building): Map<string, Flight[]> {
  const bySupport = new Map<string, Flight[]>();
  for (const { stated: element } of building.ofKind('stair-flight')) {
    for (const id of [element.upperLanding, element.lowerLanding, element.platform]) {
      if (id !== undefined) bySupport.set(id, [...(bySupport.get(id) ?? []), element]);
    }
  }
  return bySupport;
}

export const flightsOn = ({ scope }: Pick<Work, 'scope'>): Flight[] =>
  scope.building.survey(flightsBySupport).get(scope.element.id) ?? [];

export function ofEachFlight<T>(work: Work, derivation: Derivation<T>): T[] {
  return work.needAll(
    flightsOn(work).map(
      ({ id }) =>
        () =>
          work.inElement(id, 'stair-flight', derivation, missing('id')),
    ),
  );
}

export const flightReactions: Derivation<{ forces: stairs.Combined; width: Term; flight: Flight }[]> = (work) =>
  ofEachFlight(work, withFlight).map(({ forces, width, flight }) => ({
    flight,
    width,
    forces: stairs.mapCombined((each) => attributed(forces[each], flight.id)),
  }));

const withFlight: Derivation<ReturnType<typeof endReaction> & { flight: Flight }> = (work) => ({
  ...work.get(endReaction),
  flight: work.scope.element as Flight,
});
