import { given, highest, type Check } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { flightsOn, ofEachFlight } from './flights';
import { imposedLoad } from './service';

/** Whoever is on a flight crosses what it stands on. */
const imposedLoads: Derivation<Check> = (work) => {
  const { own, flights } = work.need({ own: imposedLoad, flights: () => ofEachFlight(work, imposedLoad) });
  return { demand: given('q', highest([own, ...flights], ({ value }) => value).value), capacity: own };
};

/** What a landing and a platform both know of the flights that name them. */
export const flightsAboveFacts: FactDefinitions<Element> = {
  hasFlights: flagFact('на площадку опираются марши', 'flights bear on it', (scope) =>
    known(flightsOn({ scope }).length > 0),
  ),
  ...checkFacts(
    'imposed',
    imposedLoads,
    'kPa',
    ['onFlights', 'нагрузка на её марши', 'that on its flights'],
    ['own', 'временная нагрузка на площадку', 'its imposed load'],
  ),
};
