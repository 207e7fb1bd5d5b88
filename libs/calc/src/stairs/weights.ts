import { given, greatest, MILLION, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

const [CONCRETE, STEEL, GRAVITY] = [25, 78.5, 9.81];
const BILLION = given('10⁹', 1e9);

/** A rib, whose height includes the slab. */
export interface Rib {
  height: number;
  bottomWidth: number;
  topWidth: number;
}

export const meanWidth = ({ bottomWidth, topWidth }: Rib): Term =>
  step('bm', over(plus(given('b1', bottomWidth), given('b2', topWidth)), 2), 'mm');

export const ribArea = (rib: Rib, slabThickness: number): Term =>
  times(meanWidth(rib), minus(given('h', rib.height), given('hf', slabThickness)));

export const concreteLine = (symbol: string, area: Term): Term =>
  step(symbol, over(times(area, given('γ', CONCRETE)), MILLION), 'kN/m');

export const plateLine = (thickness: number, width: Term): Term =>
  step('gp', over(times(given('t', thickness), width, given('γ', STEEL)), MILLION), 'kN/m');

export const onStrip = (symbol: string, pressure: Term, width: Term): Term =>
  step(symbol, over(times(pressure, width), THOUSAND), 'kN/m');

export const sectionLine = (mass: number, cosine?: Term): Term =>
  step('gs', over(times(given('m', mass), GRAVITY), cosine ? times(THOUSAND, cosine) : THOUSAND), 'kN/m');

/** No fewer than it takes to cover the span. */
export const countedSteps = (steps: number, tread: number, span: Term): Term =>
  steps * tread >= span.value ? given('n', steps) : greatest(given('n', steps), over(span, given('b', tread)));

export const stepWedge = (tread: number, riser: number): Term => over(times(given('b', tread), given('h', riser)), 2);

/** 2.1: the whole weight of a concrete flight, spread over its span on plan. */
export function flightWeight(steps: Term, wedge: Term, width: Term, section: Term, length: Term, span: Term): Term {
  const volume = plus(times(steps, wedge, width), times(section, length));
  return step(
    'g0',
    over(times(step('G', over(times(volume, given('γ', CONCRETE)), BILLION), 'kN'), THOUSAND), span),
    'kN/m',
  );
}

/** 3.1: the steps that one stringer carries, by the area of one across its tread. */
export function stepsOnStringer(
  steps: Term,
  area: Term,
  material: 'steel' | 'concrete',
  width: Term,
  span: Term,
): Term {
  const unitWeight = given('γ', material === 'steel' ? STEEL : CONCRETE);
  return step('gst', over(times(steps, area, width, unitWeight), times(2, span, MILLION)), 'kN/m');
}
