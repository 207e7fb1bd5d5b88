import type { Check } from '../check';
import type { Ribs } from '../mechanics/slab-shape';
import {
  given,
  greatest,
  least,
  MILLION,
  minus,
  over,
  plus,
  power,
  root,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

/** EN 1990, Table A1.2(A): the factors for equilibrium. */
export const EQUILIBRIUM_FACTORS = { holding: 0.9, permanent: 1.1, variable: 1.5 };

/** What holds a cantilever up, about its support: the span behind it, and the end of the next one. */
export function holdingMoment(weight: Term, behind: number, next?: number): Term {
  const span = given('l', behind);
  const lengths = next === undefined ? span : plus(span, given('l2', next));
  return step(
    'Mstb',
    over(times(given('γG,stb', EQUILIBRIUM_FACTORS.holding), weight, span, lengths), times(2, MILLION)),
    'kN·m/m',
    'EN 1990 (6.7)',
  );
}

/** The width of a concrete rib at a height above the soffit. */
export function ribWidthAt({ height, pitch, bottomWidth, topWidth }: Ribs, level: number): Term {
  if (level >= height) return given('bs', pitch);
  const bottom = given('b', bottomWidth);
  return step(
    'b,ef',
    plus(bottom, over(times(minus(given('b′', topWidth), bottom), given('y', level)), given('hp', height))),
    'mm',
  );
}

/** EN 1992-1-1, 8.2(2): the clear gap between bars. */
const LEAST_GAP = 20;

/** The width that bars take side by side, with their gaps and the cover on both sides. */
export function barRowWidth(count: number, diameter: number, cover: number): Term {
  const [bars, size] = [given('n', count), given('Ø', diameter)];
  const gaps = count > 1 ? [times(minus(bars, 1), greatest(size, LEAST_GAP))] : [];
  return step('Σa', plus(times(bars, size), ...gaps, times(2, given('c', cover))), 'mm');
}

/** The farthest apart that anchors can stand on the patch that a trough and a support have in common. */
export function diagonalRoom(across: Term, along: Term): Term {
  return step('a,ef', root(plus(squared(greatest(0, across)), squared(greatest(0, along)))), 'mm');
}

/** φ1 of SP 20.13330 (8.1), with the area in m². */
export function reducedImposedLoad(imposed: Term, area: Term): Term {
  const factor = step('φ1', least(1, plus(0.4, over(0.6, root(over(area, 9))))), '', 'SP 20 (8.1)');
  return step('p,red', times(factor, imposed), 'kPa');
}

/** Of a simple span that sags this much under its own mass, as in SCI P354. */
export const frequencyBySag = (sag: Term): Term => step('f1', over(18, root(sag)), 'Hz');

/** In kN/m³: a cement screed, by its usual mix. */
const SCREED_WEIGHT = 18;

export const screedWeight = (thickness: number): Term =>
  step('g,sc', over(times(given('hf', thickness), given('γ', SCREED_WEIGHT)), THOUSAND), 'kPa');

/** The use of a check whose loads all grow by the importance factor. */
export function withImportance({ demand, capacity }: Check, factor: number): Term {
  // A spent resistance still has to give a number.
  const resistance = capacity.value > 0 ? capacity : greatest(capacity, 0.001);
  return step('ηn', over(times(given('γn', factor), demand), resistance), '');
}

type Plates = Record<'height' | 'flangeWidth' | 'flangeThickness' | 'webThickness', number>;

/** Section 6 of EN 1993-1-5 for a load on one flange, far from any stiffener, and without the gain of m2. */
export function webUnderLoad(plates: Plates, strength: number, bearing: number): Term {
  const [web, flange] = [given('tw', plates.webThickness), given('tf', plates.flangeThickness)];
  const spread = times(2, flange, plus(1, root(over(given('bf', plates.flangeWidth), web))));
  const yielding = step(
    'Fy',
    over(times(given('fy', strength), web, plus(given('ss', bearing), spread)), THOUSAND),
    'kN',
  );
  const depth = given('hw', plates.height - 2 * plates.flangeThickness);
  const buckling = step('Fcr', over(times(0.9, 6, given('E', 210_000), power(web, 3)), times(depth, THOUSAND)), 'kN');
  return step('FRd', least(yielding, times(0.5, root(times(yielding, buckling)))), 'kN', 'EN 1993-1-5 (6.1)');
}

/** In kPa, by category: the least that section 8 of SP 20.13330 or EN 1991-1-1 gives for any room of its kind. */
export const LEAST_IMPOSED = { A: 1.5, B: 1.5, C: 2, D: 4, E: 3, F: 1.5, G: 5, H: 0.4, I: 1.5 };

/** The utilisation of a slab whose openings cut `cut` out of its width. A millimetre is left, so that it stays finite. */
export function onNetWidth({ demand, capacity }: Check, width: number, cut: number): Term {
  const left = minus(given('B', width), given('bop', Math.min(cut, width - 1)));
  return step(
    'ηnet',
    over(times(demand, given('B', width)), times(capacity.value > 0 ? capacity : greatest(capacity, 0.001), left)),
    '',
  );
}

/** Under a force in kN. A footprint is at least a square millimetre, so that it stays finite. */
export function footPressure({ force, width, length }: Record<'force' | 'width' | 'length', number>): Term {
  const area = times(given('bp', Math.max(1, width)), given('ap', Math.max(1, length)));
  return step('σloc', over(times(given('F', force), 1000), area), 'MPa');
}

export function stripPressure({ load, width }: Record<'load' | 'width', number>): Term {
  return step('σloc', over(given('w', load), given('bp', Math.max(1, width))), 'MPa');
}
