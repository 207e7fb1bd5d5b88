import { given, lookedUp, minus, over, plus, power, root, squared, step, THOUSAND, times, type Term } from '../term';
import { leastTroughWidth } from './deck';
import { concreteBelow, deckDepth, type BarLayer, type SlabSection } from './slab-shape';

/** A slab in sagging, with its steel turned into concrete by the modular ratio. */
export interface ElasticSlab extends SlabSection {
  deckInertia: number;
  bars?: BarLayer;
  modularRatio: Term;
}

export interface TransformedSection {
  /** Below the top of the slab. */
  neutralAxis: Term;
  /** In units of concrete. */
  inertia: Term;
  /** The first moment of the transformed steel about the neutral axis. */
  steelMoment: Term;
}

type Layer = Pick<BarLayer, 'area' | 'depth'>;

const layersOf = (slab: ElasticSlab): Layer[] => [
  { area: given('An', slab.deckArea), depth: deckDepth('h0', slab) },
  ...(slab.bars ? [slab.bars] : []),
];

function steelSums(slab: ElasticSlab, layers: readonly Layer[]): { area: Term; moment: Term } {
  const { modularRatio: ratio } = slab;
  return {
    area: step('Ared', times(ratio, plus(...layers.map(({ area }) => area))), 'mm²/m'),
    moment: step('Sred', times(ratio, plus(...layers.map(({ area, depth }) => times(area, depth)))), 'mm³/m'),
  };
}

function about(
  slab: ElasticSlab,
  layers: readonly Layer[],
  axis: Term,
  concrete: Term,
  mark: string,
): TransformedSection {
  const { modularRatio: ratio, deckInertia } = slab;
  const ofSteel = plus(
    given('In', deckInertia),
    ...layers.map(({ area, depth }) => times(area, squared(minus(depth, axis)))),
  );
  const steelMoment = times(ratio, plus(...layers.map(({ area, depth }) => times(area, minus(depth, axis)))));
  return {
    neutralAxis: axis,
    inertia: step(`I${mark}`, plus(concrete, times(ratio, ofSteel)), 'mm⁴/m'),
    steelMoment: step(`S${mark}`, steelMoment, 'mm³/m'),
  };
}

function axisOf(width: Term, area: Term, moment: Term): Term {
  const ratio = over(area, width);
  return step('xcr', minus(root(plus(squared(ratio), over(times(2, moment), width))), ratio), 'mm');
}

/** Without the concrete in tension. Compressed concrete in the ribs counts at their least width. */
export function crackedSagging(slab: ElasticSlab): TransformedSection {
  const layers = layersOf(slab);
  const { area, moment } = steelSums(slab, layers);
  const topping = given('hc', slab.depth - slab.deckHeight);
  const inTopping = axisOf(THOUSAND, area, moment);
  if (inTopping.value <= topping.value)
    return about(slab, layers, inTopping, over(times(THOUSAND, power(inTopping, 3)), 3), 'cr');

  const ribs = slab.ribs();
  const webWidth = step('bw', over(times(THOUSAND, leastTroughWidth(ribs)), given('bs', ribs.pitch)), 'mm');
  const overhang = minus(THOUSAND, webWidth);
  const overhangArea = step('A′b', times(overhang, topping), 'mm²/m');
  const axis = axisOf(webWidth, plus(area, overhangArea), plus(moment, over(times(overhangArea, topping), 2)));
  const concrete = minus(times(THOUSAND, power(axis, 3)), times(overhang, power(minus(axis, topping), 3)));
  return about(slab, layers, axis, over(concrete, 3), 'cr');
}

export interface PlainSection {
  area: Term;
  /** Below the top of the slab. */
  centroid: Term;
  inertia: Term;
}

/** The concrete alone, ribs included. */
export function plainConcrete(slab: Pick<SlabSection, 'depth' | 'ribs'>): PlainSection {
  const ribs = slab.ribs();
  const { area, first, second } = concreteBelow(slab.depth, ribs);
  const sizes = [given('h', slab.depth), given('hp', ribs.height)];
  return {
    area: lookedUp('Ab', sizes, area, 'mm²/m'),
    centroid: lookedUp('yb', sizes, slab.depth - first / area, 'mm'),
    inertia: lookedUp('Ib', sizes, second - first ** 2 / area, 'mm⁴/m'),
  };
}

export function uncrackedSagging(slab: ElasticSlab): TransformedSection {
  const layers = layersOf(slab);
  const [steel, { area, centroid, inertia }] = [steelSums(slab, layers), plainConcrete(slab)];
  const axis = step('xu', over(plus(times(area, centroid), steel.moment), plus(area, steel.area)), 'mm');
  return about(slab, layers, axis, plus(inertia, times(area, squared(minus(centroid, axis)))), 'u');
}

export function modularRatio(symbol: string, steelModulus: number, concreteModulus: Term): Term {
  return step(symbol, over(given('E', steelModulus), concreteModulus), '');
}
