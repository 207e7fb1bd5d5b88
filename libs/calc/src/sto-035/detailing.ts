import type { Trough } from '../mechanics/deck';
import { given, least, minus, over, plus, step, type Term } from '../term';

/** 8.2: b0, the mean width of an open trough and the least width of a re-entrant one. */
export function ribWidth({ bottomWidth, topWidth }: Trough): Term {
  const top = given('b′', topWidth);
  return step('b0', least(over(plus(given('b', bottomWidth), top), 2), top), 'mm', '8.2');
}

/** 6(2): br/bs, the share of the pitch that the deck's top flange takes. */
export function ribRatio(pitch: number, troughTopWidth: number): Term {
  const period = given('bs', pitch);
  const topFlange = step('br', minus(period, given('b′', troughTopWidth)), 'mm');
  return step('br/bs', over(topFlange, period), '', '6(2)');
}
