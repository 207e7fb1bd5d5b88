import { governing, type Check } from '../check';
import type { Bay } from '../mechanics/beam/beam';
import { probe, type Envelope } from '../mechanics/beam/envelope';
import { itemAt } from '../mechanics/numeric';
import { deckDepth } from '../mechanics/slab-shape';
import { given, greatest, least, minus, over, plus, step, THOUSAND, times, wholePart, type Term } from '../term';
import { barForce, plasticLimit, plasticState, type SaggingSlab, type WorkingBars } from './bending';

/** On each web of a rib, in mm² and mm. */
export interface Embossments {
  area: number;
  spacing: number;
}

export interface DeckAnchorage {
  slab: SaggingSlab;
  pitch: number;
  /** The anchors of one rib, in kN, and every how many ribs they stand. */
  anchors?: { force: Term; interval: number };
  embossments?: Embossments;
  /** The length over which the bottom bars reach their strength. */
  barAnchorage?: Term;
  ownMoment?: Term;
  /** The connection is taken as so strong that only the plastic limit remains. */
  unlimited?: boolean;
}

/** The anchorage length of a bar in tension by SP 63.13330, 10.3.24 and 10.3.25. */
export function barAnchorageLength(bars: WorkingBars, bondFactor: number, tensileStrength: Term): Term {
  const diameter = given('ds', bars.diameter);
  const basic = over(times(bars.strength, diameter), times(4, given('η1', bondFactor), tensileStrength));
  return step('lan', greatest(basic, times(15, diameter), 200), 'mm');
}

/** (24), over `length` of both webs. */
function embossmentForce({ area, spacing }: Embossments, concreteStrength: Term, length: Term): Term {
  const count = step('nrif', wholePart(over(times(2, length), given('s′', spacing))), '');
  return step('Trif', over(times(0.5, concreteStrength, given('Arif', area), count), THOUSAND), 'kN', '(24)');
}

/** The right side of (15) with Mn, at `distance` from the end of the deck. */
export function anchorageResistance(anchorage: DeckAnchorage, distance: number): Term {
  const { slab, anchors, embossments, barAnchorage, ownMoment } = anchorage;
  if (anchorage.unlimited) return plasticLimit(slab);
  const { bars } = slab;
  const fromEnd = given('L', distance);
  const length = bars ? step('L′', greatest(0, minus(fromEnd, given('h', slab.depth))), 'mm') : fromEnd;
  const centre = times(0.5, plasticState(slab).zone);
  const arm = (symbol: string, depth: Term): Term => step(symbol, greatest(0, minus(depth, centre)), 'mm');

  const forces = [
    ...(anchors ? [anchors.interval === 1 ? anchors.force : over(anchors.force, given('n', anchors.interval))] : []),
    ...(embossments ? [embossmentForce(embossments, slab.concreteStrength, length)] : []),
  ];
  const parts = [
    over(times(plus(...forces), arm('zn', deckDepth('h0', slab))), given('bs', anchorage.pitch)),
    ...(ownMoment ? [ownMoment] : []),
  ];
  if (bars && barAnchorage) {
    const developed = step('man', least(1, over(length, barAnchorage)), '');
    parts.push(over(times(developed, barForce('Ns', bars), arm('zs', bars.depth)), THOUSAND));
  }
  return step('Mult', least(step('Man', plus(...parts), 'kN·m/m', '(15)'), plasticLimit(slab)), 'kN·m/m');
}

/** 7.2.2.1: in each end span, at the largest moment, the quarter point and each point load. */
export function anchorageCheck(envelope: Envelope, anchorage: DeckAnchorage): Check {
  const { spans } = envelope.beam;
  const checksIn = (bay: Bay, distanceTo: (x: number) => number, quarter: number): Check[] => {
    const largest = envelope.peak('moment', bay).probe.position - bay.start;
    return [largest, quarter * bay.length, ...envelope.pointLoadsIn(bay)].map((x) => {
      const moment = envelope.worst(probe('moment', bay, x));
      const distance = spans.length === 1 ? Math.min(x, bay.length - x) : distanceTo(x);
      // The search for the largest moment is not exact, and the count of embossments is a step function.
      const capacity = anchorageResistance(anchorage, Math.round(distance));
      return { demand: moment.force('M'), capacity, place: moment.place };
    });
  };
  const last = itemAt(spans, -1);
  return governing([...checksIn(itemAt(spans, 0), (x) => x, 0.25), ...checksIn(last, (x) => last.length - x, 0.75)]);
}
