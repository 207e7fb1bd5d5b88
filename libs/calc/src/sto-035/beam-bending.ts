import { CONCRETE_FACTOR, type Concrete } from '../en-1992/materials';
import { bareResistance, sectionClass } from '../en-1993/beams';
import {
  crackedBeam,
  flangeCompression,
  plasticMoment,
  saggingMoment,
  slabTop,
  steelTension,
  type ConcreteFlange,
} from '../mechanics/composite-section';
import { fullInteraction } from '../mechanics/shear-connection';
import { layersOf, STEEL_MODULUS, steelProperties, type SteelShape } from '../mechanics/steel-section';
import { given, greatest, least, MILLION, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

/** Le/8 on each side, within half the spacing; `overhang` is the slab beyond an edge beam. */
export function effectiveWidth(equivalentSpan: Term, spacing: number, overhang?: number): { width: Term; inner: Term } {
  const reach = over(equivalentSpan, 8);
  const inner = step('be1', least(reach, over(given('a', spacing), 2)), 'mm');
  const outer = overhang === undefined ? inner : step('be2', least(reach, given('be', overhang)), 'mm');
  return { inner, width: step('B', plus(inner, outer), 'mm') };
}

export interface SaggingBeam {
  shape: SteelShape;
  flange: ConcreteFlange;
  concrete: Concrete;
  yieldStrength: Term;
}

export function fullForce({ shape, flange, concrete, yieldStrength }: SaggingBeam): Term {
  return fullInteraction(
    steelTension({ layers: layersOf(shape), steelStress: yieldStrength }),
    flangeCompression(flange, concrete.blockStress),
  );
}

function plasticState(
  beam: SaggingBeam,
  force: Term,
  symbol: string,
  webShare?: Term,
): ReturnType<typeof saggingMoment> {
  const steel = { layers: layersOf(beam.shape, webShare?.value), steelStress: beam.yieldStrength };
  const acting = webShare ? least(force, steelTension(steel)) : force;
  return saggingMoment(steel, beam.flange, beam.concrete.blockStress, acting, symbol, '6.2.1.2');
}

/** 6.2.1.3(3): with the neutral axis that `force` in the slab leaves in the steel. */
export function saggingClass(beam: SaggingBeam, force: Term): Term {
  return sectionClass(beam.shape, beam.yieldStrength, plasticState(beam, force, 'Mpl').steelAxis);
}

/** β of Figure 6.4, for steel stronger than S355. Undefined if the axis is too deep for any plastic resistance. */
function depthFactors(beam: SaggingBeam): Term[] | undefined {
  if (beam.yieldStrength.value <= 355) return [];
  const { block, steelAxis } = plasticState(beam, fullForce(beam), 'Mpl');
  const { gap, thickness } = beam.flange;
  const depth = steelAxis > 0 ? given('xpl', thickness + gap + steelAxis) : block;
  const ratio = over(depth, given('H', thickness + gap + beam.shape.height));
  return ratio.value > 0.4
    ? undefined
    : [step('β', least(1, minus(1, times(0.6, minus(ratio, 0.15)))), '', '6.2.1.2(2)')];
}

/** Mel,Rd by (6.7), and the force in the slab that goes with it. */
function elasticLimit(beam: SaggingBeam, onSteel: Term, creepFactor: number): { moment: Term; force: Term } {
  const { flange, concrete, yieldStrength } = beam;
  const steel = steelProperties(beam.shape);
  const ratio = step('n', over(times(creepFactor, given('E', STEEL_MODULUS)), concrete.modulus), '', '6.2.1.4(7)');
  const { neutralAxis, inertia, concreteArea, concreteCentroid } = crackedBeam(steel, flange, ratio);
  const spare = (toFace: Term): Term =>
    greatest(0, minus(yieldStrength, over(times(onSteel, MILLION, toFace), steel.inertia)));
  const belowTop = minus(given('ha,s', beam.shape.height), neutralAxis);
  const curvatures = [
    over(spare(steel.toBottom), neutralAxis),
    over(
      times(ratio, concrete.cylinderStrength),
      times(given('γc', CONCRETE_FACTOR), minus(slabTop(steel, flange), neutralAxis)),
    ),
    ...(belowTop.value > 0 ? [over(spare(steel.toTop), belowTop)] : []),
  ];
  const composite = step('Mc,el', over(times(least(...curvatures), inertia), MILLION), 'kN·m', '6.2.1.5');
  return {
    moment: step('Mel,Rd', plus(onSteel, composite), 'kN·m', '(6.7)'),
    force: step(
      'Fc,el',
      over(times(composite, THOUSAND, concreteArea, minus(concreteCentroid, neutralAxis)), inertia),
      'kN',
    ),
  };
}

/** How far the connectors may be trusted to slip: fully, by the straight line of 6.4(3), or not at all. */
export type Ductility = 'plastic' | 'linear' | 'none';

export interface SaggingState {
  force: Term;
  ductility: Ductility;
  /** Ma,Ed, and the n/n0 of 6.2.1.4(7): asked for only where the elastic limit counts. */
  history(): { onSteel: Term; creepFactor: number };
  webShare?: Term;
}

function interpolated(from: Term, to: Term, share: Term, reference: string): Term {
  return step('Mη', plus(from, times(minus(to, from), share)), 'kN·m', reference);
}

/** 6.2.1.2–6.2.1.5. A section of class 4 is taken whole, which is more than it can carry. */
export function beamResistance(beam: SaggingBeam, state: SaggingState): Term {
  const { force, ductility, webShare } = state;
  const whole = fullForce(beam);
  const factors = saggingClass(beam, force).value <= 2 ? depthFactors(beam) : undefined;
  const plastic = (symbol: string, inSlab: Term): Term =>
    times(...(factors ?? []), plasticState(beam, inSlab, symbol, webShare).moment);
  const barePlastic = (): Term =>
    plasticMoment(
      { layers: layersOf(beam.shape, webShare?.value), steelStress: beam.yieldStrength },
      undefined,
      'Mpl,a',
    ).moment;
  if (factors && (ductility === 'plastic' || force.value >= whole.value))
    return step('MRd', plastic('Mpl', force), 'kN·m');
  if (factors && ductility === 'linear')
    return step('MRd', interpolated(barePlastic(), plastic('Mpl,f', whole), over(force, whole), '(6.4)'), 'kN·m');

  const { onSteel, creepFactor } = state.history();
  const elastic = elasticLimit(beam, onSteel, creepFactor);
  const beyond = over(minus(force, elastic.force), minus(whole, elastic.force));
  const composite =
    force.value <= elastic.force.value
      ? interpolated(
          onSteel,
          elastic.moment,
          elastic.force.value > 0 ? over(force, elastic.force) : given('1', 1),
          '(6.5)',
        )
      : factors
        ? interpolated(elastic.moment, plastic('Mpl,f', whole), beyond, '(6.6)')
        : elastic.moment;
  // Steel that yields under the wet slab has no elastic reserve, and a weak connection takes nothing from the bare beam.
  const bare = bareResistance(beam.shape, beam.yieldStrength);
  const reserve = bare.sectionClass.value <= 3 ? greatest(composite, bare.moment) : composite;
  const limited = elastic.force.value > 0 ? reserve : bare.moment;
  return step('MRd', webShare ? least(limited, plastic('Mpl', force)) : limited, 'kN·m');
}
