import {
  given,
  greatest,
  lookedUp,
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
import { MODULUS } from './deck';

export type Purlins = 'none' | 'hinged' | 'held';

/** Table 14: for a deck of single spans, and for a continuous one. */
const ROOF_FACTORS: Record<Purlins, readonly [number, number]> = { none: [1, 1.2], hinged: [0.7, 0.8], held: [0.9, 1] };

/** What (21) scales: a reference panel, in N/mm and mm, and the factors of the roof. */
export interface Sheeting {
  reference: Record<'stiffness' | 'length' | 'width', number>;
  fixingFactor: number;
  isWind: boolean;
  purlins: Purlins;
  isContinuous: boolean;
}

/** 8.4.4: the `length` of a panel, less the share of its area that large openings take. */
export function lengthWithOpenings(length: Term, width: Term, openingArea: number, mark = ''): Term {
  if (openingArea === 0) return length;
  return step(
    `a,ef${mark}`,
    times(length, greatest(0, minus(1, over(given('Aop', openingArea), times(length, width))))),
    'mm',
    '8.4.4',
  );
}

/** (21), for a panel whose `length` lies along the shear. */
export function shearStiffness(
  { reference, fixingFactor, isWind, purlins, isContinuous }: Sheeting,
  length: Term,
  width: Term,
  mark = '',
): Term {
  const factors = [
    given('Ko', fixingFactor),
    given('γo', isWind ? 1 : 0.8),
    given('βo', ROOF_FACTORS[purlins][isContinuous ? 1 : 0]),
  ];
  const scale = times(over(length, given('ao', reference.length)), over(given('bo', reference.width), width));
  return step(`C${mark}`, over(times(...factors, given('Co', reference.stiffness), scale), THOUSAND), 'kN/mm', '(21)');
}

/** A transverse diaphragm, in mm and kN/m. */
export interface DeepBeam {
  span: Term;
  width: Term;
  load: Term;
}

/** (24), over the width that openings leave. */
export function endShearFlow({ span, load }: DeepBeam, netWidth: Term): Term {
  return step('tv', over(times(load, span), times(2, netWidth)), 'kN/m', '(24)');
}

export function shearFlowUnder(force: Term, netWidth: Term): Term {
  return step('tv', over(times(force, THOUSAND), netWidth), 'kN/m');
}

/** (26) */
export function chordForce({ span, width, load }: DeepBeam): Term {
  return step('Nn', over(times(load, squared(span)), times(8, width, THOUSAND)), 'kN', '(26)');
}

export const halfSpan = ({ span }: DeepBeam): Term => step('b', over(span, 2), 'mm');

/** (33) and (34), with one diagonal in each half of the span. More panels give the same. */
export function inPlaneDeflection(beam: DeepBeam, stiffness: Term): Term {
  const { span, width, load } = beam;
  const modulus = given('E', MODULUS);
  const diagonal = step('d', root(plus(squared(width), squared(halfSpan(beam)))), 'mm');
  const area = step(
    'Fyc',
    over(times(stiffness, THOUSAND, power(diagonal, 3)), times(2, modulus, squared(width))),
    'mm²',
    '(33)',
  );
  const underLoad = step('Np', over(times(load, span, diagonal), times(4, width)), 'N');
  const underUnit = step('N1', over(diagonal, times(2, width)), '');
  return step('f', over(times(2, underLoad, underUnit, diagonal), times(modulus, 2, area)), 'mm', '(34)');
}

/** (30), from the sway of the two frames beside a panel. */
export function panelShear(stiffness: Term, slip: number, frames: readonly Term[]): Term {
  return step('Tmax', times(stiffness, lookedUp('Δmax', [...frames, stiffness], slip, 'mm', '(29)')), 'kN', '(30)');
}
