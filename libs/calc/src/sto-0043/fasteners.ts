import { given, least, over, plus, root, sine, squared, step, THOUSAND, times, type Term } from '../term';

/** (16), (17), and m of (23) for screws. */
export const SCREW_FACTOR = 0.8;
export const RIVET_FACTOR = 0.9;

const KGF = 9.80665;
const GAMMA_M2 = 1.25;

/** A force per metre of a support, gathered into one fixed rib. */
export function perFixedRib(symbol: string, perMetre: Term, spacing: Term): Term {
  return step(symbol, over(times(perMetre, spacing), THOUSAND), 'kN');
}

export function fixingSpacing(pitch: number, interval: number): Term {
  return interval === 1 ? given('bs', pitch) : step('e', times(interval, given('bs', pitch)), 'mm');
}

/** The part of a vertical reaction that lies in the plane of the roof. */
export const downSlope = (reaction: Term, slope: number): Term => times(reaction, sine(given('i', slope)));

/** Nb of (14) and (15). */
export function screwShear(diameter: number, thickness: number, strength: number): Term {
  const [d, t] = [given('d', diameter), given('t', thickness)];
  const factor = step('αb', times(3.2, root(over(t, d))), '', '(15)');
  return step('Nb', over(times(factor, given('Ry', strength), d, t), THOUSAND), 'kN', '(14)');
}

export const designScrew = (symbol: string, one: Term, reference: string): Term =>
  step(symbol, times(SCREW_FACTOR, one), 'kN', reference);

export const nailShear = (listed: Term): Term => step('[N1]', over(listed, given('γm', 1.25)), 'kN', '(18)');

export const nailTension = (listed: Term): Term =>
  step('[ρ1]', over(listed, times(given('γm', 1.25), given('α1', 1.1))), 'kN', '(19)');

export const rivetShear = (kgf: Term): Term => step('[N2]', over(times(kgf, KGF), THOUSAND), 'kN');

/** In mm and MPa. */
export interface ScrewedJoint {
  diameter: number;
  washer: number;
  perRib: number;
  sheet: Record<'thickness' | 'strength', number>;
  base: Record<'thickness' | 'strength', number>;
}

/** From here the base is thicker than any thread's pitch. */
const THREADED_BASE = 3;

/** Table 8.2 of EN 1993-1-3 under wind. Screws that share a trough keep 0.7 of their pull-through, by 8.3(7). */
export function screwTensionByEurocode({ diameter, washer, perRib, sheet, base }: ScrewedJoint): Term {
  const safety = times(given('γM2', GAMMA_M2), THOUSAND);
  const head = times(
    ...(perRib > 1 ? [0.7] : []),
    0.5,
    given('dw', washer),
    given('t', sheet.thickness),
    given('fu', sheet.strength),
  );
  const thread = times(
    base.thickness >= THREADED_BASE ? 0.65 : 0.45,
    given('d', diameter),
    given('tsup', base.thickness),
    given('fu,sup', base.strength),
  );
  return step(
    'Ft,Rd',
    least(step('Fp,Rd', over(head, safety), 'kN'), step('Fo,Rd', over(thread, safety), 'kN')),
    'kN',
    'EN 1993-1-3, 8.3',
  );
}

/** Table 8.1 of EN 1993-1-3: two equal sheets bearing on a blind rivet. */
export function rivetBearing(diameter: number, thickness: number, strength: number): Term {
  const [d, t] = [given('d', diameter), given('t', thickness)];
  const factor = step('αb', least(2.1, times(3.6, root(over(t, d)))), '');
  return step(
    'Fb,Rd',
    over(times(factor, given('fu', strength), d, t), times(given('γM2', GAMMA_M2), THOUSAND)),
    'kN',
    'EN 1993-1-3, 8.3',
  );
}

/** The left side of (22), for one fastener. */
export function combinedUse(
  forces: Record<'along' | 'across' | 'tension', Term>,
  limits: Record<'shear' | 'tension', Term>,
): Term {
  const shear = root(plus(squared(forces.along), squared(forces.across)));
  return step('ηf', plus(over(shear, limits.shear), over(forces.tension, limits.tension)), '', '(22)');
}
