import { given, governing, highest, type Check, type Term } from '@normcheck/calc';
import { checkFacts, derived, flagFact, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { adverseFacts, below } from '../soundness/adverse';
import { fitFacts, measured } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { steelOf, steelOverrides } from '../soundness/steel';
import { flightOf, overallWidth } from '../stair-flight/stairs/loads';
import { ofEachFlight } from '../stair-parts/flights';
import { flightsAboveFacts } from '../stair-parts/flights-above';
import { STEEL_DEFLECTION } from '../stair-parts/labels';
import type { Flight, Platform } from '../stair-parts/service';
import { deflectionOverrides, rolledSteel, webShearFacts } from '../stair-parts/soundness';
import { needsComfort } from '../stair-parts/steel-members';
import { beamDeflection, placedBeams, plateDeflection, postSlenderness } from './stairs/checks';
import { frequency, looseBeam } from './stairs/stability';

const adverse = adverseFacts<Platform>(
  Object.fromEntries(['plate', 'beams', 'posts'].map((part) => [`${part}.steel.elongation`, below(15)])),
);

const standing: Derivation<{ width: Term; edge: Flight['platformEdge'] }> = (work) => ({
  width: work.get(overallWidth),
  edge: flightOf(work).platformEdge,
});

/** A flight that does not say where it stands needs room on one of the beams. */
const flightRoom: Derivation<Check> = (work) => {
  const { flights, ...sides } = work.need({ flights: () => ofEachFlight(work, standing), side: 'span', end: 'width' });
  return governing([
    { demand: given('bfl', 0), capacity: given('l', sides.end) },
    ...flights.map(({ width, edge }) => ({
      demand: width,
      capacity: given('l', edge ? sides[edge] : Math.max(sides.side, sides.end)),
    })),
  ]);
};

/** Ahead of a flight, people need as much room as they have on it. */
const roomAhead: Derivation<Check> = (work) => {
  const { flights, span, width } = work.need({
    flights: () => ofEachFlight(work, standing),
    span: 'span',
    width: 'width',
  });
  const ahead = { end: span, side: width };
  return governing([
    { demand: given('bfl', 0), capacity: given('l', span) },
    ...flights.map(({ width: demand, edge }) => ({
      demand,
      capacity: given('l', edge ? ahead[edge] : Math.max(span, width)),
    })),
  ]);
};

const concreteBearing: Derivation<number> = (work) =>
  flightOf(work).construction === 'precast' ? Math.min(work.get('bearing.upper'), work.get('bearing.lower')) : 0;

const wholeRise: Derivation<number> = (work) => flightOf(work).totalRise ?? work.get('rise');

const largestShear: Derivation<Term> = (work) =>
  highest(
    work.get(placedBeams).flatMap(({ a, b }) => [a.largestShear, b.largestShear]),
    ({ value }) => value,
  ).force('VEd');

export const platformSoundness: FactDefinitions<Platform> = {
  ...adverse,
  ...deflectionOverrides,
  ...flightsAboveFacts,
  ...steelOverrides(
    steelOf('plate.steel', 'plate.thickness', () => 'sheet'),
    rolledSteel('beams'),
    rolledSteel('posts'),
  ),
  ...webShearFacts('beams', largestShear),
  ...fitFacts(
    'flight',
    flightRoom,
    ['полная ширина марша', 'overall width of a flight'],
    ['длина балки, на которую он опирается', 'length of the beam that it bears on'],
  ),
  ...fitFacts(
    'ahead',
    roomAhead,
    ['полная ширина марша', 'overall width of a flight'],
    ['глубина площадки перед ним', 'depth of the platform ahead of it'],
  ),
  'flights.bearing': measured('mm', 'опирание сборного марша', 'bearing of a precast flight', (work) =>
    Math.max(0, ...ofEachFlight(work, concreteBearing)),
  ),
  'flights.rise': measured('mm', 'подъём лестницы к площадке', 'rise of the stair to the platform', (work) =>
    Math.max(0, ...ofEachFlight(work, wholeRise)),
  ),
  'posts.slenderness': measured('', 'гибкость стойки', 'slenderness of a post', postSlenderness),
  ...givenFacts('steel-platform', 'plate.welded'),
  ...checkFacts(
    'looseBeam',
    looseBeam,
    'MPa',
    ['stress', 'напряжение в балке', 'stress in a beam'],
    ['resistance', 'предел по устойчивости без раскрепления', 'the limit by buckling, with no restraint'],
  ),
  frequency: measured('Hz', 'первая частота колебаний балки', 'first frequency of a beam', frequency),
  needsComfort: flagFact(
    'действует предел прогиба при частом сочетании',
    'the limit under the frequent load applies',
    derived(needsComfort),
  ),
  ...checkFacts(
    'frequent.plate',
    plateDeflection('frequent'),
    'mm',
    ['value', 'прогиб настила при частом сочетании', 'deflection of the plate under the frequent load'],
    STEEL_DEFLECTION[1],
  ),
  ...checkFacts(
    'frequent.beam',
    beamDeflection('frequent'),
    'mm',
    ['value', 'прогиб балки при частом сочетании', 'deflection of a beam under the frequent load'],
    STEEL_DEFLECTION[1],
  ),
};
