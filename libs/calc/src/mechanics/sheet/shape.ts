import { arctangent, given, over, plus, root, squared, step, type Term } from '../../term';
import type { Ribs } from '../slab-shape';

/** Of a deck, in MPa. */
export const DECK_MODULUS = 210_000;

export type Flange = 'top' | 'bottom';

export const opposite = (flange: Flange): Flange => (flange === 'top' ? 'bottom' : 'top');

/** V-shaped grooves that run along a flange and point into the section. */
export interface Stiffeners {
  count: number;
  width: number;
  depth: number;
  /** They are too shallow to hold the flange, which then buckles as one plate. */
  tooWeak?: boolean;
}

/** A trapezoidal or re-entrant sheet, in mm. The height is overall. */
export interface SheetShape extends Ribs {
  thickness: number;
  bendRadius: number;
  stiffeners?: Partial<Record<Flange, Stiffeners>>;
}

export function flangeWidth({ pitch, topWidth, bottomWidth }: Ribs, flange: Flange): number {
  return flange === 'top' ? pitch - topWidth : bottomWidth;
}

/** How far a web leans, whichever way. */
export const webRun = ({ topWidth, bottomWidth }: Ribs): number => Math.abs(topWidth - bottomWidth) / 2;

export function webLength(ribs: Ribs): Term {
  return step('sw', root(plus(squared(given('hp', ribs.height)), squared(given('Δb', webRun(ribs))))), 'mm');
}

/** The acute angle between a web and the support. */
export function webAngle(ribs: Ribs): Term {
  const run = webRun(ribs);
  return run === 0 ? given('α', 90) : step('α', arctangent(over(given('hp', ribs.height), given('Δb', run))), 'deg');
}

export function websPerMetre({ pitch }: Ribs): Term {
  return step('nw', over(2000, given('bs', pitch)), '');
}

/** A sheet that runs no farther than this past a support cripples there as at its end. */
export const shortOverhang = ({ height }: Ribs): number => 1.5 * height;
