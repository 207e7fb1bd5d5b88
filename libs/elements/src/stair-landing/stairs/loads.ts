import { given, greatest, least, over, plus, stairs, step, times, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { flightReactions } from '../../stair-parts/flights';
import { loadsOn, origin, type Landing } from '../../stair-parts/service';
import { rolled } from '../../stair-parts/steel-members';

export const landingOf = ({ scope }: Work): Landing => scope.element as Landing;

export const NO_FLIGHTS = text(
  'ни один марш не называет эту площадку в upperLanding или lowerLanding',
  'no flight names this landing as its upperLanding or lowerLanding',
);

export type RibName = 'wallRib' | 'frontRib';

export const METRE = given('b', 1000);

export function ribSizes(work: Work, rib: RibName): stairs.Rib {
  return work.need({ height: `${rib}.height`, bottomWidth: `${rib}.bottomWidth`, topWidth: `${rib}.topWidth` });
}

/** A strip of the slab, with `more` along it. */
export function stripLoads(work: Work, width: Term, more: readonly Term[] = []): stairs.Combined {
  const { thickness, made } = work.need({ thickness: 'slabThickness', made: origin, finishes: 'loads.finishes' });
  const slab = stairs.concreteLine('g0', times(given('hf', thickness), width));
  const stated = landingOf(work).loads?.railing;
  const fence: stairs.Weight[] = stated ? [{ load: given('gr', stated), origin: 'factory' }] : [];
  return loadsOn(work, [...[slab, ...more].map((load) => ({ load, origin: made })), ...fence], width);
}

/** In kN/m. As in 2.2.3, the gaps between the flights are loaded too. */
export const flightLoads: Derivation<stairs.Combined> = (work) => {
  const { flights, span } = work.need({ flights: flightReactions, span: 'span' });
  if (flights.length === 0) work.mayBeWorse(NO_FLIGHTS);
  return stairs.mapCombined((each) => {
    if (flights.length === 0) return given('qfl', 0);
    const perWidth = flights.map(({ forces, width }) => over(forces[each], width));
    return step(
      'qfl',
      times(1000, greatest(...perWidth, over(plus(...flights.map(({ forces }) => forces[each])), given('l', span)))),
      'kN/m',
    );
  });
};

function spanning(own: Derivation<stairs.Combined>, carriesFlights: boolean): Derivation<stairs.LoadedSpan> {
  return (work) => {
    const { span, loads, flights } = work.need({
      span: 'span',
      loads: own,
      flights: carriesFlights ? flightLoads : () => undefined,
    });
    return {
      span: given('l', span),
      loads: flights ? stairs.mapCombined((each) => plus(loads[each], flights[each])) : loads,
    };
  };
}

const halfWidth = (work: Work): Term => over(given('bl', work.get('width')), 2);

const ribLoads =
  (rib: RibName): Derivation<stairs.Combined> =>
  (work) => {
    const { sizes, thickness, width, ledge } = work.need({
      sizes: () => ribSizes(work, rib),
      thickness: 'slabThickness',
      width: halfWidth,
      ledge: () =>
        rib === 'frontRib' ? work.need({ width: 'frontRib.ledgeWidth', height: 'frontRib.ledgeHeight' }) : undefined,
    });
    const area = plus(
      stairs.ribArea(sizes, thickness),
      ...(ledge ? [times(given('bp', ledge.width), given('hp', ledge.height))] : []),
    );
    return stripLoads(work, width, [stairs.concreteLine('grib', area)]);
  };

export const [wallRib, frontRib] = [spanning(ribLoads('wallRib'), false), spanning(ribLoads('frontRib'), true)];

export const frontBeam = spanning(
  (work) => stripLoads(work, halfWidth(work), [stairs.sectionLine(rolled(work, 'beams').mass)]),
  true,
);

/** The edge of a slab that spans from wall to wall, which alone carries the flights. */
export const edgeStripWidth: Derivation<Term> = (work) => {
  const { width, span } = work.need({ width: 'width', span: 'span' });
  return step('beff', least(given('bl', width), over(given('l', span), 3)), 'mm');
};

export const edgeStrip = spanning((work) => stripLoads(work, work.get(edgeStripWidth)), true);
