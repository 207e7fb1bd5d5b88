import { given, minus, over, plus, step, times, type Term } from '../term';
import type { Trough } from './deck';

/** The concrete ribs that a deck moulds, in mm. */
export interface Ribs extends Trough {
  height: number;
  pitch: number;
}

/** The deck as the tension steel of a slab: per metre of width, with its centroid measured from the soffit. */
export interface SlabSection {
  depth: number;
  deckHeight: number;
  deckArea: number;
  deckCentroid: number;
  /** Asked for only where a formula needs them: a deck's ribs are not always known. */
  ribs(): Ribs;
}

/** A layer of bars in one metre of width. Its depth is measured from the compressed face. */
export interface BarLayer {
  area: Term;
  depth: Term;
  diameter: number;
}

export function deckDepth(symbol: string, { depth, deckCentroid }: SlabSection): Term {
  return step(symbol, minus(given('h', depth), given('e', deckCentroid)), 'mm');
}

export function barDepth(symbol: string, slabDepth: number, cover: number, diameter: number): Term {
  return step(symbol, minus(given('h', slabDepth), given('c', cover), over(given('ds', diameter), 2)), 'mm');
}

export function meanRibWidth({ bottomWidth, topWidth }: Trough): Term {
  return step('bm,r', over(plus(given('b', bottomWidth), given('b′', topWidth)), 2), 'mm');
}

/** The depth of a flat slab of the same volume. */
export function equivalentDepth(slabDepth: number, ribs: Ribs): Term {
  const height = given('hp', ribs.height);
  const inRibs = over(times(meanRibWidth(ribs), height), given('bs', ribs.pitch));
  return step('hb', plus(minus(given('h', slabDepth), height), inRibs), 'mm');
}

/** The concrete in one metre of width up to `level`: its area, and its first and second moments about the soffit. */
export function concreteBelow(level: number, ribs: Ribs): { area: number; first: number; second: number } {
  const { height, pitch, bottomWidth, topWidth } = ribs;
  const inRibs = Math.min(level, height);
  const moment = (order: number): number => {
    const ofRib =
      (bottomWidth * inRibs ** order) / order +
      ((topWidth - bottomWidth) * inRibs ** (order + 1)) / ((order + 1) * height);
    return 1000 * (ofRib / pitch + (level ** order - inRibs ** order) / order);
  };
  return { area: moment(1), first: moment(2), second: moment(3) };
}
