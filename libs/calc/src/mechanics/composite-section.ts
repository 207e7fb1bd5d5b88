import {
  given,
  greatest,
  least,
  lookedUp,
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
import { layerProperties, topSlices, type Layer, type SteelProperties } from './steel-section';

/** The concrete that acts with a beam, in mm. */
export interface ConcreteFlange {
  width: Term;
  thickness: number;
  /** From the top of the steel to its underside: the deck and any haunch. */
  gap: number;
}

export interface PlasticBeam {
  layers: readonly Layer[];
  steelStress: Term;
}

export function steelTension({ layers, steelStress }: PlasticBeam): Term {
  return step('Fa', over(times(given('Aa', layerProperties(layers).area), steelStress), THOUSAND), 'kN');
}

export function flangeCompression({ width, thickness }: ConcreteFlange, concreteStress: Term): Term {
  return step('Fb', over(times(concreteStress, width, given('hc', thickness)), THOUSAND), 'kN');
}

export interface PlasticMoment {
  moment: Term;
  /** How deep the steel is compressed; 0 while the neutral axis is in the slab. */
  steelAxis: number;
}

/**
 * The steel yields throughout while `force`, in kN, is taken from it and put `height` above its top.
 * Moments are about the centroid of the steel, where the tension of the whole section has none.
 */
export function plasticMoment(
  beam: PlasticBeam,
  outside: { force: Term; height: Term } | undefined,
  symbol: string,
  reference?: string,
): PlasticMoment {
  const { layers, steelStress } = beam;
  const toTop = given('v′a', layerProperties(layers).centroid);
  const excess = outside ? minus(steelTension(beam), outside.force) : steelTension(beam);
  const compressed = step('Aa,c', over(times(greatest(0, excess), THOUSAND), times(2, steelStress)), 'mm²');
  const slices = topSlices(layers, compressed.value);
  const last = slices.at(-1);
  const steelAxis = last ? last.from + last.thickness : 0;
  const ofSlices = slices.map(({ from, width, thickness }, index) => {
    const depth =
      index < slices.length - 1
        ? given('ti', thickness)
        : minus(lookedUp('za', [compressed], steelAxis, 'mm'), ...(from ? [given('zi', from)] : []));
    return times(given('bi', width), depth, minus(toTop, ...(from ? [given('zi', from)] : []), times(0.5, depth)));
  });
  const parts = [
    ...(outside ? [over(times(outside.force, plus(outside.height, toTop)), THOUSAND)] : []),
    ...(last ? [over(times(2, steelStress, step('Sa', plus(...ofSlices), 'mm³')), MILLION)] : []),
  ];
  return { moment: step(symbol, plus(...parts), 'kN·m', reference), steelAxis };
}

/** With `force` in the slab, as a rectangular block under its top. */
export function saggingMoment(
  beam: PlasticBeam,
  flange: ConcreteFlange,
  concreteStress: Term,
  force: Term,
  symbol: string,
  reference?: string,
): PlasticMoment & { block: Term } {
  const block = step('xb', over(times(force, THOUSAND), times(concreteStress, flange.width)), 'mm');
  const height = minus(plus(given('ha', flange.gap), given('hc', flange.thickness)), times(0.5, block));
  return { ...plasticMoment(beam, { force, height }, symbol, reference), block };
}

/** In units of steel, with heights above the bottom of the beam. */
export interface ElasticBeam {
  concreteArea: Term;
  concreteCentroid: Term;
  neutralAxis: Term;
  inertia: Term;
}

function transformed(steel: SteelProperties, width: Term, thickness: Term, slabTop: Term, mark: string): ElasticBeam {
  const concreteArea = step(`Ab/n${mark}`, times(width, thickness), 'mm²');
  const concreteCentroid = step('vb', minus(slabTop, over(thickness, 2)), 'mm');
  const moment = plus(times(concreteArea, concreteCentroid), times(steel.area, steel.toBottom));
  const neutralAxis = step(`v${mark}`, over(moment, plus(concreteArea, steel.area)), 'mm');
  const inertia = plus(
    over(times(width, power(thickness, 3)), 12),
    times(concreteArea, squared(minus(concreteCentroid, neutralAxis))),
    steel.inertia,
    times(steel.area, squared(minus(neutralAxis, steel.toBottom))),
  );
  return { concreteArea, concreteCentroid, neutralAxis, inertia: step(`If${mark}`, inertia, 'mm⁴') };
}

export function slabTop(steel: SteelProperties, { gap, thickness }: ConcreteFlange): Term {
  return given('H', steel.toBottom.value + steel.toTop.value + gap + thickness);
}

/** With the whole flange. `mark` tells the steps of one modular ratio from those of another. */
export function uncrackedBeam(steel: SteelProperties, flange: ConcreteFlange, ratio: Term, mark = ''): ElasticBeam {
  return transformed(steel, over(flange.width, ratio), given('hc', flange.thickness), slabTop(steel, flange), mark);
}

/** Without the concrete below the neutral axis. */
export function crackedBeam(steel: SteelProperties, flange: ConcreteFlange, ratio: Term): ElasticBeam {
  const [width, top] = [over(flange.width, ratio), slabTop(steel, flange)];
  const share = over(steel.area, width);
  const depth = minus(root(plus(squared(share), times(2, share, minus(top, steel.toBottom)))), share);
  return transformed(steel, width, step('xb', least(depth, given('hc', flange.thickness)), 'mm'), top, '');
}
