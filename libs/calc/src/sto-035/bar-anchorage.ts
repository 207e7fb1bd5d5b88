import { governing, type Check } from '../check';
import type { AnchoredBar } from '../en-1992/anchorage';
import { hoggingSupports, type Bay } from '../mechanics/beam/beam';
import { hoggingAt, probe, type Envelope, type Outcome } from '../mechanics/beam/envelope';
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

/** How far into `bay` the hogging moment at one of its ends reaches. */
function hoggingReach(hogging: Outcome, bay: Bay, fromStart: boolean): number {
  const momentAt = (distance: number): number =>
    hogging.alongside(probe('moment', bay, fromStart ? distance : bay.length - distance)).value;
  const distances = Array.from({ length: 41 }, (_, index) => (bay.length * index) / 40);
  const sagging = distances.find((distance) => momentAt(distance) > 0);
  return sagging === undefined ? bay.length : zeroOf(momentAt, 0, sagging);
}

/**
 * The length that top bars need on each side of a support: their full anchorage, and the least one past the point
 * of zero moment, both after a shift of the moment diagram by d. No more is asked than the bay holds.
 */
export function topBarLength(
  envelope: Envelope,
  barDepth: Term,
  anchorage: Record<'design' | 'minimum', Term>,
  provided: number,
): Check {
  const checks = hoggingSupports(envelope.beam).flatMap((support) => {
    const hogging = envelope.worst(hoggingAt(support));
    return [support.before, support.after].flatMap((bay): Check[] => {
      if (!bay) return [];
      const reach = lookedUp('x0', [hogging.force('MEd')], hoggingReach(hogging, bay, bay === support.after), 'mm');
      const needed = plus(greatest(anchorage.design, plus(reach, anchorage.minimum)), barDepth);
      const demand = step('lreq', least(needed, greatest(given('l', bay.length), anchorage.design)), 'mm', '10.7.7');
      return [{ demand, capacity: given('lb', provided), place: hogging.place }];
    });
  });
  return governing(checks);
}
