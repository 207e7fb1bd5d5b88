import { leastTroughWidth } from '../mechanics/deck';
import type { Ribs } from '../mechanics/slab-shape';
import { given, greatest, least, minus, over, plus, root, step, times, type Term } from '../term';

/** The longest span, in mm, for which (44) and Table 6 are given. */
export const LONGEST_BEAM = 15_000;

/** R of (44). */
export function spanFactor(span: number): Term {
  return step('RL', greatest(0.6, least(1, minus(1.171, times(0.057, given('L', span / 1000))))), '', '(44)');
}

/** Connectors that stand in the ribs of a deck. */
export interface InRibs {
  ribs: Ribs;
  direction: 'across' | 'along';
  height: number;
  perRib: number;
}

function ribFactor({ ribs, direction, height, perRib }: InRibs, width: Term, acrossFactor: number): Term {
  const deckHeight = given('hp', ribs.height);
  const factor = direction === 'across' ? over(acrossFactor, root(given('nr', Math.min(perRib, 2)))) : 0.6;
  return greatest(
    0,
    least(1, times(factor, over(width, deckHeight), minus(over(given('hsc', height), deckHeight), 1))),
  );
}

/** r of (42) and (43), on the width of the rib at the centroid of the deck. */
export function studRibFactor(studs: InRibs, deckCentroid: number): Term {
  const { bottomWidth, topWidth, height } = studs.ribs;
  const bottom = given('b', bottomWidth);
  const width = step(
    'b0',
    plus(bottom, over(times(minus(given('b′', topWidth), bottom), given('e', deckCentroid)), given('hp', height))),
    'mm',
  );
  return step('r', ribFactor(studs, width, 0.85), '', studs.direction === 'across' ? '(42)' : '(43)');
}

/** Kt of (76), or Kp of (77) and (78). */
export function nailedRibFactor(connectors: InRibs): Term {
  const { ribs, direction } = connectors;
  const width = leastTroughWidth(ribs);
  if (direction === 'across') return step('Kt', ribFactor(connectors, width, 0.7), '', '(76)');
  const ratio = over(width, given('hp', ribs.height));
  return ratio.value >= 1.8 - 1e-9
    ? step('Kp', least(1, ratio), '', '(77)')
    : step('Kp', ribFactor(connectors, width, 0.6), '', '(78)');
}

/** (41), for one connector. In a solid slab there is no factor for the rib. */
export function connectorResistance(solid: Term, ofRib: Term | undefined, span: number): Term {
  return step('PRd,r', times(...(ofRib ? [ofRib] : []), spanFactor(span), solid), 'kN', '(41)');
}
