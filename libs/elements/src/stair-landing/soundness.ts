import { soundness, stairs, type Check } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Compute, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { RESISTANCE, SHEAR } from '../parts/labels';
import { adverseFacts, below, otherThan } from '../soundness/adverse';
import { measured, stacked } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { steelOverrides } from '../soundness/steel';
import { overallWidth } from '../stair-flight/stairs/loads';
import { concrete, memberChecks } from '../stair-parts/concrete-members';
import { flightsOn, ofEachFlight } from '../stair-parts/flights';
import { flightsAboveFacts } from '../stair-parts/flights-above';
import { STEEL_DEFLECTION } from '../stair-parts/labels';
import { designShear, type Flight, type Landing } from '../stair-parts/service';
import {
  barLayerFacts,
  barRowFacts,
  deflectionOverrides,
  leastSteelFacts,
  ribWidth,
  rolledSteel,
  webShearFacts,
  type BarRow,
} from '../stair-parts/soundness';
import { rolled } from '../stair-parts/steel-members';
import { clearSpan, RIBS, slabStrip } from './stairs/checks';
import { flightLoads, frontBeam, landingOf, METRE, stripLoads } from './stairs/loads';

const adverse = adverseFacts<Landing>({
  'environment.aggressiveness': otherThan('none'),
  'beams.steel.elongation': below(15),
});

const RIB_NAMES = ['wallRib', 'frontRib'] as const;

const strip: Derivation<ReturnType<typeof slabStrip>> = (work) => slabStrip(work, 'bars', METRE);

/** The slab between the ribs, as a simple span. */
const betweenRibs = memberChecks({
  member: strip,
  loaded: (work) => work.need({ span: clearSpan, loads: () => stripLoads(work, METRE) }),
});

const rows: Derivation<Record<string, BarRow>> = (work) =>
  Object.fromEntries(
    RIB_NAMES.flatMap((rib) => [
      [`${rib}.bars`, { count: 'count', width: ribWidth(rib) }],
      ...(landingOf(work)[rib]?.stirrups ? [[`${rib}.stirrups`, { count: 'legs', width: ribWidth(rib) }]] : []),
    ]),
  ) as Record<string, BarRow>;

/** The widest first. */
const flightWidths: Derivation<number[]> = (work) =>
  ofEachFlight(work, overallWidth)
    .map(({ value }) => value)
    .sort((first, second) => second - first);

const BEARING: Record<'upperLanding' | 'lowerLanding', Derivation<number>> = {
  upperLanding: (work) => work.get('bearing.upper'),
  lowerLanding: (work) => work.get('bearing.lower'),
};

const longestBearing: Derivation<number> = (work) => {
  const precast = flightsOn(work).filter(({ construction }) => construction === 'precast');
  const ends = precast.flatMap((flight) =>
    Object.entries(BEARING).flatMap(([end, bearing]) =>
      flight[end as keyof typeof BEARING] === work.scope.stated.id
        ? [() => work.inElement(flight.id, 'stair-flight', bearing, missing('id'))]
        : [],
    ),
  );
  return Math.max(0, ...work.needAll(ends));
};

const hasFlightOf =
  (...constructions: Flight['construction'][]): Compute =>
  (scope) =>
    known(flightsOn({ scope }).some(({ construction }) => constructions.includes(construction)));

/** Its bars are not described, so it is taken as plain concrete. */
const ledge: Derivation<Check> = (work) => {
  const { loads, material, width, height } = work.need({
    loads: flightLoads,
    material: concrete,
    width: 'frontRib.ledgeWidth',
    height: 'frontRib.ledgeHeight',
  });
  return {
    demand: soundness.ledgeMoment(stairs.designLoad(loads), width, height),
    capacity: soundness.plainMoment(material, height),
  };
};

export const landingSoundness: FactDefinitions<Landing> = {
  ...givenFacts('stair-landing', 'environment.temperature', 'environment.exposureClass', 'concrete.ageAtLoading'),
  ...givenFacts('stair-landing', 'environment.humidity', ...RIB_NAMES.map((rib) => `${rib}.stirrups.cover`)),
  'flights.exposed': flagFact('марши стоят на открытом воздухе', 'its flights stand in the open', (scope) =>
    known(flightsOn({ scope }).some(({ purpose }) => purpose === 'open' || purpose === 'open-occasional')),
  ),
  aboveLedge: measured('mm', 'высота ребра над полкой', 'depth of the rib above the ledge', (work) => {
    const { rib, ledge } = work.need({ rib: 'frontRib.height', ledge: 'frontRib.ledgeHeight' });
    return rib - ledge;
  }),
  ...adverse,
  'frontRib.insideStirrups': measured(
    'mm',
    'расстояние от грани ребра до внутренней стороны хомута',
    'distance from the face of the rib to the inside of a stirrup',
    stacked({ c: 'frontRib.stirrups.cover', d: 'frontRib.stirrups.diameter' }),
  ),
  ...deflectionOverrides,
  ...flightsAboveFacts,
  ...steelOverrides(rolledSteel('beams')),
  ...leastSteelFacts('slabSteel', () => ({ bars: strip })),
  ...leastSteelFacts('ribSteel', () => ({
    'wallRib.bars': RIBS.wallRib.member,
    'frontRib.bars': RIBS.frontRib.member,
  })),
  ...barRowFacts(rows),
  ...barLayerFacts((work) => work.get('slabThickness')),
  ...webShearFacts('beams', (work) => designShear(work.get(frontBeam))),
  'flights.precast': flagFact(
    'на площадку опираются сборные марши',
    'precast flights bear on it',
    hasFlightOf('precast'),
  ),
  'flights.monolithic': flagFact(
    'к площадке примыкают монолитные марши',
    'monolithic flights meet it',
    hasFlightOf('monolithic'),
  ),
  'flights.seated': flagFact(
    'марши опираются на площадку концами',
    'flights rest their ends on it',
    hasFlightOf('precast', 'steel'),
  ),
  'flights.widest': measured(
    'mm',
    'полная ширина марша',
    'overall width of a flight',
    (work) => work.get(flightWidths)[0] ?? 0,
  ),
  'flights.pair': measured('mm', 'ширина маршей, стоящих рядом', 'width of its flights side by side', (work) => {
    const [first = 0, second = 0] = work.get(flightWidths);
    return first + second;
  }),
  'flights.bearing': measured('mm', 'опирание марша', 'bearing of a flight', longestBearing),
  'beams.flangeWidth': measured(
    'mm',
    'ширина полки площадочной балки',
    'flange width of the landing beam',
    (work) => rolled(work, 'beams').flangeWidth,
  ),
  ...checkFacts(
    'ledge',
    ledge,
    'kN·m/m',
    ['moment', 'момент в полке под маршами', 'moment in the ledge'],
    ['resistance', 'несущая способность без арматуры', 'resistance without bars'],
  ),
  ...checkFacts('betweenRibs.shear', betweenRibs.shear, 'kN', SHEAR, RESISTANCE),
  ...checkFacts('betweenRibs.deflection', betweenRibs.deflection, 'mm', ...STEEL_DEFLECTION),
};
