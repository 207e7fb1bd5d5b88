import { CONCRETE_FACTOR, type Concrete } from '../en-1992/materials';
import { layerProperties, topSlices, type Layer } from '../mechanics/steel-section';
import { sumOf } from '../mechanics/numeric';
import { barDepth, type Member } from '../stairs/concrete-strength';
import { STEEL_MODULUS } from '../stairs/steel';
import {
  given,
  greatest,
  lookedUp,
  MILLION,
  minus,
  over,
  plus,
  power,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

/** (9.1N) of EN 1992-1-1: with less, a member breaks as soon as it cracks. */
export function leastTensionSteel(member: Member): Term {
  const ratio = greatest(
    over(times(0.26, member.concrete.tensileStrength), given('fsk', member.bars.strength)),
    0.0013,
  );
  return step('As,min', times(ratio, member.webWidth, barDepth(member)), 'mm²', 'EN 1992-1-1 (9.1N)');
}

/** Half the least bearing of a flight, which puts its load farthest out on a ledge. */
const LOAD_FROM_EDGE = 30;

/** In kN·m/m. An arm of a quarter of the depth stands for the shear in a stubby ledge. */
export function ledgeMoment(load: Term, width: number, height: number): Term {
  const reach = given('bp', width);
  const arm = greatest(minus(reach, LOAD_FROM_EDGE), over(reach, 2), over(given('hp', height), 4));
  return step('MEd', over(times(load, arm), THOUSAND), 'kN·m/m');
}

/** Without bars, by 12.3.1 of EN 1992-1-1. */
export function plainMoment({ tensileStrength }: Concrete, height: number): Term {
  const strength = step(
    'fctd,pl',
    over(times(0.8, 0.7, tensileStrength), given('γc', CONCRETE_FACTOR)),
    'MPa',
    'EN 1992-1-1 (12.1)',
  );
  return step('MRd', over(times(strength, squared(given('hp', height))), times(6, THOUSAND)), 'kN·m/m');
}

/** SP 20.13330, 8.3.1 and 8.3.4: one person on a stair, in kN. */
const PERSON = { force: 1.5, factor: 1.2 };

/** Of a step that spans between its stringers, under a design load in kN/m, or under its weight and one person. */
export function stepMoment(load: Term, weight: Term, span: Term): Term {
  const person = over(times(given('γf', PERSON.factor), given('P', PERSON.force), span), times(4, THOUSAND));
  const uniform = (line: Term): Term => over(times(line, squared(span)), times(8, MILLION));
  return step('MEd', greatest(uniform(load), plus(person, uniform(times(given('γf', PERSON.factor), weight)))), 'kN·m');
}

export function stepDeflection(span: Term, inertia: Term): Term {
  const stiffness = times(48, given('E', STEEL_MODULUS), inertia);
  return step('f', over(times(given('P', PERSON.force), THOUSAND, power(span, 3)), stiffness), 'mm');
}

/** In thicknesses: what works of a flat in compression. */
const WIDEST_FLAT = 40;

/** A tread bent from a strip, with what is left of the strip turned down equally along both edges, by a riser at most. */
export function bentStep({
  thickness,
  strip,
  tread,
  riser,
}: Record<'thickness' | 'strip' | 'tread' | 'riser', number>): Record<'inertia' | 'modulus', Term> {
  const lip = Math.min(riser, Math.max(0, strip - tread) / 2);
  const flat = Math.min(strip, tread, WIDEST_FLAT * thickness);
  const layers: Layer[] = [
    { from: 0, thickness, width: flat },
    ...(lip > 0 ? [{ from: thickness, thickness: lip, width: 2 * thickness }] : []),
  ];
  const { area, centroid, inertia } = layerProperties(layers);
  const upperHalf = sumOf(
    topSlices(layers, area / 2),
    (slice) => slice.width * slice.thickness * (centroid - slice.from - slice.thickness / 2),
  );
  const sizes = [given('t', thickness), given('b', tread), given('B0', strip)];
  return { inertia: lookedUp('Ist', sizes, inertia, 'mm⁴'), modulus: lookedUp('Wst', sizes, 2 * upperHalf, 'mm³') };
}

/** The mean depth of a concrete step with its waist, at right angles to the slope. */
export const meanStepDepth = (waist: number, riser: number, cosine: Term): Term =>
  step('hst', plus(given('hf', waist), over(times(given('h', riser), cosine), 2)), 'mm');

/** Of the web or webs of a rolled section, in kN. */
export function webShear(strength: Term, height: number, thickness: number): Term {
  return step('VRd', over(times(0.58, strength, given('hw', height), given('tw', thickness)), THOUSAND), 'kN');
}
