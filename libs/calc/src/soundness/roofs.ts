import { MODULUS } from '../sto-0043/deck';
import {
  given,
  greatest,
  least,
  minus,
  over,
  plus,
  power,
  squared,
  step,
  THOUSAND,
  times,
  wholePart,
  type Term,
} from '../term';

/** μ of a plain slope by SP 20.13330, Б.1: 1 up to 30°, and nothing from 60°. */
export const plainShapeFactor = (slope: number): Term =>
  step('μ', least(1, greatest(0, over(minus(60, given('i', slope)), 30))), '', 'SP 20, Б.1');

/** How many screws find room where a trough crosses a support: 3d apart, 1.5d from its edges, their washers flat. */
export function screwsThatFit(trough: number, support: number, diameter: number, washer: number): Term {
  const [shank, head] = [given('d', diameter), given('dw', washer)];
  const interval = greatest(times(3, shank), head);
  const along = (room: Term): Term => greatest(0, plus(wholePart(over(room, interval)), 1));
  return step(
    'nmax',
    times(along(minus(given('b', trough), head)), along(minus(given('bsup', support), times(3, shank)))),
    '',
  );
}

/** In mm, with the area and the inertia per metre. */
export type ShearedSheet = Record<'thickness' | 'area' | 'inertia' | 'span', number>;

const BUCKLING_FACTOR = 1.25;

/**
 * The shear flow that a sheet can carry between its supports: as an orthotropic plate, by Easley's formula,
 * and at no more than a quarter of its strength, by 10.3.1 of EN 1993-1-3.
 */
export function sheetShearResistance({ thickness, area, inertia, span }: ShearedSheet, strength: number): Term {
  const [t, modulus] = [given('t', thickness), given('E', MODULUS)];
  const across = step('Dx', over(times(modulus, power(t, 4), THOUSAND), times(10.92, given('An', area))), 'N·mm');
  const along = step('Dy', over(times(modulus, given('Ix', inertia)), THOUSAND), 'N·mm');
  const buckling = over(
    times(36, power(across, 0.25), power(along, 0.75)),
    times(given('γM', BUCKLING_FACTOR), squared(given('l', span))),
  );
  return step('tv,Rd', least(buckling, times(0.25, given('Ry', strength), t)), 'kN/m');
}
