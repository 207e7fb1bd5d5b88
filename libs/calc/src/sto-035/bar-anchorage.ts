import { governing, type Check } from '../check';
import type { AnchoredBar } from '../en-1992/anchorage';
import { hoggingSupports, type Bay } from '../mechanics/beam/beam';
import { probe, type Envelope } from '../mechanics/beam/envelope';
import { leastTroughWidth, type Trough } from '../mechanics/deck';
import { zeroOf } from '../mechanics/numeric';
import { given, greatest, least, lookedUp, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

/** cd of Figure 10.10 for bars spaced evenly in a rib. The cover below does not count for a bent bar. */
export function coverInRib(trough: Trough, count: number, diameter: number, cover: number, bent: boolean): Term {
  const beside = over(minus(over(leastTroughWidth(trough), given('ns', count)), given('ds', diameter)), 2);
  return step('cd', bent ? beside : least(given('c', cover), beside), 'mm');
}

export function coverInLayer(spacing: number, diameter: number, cover: number, bent: boolean): Term {
  const beside = over(minus(given('s', spacing), given('ds', diameter)), 2);
  return step('cd', bent ? beside : least(given('c', cover), beside), 'mm');
}

/** The stress that the shear at an end support puts in the bottom bars: EN 1992-1-1 (9.3) with al = d and z = 0.9d. */
export function stressAtEndSupport(shear: Term, area: Term, strength: Term): AnchoredBar['stress'] {
  return step('σsd', least(strength, over(times(greatest(0, shear), THOUSAND), times(0.9, area))), 'MPa');
}

/** How far into `bay`, from one of its ends, some arrangement of the loads makes it hog. */
function hoggingReach(envelope: Envelope, bay: Bay, fromStart: boolean): number {
  const leastMomentAt = (distance: number): number =>
    -envelope.worst(probe('moment', bay, fromStart ? distance : bay.length - distance, -1)).value;
  const distances = Array.from({ length: 41 }, (_, index) => (bay.length * index) / 40);
  const sagging = distances.find((distance) => leastMomentAt(distance) > 0);
  return sagging === undefined ? bay.length : zeroOf(leastMomentAt, 0, sagging);
}

/** A lap is one and a half anchorage lengths, and each of the two bars gives half of it. */
const HALF_LAP = 0.75;

/**
 * The length that top bars need on each side of a support: their full anchorage, and the least one past the farthest
 * point of zero moment, both after a shift of the moment diagram by d. No more is asked than to cross the bay, or to
 * lap with the bars of the next support.
 */
export function topBarLength(
  envelope: Envelope,
  barDepth: Term,
  anchorage: Record<'design' | 'minimum', Term>,
  provided: number,
): Check {
  const supports = hoggingSupports(envelope.beam);
  const checks = supports.flatMap((support) =>
    [support.before, support.after].flatMap((bay): Check[] => {
      if (!bay) return [];
      const span = given('l', bay.length);
      const reach = lookedUp('x0', [span], hoggingReach(envelope, bay, bay === support.after), 'mm');
      const needed = plus(greatest(anchorage.design, plus(reach, anchorage.minimum)), barDepth);
      const meetsOthers = supports.some((other) => other !== support && [other.before, other.after].includes(bay));
      const enough = meetsOthers ? plus(over(span, 2), times(HALF_LAP, anchorage.design)) : span;
      const demand = step('lreq', least(needed, greatest(enough, anchorage.design)), 'mm', '10.7.7');
      return [{ demand, capacity: given('lb', provided), place: { position: support.position } }];
    }),
  );
  return governing(checks);
}
