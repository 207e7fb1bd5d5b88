import {
  given,
  governing,
  highest,
  least,
  LoadedBeam,
  over,
  plus,
  stairs,
  step,
  times,
  type Check,
  type Envelope,
  type Loading,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { flightReactions } from '../../stair-parts/flights';
import { deflectionLimit, loadsOn, railing, type ServiceState } from '../../stair-parts/service';
import { beamLimit, designStrength, isPublic, rolled, strengthOf } from '../../stair-parts/steel-members';

const NO_WEAK_AXIS = text(
  'в каталоге нет момента инерции этого профиля относительно слабой оси',
  'the catalogue has no weak-axis inertia for this section',
);
const NO_FLIGHTS = text(
  'Ни один марш не называет эту площадку, поэтому реакции косоуров не учтены.',
  'No flight names this platform, so it carries no stringers.',
);
const TOO_SLENDER = text('таблица В.2 дана для гибкости до 190', 'Table В.2 is given for a slenderness of up to 190');

const factory = (load: Term): stairs.Weight => ({ load, origin: 'factory' });

const plateLoads: Derivation<stairs.Combined> = (work) => {
  const metre = given('b', 1000);
  return loadsOn(
    work,
    [
      factory(
        stairs.plateLine(work.need({ thickness: 'plate.thickness', finishes: 'loads.finishes' }).thickness, metre),
      ),
    ],
    metre,
  );
};

function bentPlate(work: Work, loadOf: (loads: stairs.Combined) => Term): ReturnType<typeof stairs.bentPlate> {
  const { loads, width, thickness } = work.need({ loads: plateLoads, width: 'width', thickness: 'plate.thickness' });
  return stairs.bentPlate(
    thickness,
    given('l', width),
    loadOf(loads),
    work.readOrTryEach('plate.welded', [true, false]),
  );
}

export const plateStress: Derivation<Check> = (work) =>
  work.need({
    demand: () => bentPlate(work, stairs.designLoad).stress,
    capacity: () => stairs.stressLimit(designStrength(work, 'plate', 'sheet', work.get('plate.thickness')), 1),
  });

export const plateDeflection =
  (state: ServiceState): Derivation<Check> =>
  (work) => ({
    demand: bentPlate(work, (loads) => loads[state]).deflection,
    capacity: deflectionLimit(work, given('l', work.get('width')), state),
  });

type Edge = 'side' | 'end';

/** A main beam or the end beam under each combination, once for every place where the flights may stand on it. */
type Placed = Record<keyof stairs.Combined, LoadedBeam>;

/** The plate spans between the main beams, so the end beam carries none of it. */
const uniformLoads =
  (edge: Edge): Derivation<stairs.Combined> =>
  (work) => {
    const { width, thickness, section, fence } = work.need({
      width: 'width',
      thickness: 'plate.thickness',
      section: () => rolled(work, 'beams'),
      fence: railing,
      finishes: 'loads.finishes',
    });
    const strip = edge === 'side' ? over(given('bl', width), 2) : given('b', 0);
    return loadsOn(
      work,
      [stairs.plateLine(thickness, strip), stairs.sectionLine(section.mass)].map(factory).concat(fence),
      strip,
    );
  };

function beamOn(edge: Edge): Derivation<Placed[]> {
  const uniform = uniformLoads(edge);
  return (work) => {
    const { span, loads, flights } = work.need({
      span: edge === 'side' ? 'span' : 'width',
      loads: uniform,
      flights: flightReactions,
    });
    if (flights.length === 0) work.note(NO_FLIGHTS);
    // A flight that does not say where it stands loads both beams.
    const standing = flights.filter(({ flight }) => (flight.platformEdge ?? edge) === edge);
    const gap = Math.min(span, ...standing.map(({ width }) => width.value));
    // Against a post, at the worst place for two equal loads, and with one stringer at midspan.
    const starts =
      standing.length > 0
        ? [0, span / 2 - gap / 4, span / 2, (span - gap) / 2].map((at) => Math.min(at, span - gap))
        : [0];
    return starts.map((start) => {
      const under = (each: keyof stairs.Combined): LoadedBeam => {
        const points: Loading['points'] = standing.flatMap(({ forces }) =>
          [start, start + gap].map((at) => ({ at, force: over(forces[each], 2) })),
        );
        return new LoadedBeam(span, '', [[{ uniform: loads[each], points }]]);
      };
      return { a: under('a'), b: under('b'), frequent: under('frequent'), lasting: under('lasting') };
    });
  };
}

const BEAMS = { side: beamOn('side'), end: beamOn('end') };
export const placedBeams: Derivation<Placed[]> = (work) => Object.values(work.need(BEAMS)).flat();

export const mainBeam: Derivation<Envelope[]> = (work) =>
  work.get(BEAMS.side).flatMap(({ a, b }) => [a.envelope, b.envelope]);

export const beamStrength: Derivation<Check> = (work) => {
  const { beams, section, limit } = work.need({
    beams: placedBeams,
    section: () => rolled(work, 'beams'),
    limit: () => beamLimit(work, 'beams'),
  });
  const { largestMoment } = highest(
    beams.flatMap(({ a, b }) => [a, b]),
    (each) => each.largestMoment.value,
  );
  return { demand: stairs.steelStress(largestMoment.force('MEd'), section.sectionModulus), capacity: limit };
};

export function beamDeflections(work: Work, state: ServiceState): Check[] {
  const { beams, section } = work.need({ beams: placedBeams, section: () => rolled(work, 'beams') });
  return beams.map(({ [state]: beam }) => ({
    demand: beam.deflection('f', given('I', section.inertia), undefined, stairs.STEEL_MODULUS),
    capacity: deflectionLimit(work, given('l', beam.span), state),
  }));
}

export const beamDeflection =
  (state: ServiceState): Derivation<Check> =>
  (work) =>
    governing(beamDeflections(work, state));

export const postSlenderness: Derivation<Term> = (work) => {
  const { section, length } = work.need({ section: () => rolled(work, 'posts'), length: 'posts.length' });
  const inertia =
    section.weakAxisInertia ??
    (section.shape === 'tube' && section.height === section.flangeWidth
      ? section.inertia
      : work.stop(outOfRange(NO_WEAK_AXIS)));
  return stairs.slenderness(length, inertia, section.area);
};

/** The corner where both beams bear hardest. */
export const post: Derivation<Check> = (work) => {
  const { section, length, listed, ...beams } = work.need({
    ...BEAMS,
    section: () => rolled(work, 'posts'),
    length: 'posts.length',
    listed: () => strengthOf(work, 'posts'),
  });
  const reactionOf = (placed: readonly Placed[], each: 'a' | 'b'): Term =>
    highest(placed, (beam) => beam[each].largestShear.value)[each].largestShear.force('Rb');
  const own = over(
    times(stairs.LOAD_FACTORS.general.factory, stairs.sectionLine(section.mass), given('lef', length)),
    1000,
  );
  const totals = (['a', 'b'] as const).map((each) =>
    plus(reactionOf(beams.side, each), reactionOf(beams.end, each), own),
  );
  const slenderness = work.get(postSlenderness);
  if (slenderness.value > stairs.MOST_SLENDER) work.mayBeWorse(TOO_SLENDER);
  const strength =
    listed.value > stairs.STRONGEST_TABULATED_STEEL ? least(listed, stairs.STRONGEST_TABULATED_STEEL) : listed;
  return {
    demand: stairs.postStress(
      step(
        'NEd',
        highest(totals, ({ value }) => value),
        'kN',
      ),
      stairs.bucklingFactor(slenderness, strength),
      section.area,
    ),
    capacity: stairs.stressLimit(strength, work.get(isPublic) ? 0.95 : 1),
  };
};
