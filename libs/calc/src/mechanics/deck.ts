import { given, least, minus, over, plus, root, squared, step, times, type Term } from '../term';

/** The concrete rib of a deck, in mm. A re-entrant trough is narrower at the top. */
export interface Trough {
  bottomWidth: number;
  topWidth: number;
}

/** The opening of a trough: what the top flange leaves of the pitch. */
export function troughTopWidth(pitch: number, topFlangeWidth: number): Term {
  return step('b′', minus(given('bs', pitch), given('br', topFlangeWidth)), 'mm');
}

export function leastTroughWidth({ bottomWidth, topWidth }: Trough): Term {
  return step('bmin', least(given('b', bottomWidth), given('b′', topWidth)), 'mm');
}

/** Steel per metre of width of a plain trapezoid with sharp corners. */
export function trapezoidArea(
  { bottomWidth, topWidth }: Trough,
  pitch: number,
  height: number,
  thickness: number,
): Term {
  const [bottom, top, period] = [given('b', bottomWidth), given('b′', topWidth), given('bs', pitch)];
  const web = step('sw', root(plus(squared(given('hp', height)), squared(over(minus(top, bottom), 2)))), 'mm');
  const developedWidth = plus(bottom, minus(period, top), times(2, web));
  return step('An', over(times(1000, given('t', thickness), developedWidth), period), 'mm²/m');
}

/** Steel per metre of width, from the strip that the sheet is rolled from. */
export function blankArea(blankWidth: number, coverWidth: number, thickness: number): Term {
  return step('An', over(times(1000, given('t', thickness), given('B0', blankWidth)), given('B', coverWidth)), 'mm²/m');
}

export function stackThickness(sheets: number, thickness: number): Term {
  return step('Σt', times(given('n', sheets), given('t', thickness)), 'mm');
}

/** What a screw drills through: the sheets and the support. */
export function drilledThickness(sheetsThickness: number, supportThickness: number): Term {
  return step('td', plus(given('Σt', sheetsThickness), given('ts', supportThickness)), 'mm');
}

/** The spacing of things placed in every `interval`-th rib. */
export function ribSpacing(pitch: number, interval: number): Term {
  return step('s', times(given('n', interval), given('bs', pitch)), 'mm');
}
