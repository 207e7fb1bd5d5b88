import { plasticMoment } from '../mechanics/composite-section';
import {
  layersOf,
  STEEL_MODULUS,
  steelProperties,
  webDepth,
  type Plate,
  type SteelShape,
} from '../mechanics/steel-section';
import {
  given,
  greatest,
  least,
  lookedUp,
  MILLION,
  minus,
  over,
  plus,
  root,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

const epsilonOf = (yieldStrength: Term): Term => step('ε', root(over(235, yieldStrength)), '');

function classOf(slenderness: Term, limits: readonly number[], symbol: string): Term {
  const met = limits.findIndex((limit) => slenderness.value <= limit * (1 + 1e-9));
  return lookedUp(symbol, [slenderness], met < 0 ? 4 : met + 1, '', 'EN 1993-1-1, 5.5');
}

/** c/(t·ε) of classes 1 to 3, for the compressed shares of a web in the plastic and in the elastic state. */
function webLimits(plastic: number, elastic: number): number[] {
  const ratio = 1 - 1 / elastic;
  const classThree = ratio > -1 ? 42 / (0.67 + 0.33 * ratio) : 62 * (1 - ratio) * Math.sqrt(-ratio);
  return plastic > 0.5
    ? [396 / (13 * plastic - 1), 456 / (13 * plastic - 1), classThree]
    : [36 / plastic, 41.5 / plastic, classThree];
}

/**
 * Table 5.2, with the top of the shape compressed to `plasticAxis`.
 * Class 3 takes the stresses of the bare steel, or `elasticAxis` where more of it is compressed.
 */
export function sectionClass(shape: SteelShape, yieldStrength: Term, plasticAxis: number, elasticAxis = 0): Term {
  if (plasticAxis <= 0) return lookedUp('class', [given('za', 0)], 1, '', 'EN 1993-1-1, 5.5');
  const { top, webThickness, rolled } = shape;
  const [epsilon, radius] = [epsilonOf(yieldStrength), rolled?.radius ?? 0];
  const outstand = given('c', (top.width - webThickness) / (rolled?.isChannel ? 1 : 2) - radius);
  const ofFlange = classOf(
    step('cf/tε', over(outstand, times(given('tf', top.thickness), epsilon)), ''),
    [9, 10, 14],
    'class,f',
  );
  const flat = webDepth(shape) - 2 * radius;
  const shareTo = (depth: number): number => Math.min(1, Math.max(1e-6, (depth - top.thickness - radius) / flat));
  const limits = webLimits(shareTo(plasticAxis), shareTo(Math.max(elasticAxis, steelProperties(shape).toTop.value)));
  const ofWeb = classOf(
    step('cw/tε', over(given('c', flat), times(given('tw', webThickness), epsilon)), ''),
    limits,
    'class,w',
  );
  return step('class', greatest(ofFlange, ofWeb), '');
}

export function elasticResistance(shape: SteelShape, yieldStrength: Term): Term {
  const { inertia, toTop, toBottom } = steelProperties(shape);
  return step('Mel,a', over(times(inertia, yieldStrength), times(greatest(toTop, toBottom), MILLION)), 'kN·m');
}

/** Of the steel alone with its top compressed: plastic in classes 1 and 2, else elastic on the whole section. */
export function bareResistance(
  shape: SteelShape,
  strength: Term,
  yieldStrength = strength,
): { moment: Term; sectionClass: Term } {
  const plastic = plasticMoment({ layers: layersOf(shape), steelStress: strength }, undefined, 'Mpl,a');
  const found = sectionClass(shape, yieldStrength, plastic.steelAxis);
  return { moment: found.value <= 2 ? plastic.moment : elasticResistance(shape, strength), sectionClass: found };
}

/** EN 1993-1-1, 6.2.6, and for a slender web EN 1993-1-5, 5.3 with stiffeners at the supports only. */
export function shearResistance(shape: SteelShape, strength: Term, yieldStrength = strength): Term {
  const { top, rolled } = shape;
  const [depth, thickness] = [given('hw', webDepth(shape)), given('tw', shape.webThickness)];
  const [web, flange] = [times(depth, thickness), given('tf', top.thickness)];
  const fillets = rolled && times(plus(thickness, times(rolled.isChannel ? 1 : 2, given('r', rolled.radius))), flange);
  const area = fillets
    ? greatest(plus(minus(given('Aa', rolled.area), times(2, given('bf', top.width), flange)), fillets), web)
    : web;
  const yielding = (of: Term): Term => over(times(of, strength), times(root(3), THOUSAND));
  const plastic = step('Vpl,Rd', yielding(step('Av', area, 'mm²')), 'kN', 'EN 1993-1-1 (6.18)');
  const slenderness = step('λw', over(depth, times(86.4, thickness, epsilonOf(yieldStrength))), '');
  if (slenderness.value <= 0.83) return plastic;
  return step(
    'VRd',
    least(plastic, step('Vb,Rd', yielding(times(over(0.83, slenderness), web)), 'kN', 'EN 1993-1-5 (5.2)')),
    'kN',
  );
}

/** 1 − ρ of (6.29): what shear leaves of the web for bending. Undefined while the shear is at most half its resistance. */
export function webShareUnderShear(shear: Term, resistance: Term, reference: string): Term | undefined {
  const excess = minus(over(times(2, shear), resistance), 1);
  return excess.value > 0 ? step('1 − ρ', greatest(0, minus(1, squared(excess))), '', reference) : undefined;
}

const SHEAR_MODULUS = 81_000;

/** In N·mm: the lesser of uniform bending and of a uniform load on the top flange. */
function criticalMoment(shape: SteelShape, length: number): number {
  const { top, bottom, height, webThickness, rolled } = shape;
  // Tapered flanges are thin at their tips, and so less stiff sideways than their nominal plates.
  const listed = rolled?.isChannel ? undefined : rolled?.weakAxisInertia;
  const sideways = ({ width, thickness }: Plate): number => (listed ? listed / 2 : (thickness * width ** 3) / 12);
  const [weak, between] = [sideways(top) + sideways(bottom), height - (top.thickness + bottom.thickness) / 2];
  const warping = (sideways(top) * sideways(bottom) * between ** 2) / weak;
  const torsion =
    (top.width * top.thickness ** 3 + bottom.width * bottom.thickness ** 3 + webDepth(shape) * webThickness ** 3) / 3;
  const imbalance = (sideways(top) - sideways(bottom)) / weak;
  const asymmetry = ((imbalance > 0 ? 0.8 : 1) * imbalance * between) / 2;
  const loadHeight = (between * sideways(bottom)) / weak + top.thickness / 2;
  const euler = (Math.PI ** 2 * STEEL_MODULUS * weak) / length ** 2;
  const under = (factor: number, offset: number): number =>
    factor * euler * (Math.sqrt(warping / weak + (SHEAR_MODULUS * torsion) / euler + offset ** 2) - offset);
  return Math.min(under(1, -asymmetry), under(1.13, 0.46 * loadHeight - 0.53 * asymmetry));
}

/** χLT of EN 1993-1-1, 6.3.2.2, for a compressed flange that is held every `length`. */
export function bucklingFactor(shape: SteelShape, sectionMoment: Term, length: number): Term {
  const critical = lookedUp('Mcr,LT', [given('Lb', length)], criticalMoment(shape, length) / 1e6, 'kN·m');
  const isDeep = shape.height > 2 * Math.min(shape.top.width, shape.bottom.width);
  const [stocky, deep] = shape.rolled ? [0.21, 0.34] : [0.49, 0.76];
  const slenderness = step('λLT', root(over(sectionMoment, critical)), '');
  const imperfection = times(given('αLT', isDeep ? deep : stocky), minus(slenderness, 0.2));
  const curve = step('ΦLT', times(0.5, plus(1, imperfection, squared(slenderness))), '');
  return step(
    'χLT',
    least(1, over(1, plus(curve, root(minus(squared(curve), squared(slenderness)))))),
    '',
    'EN 1993-1-1 (6.56)',
  );
}
