import {
  checkFacts,
  derived,
  factTable,
  flagFact,
  from,
  inputOr,
  known,
  numberFact,
  type Derivation,
  type FactTable,
} from '@normcheck/facts';
import { outOfRange } from '@normcheck/rules';
import { RESISTANCE } from '../parts/labels';
import { concreteFacts, memberChecks, memberFacts } from '../stair-parts/concrete-members';
import { flightsOn, ofEachFlight } from '../stair-parts/flights';
import { STEEL_DEFLECTION, STEEL_STRESS } from '../stair-parts/labels';
import type { Landing } from '../stair-parts/service';
import { steelChecks } from '../stair-parts/steel-members';
import { stirrupFacts } from '../stair-parts/stirrup-facts';
import { flatSlab, isRibbed, masonry, RIBS, slabBending, torsion } from './stairs/checks';
import { frontBeam, NO_FLIGHTS } from './stairs/loads';

const clearWidth: Derivation<number> = (work) => work.get('width');

const widestFlight: Derivation<number> = (work) =>
  flightsOn(work).length > 0 ? Math.max(...ofEachFlight(work, clearWidth)) : work.stop(outOfRange(NO_FLIGHTS));

const beams = steelChecks('beams', frontBeam);

export const landingFacts: FactTable = factTable<Landing>('stair-landing', {
  'building.fireClass': inputOr(
    'building.fireClass',
    derived((work) => {
      const ofFlights = flightsOn(work).find(({ building }) => building?.fireClass)?.building?.fireClass;
      return ofFlights ? known(ofFlights) : work.scope.input('building.fireClass');
    }),
  ),
  atLiftDoor: flagFact(
    'площадка перед лифтом с распашной дверью',
    'a swing lift door opens on the landing',
    ({ element }) => known(Number(element.liftDoorWidth) > 0),
  ),
  isRibbed: flagFact('площадка ребристая', 'the landing has ribs', derived(isRibbed)),
  flightWidth: numberFact('mm', 'ширина марша', 'width of the flight', derived(widestFlight)),
  spareWidth: numberFact(
    'mm',
    'превышение ширины площадки над шириной марша',
    'width of the landing beyond that of the flight',
    (scope) => from(scope, ['width', 'flightWidth'], (width, flight) => known(width - flight)),
  ),
  ...concreteFacts,
  ...checkFacts('slab', slabBending, 'kN·m', ['moment', 'момент в плите', 'moment in the slab'], RESISTANCE),
  ...memberFacts('flat.', flatSlab),
  ...Object.fromEntries(
    Object.entries(RIBS).flatMap(([rib, beam]) =>
      Object.entries({ ...memberFacts(`${rib}.`, memberChecks(beam)), ...stirrupFacts(`${rib}.`, rib, beam) }),
    ),
  ),
  ...checkFacts('frontRib.torsion', torsion, '', ['use', 'коэффициент использования при кручении', 'use in torsion']),
  ...checkFacts('beam', beams.strength, 'MPa', ...STEEL_STRESS),
  ...checkFacts('beamDeflection', beams.deflection, 'mm', ...STEEL_DEFLECTION),
  ...checkFacts('masonry', masonry, '', [
    'use',
    'коэффициент использования кладки при смятии',
    'use of the masonry in bearing',
  ]),
});
