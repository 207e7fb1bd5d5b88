import { barArea } from '../mechanics/slab';
import type { Ribs } from '../mechanics/slab-shape';
import { studHeightFactor } from '../mechanics/connectors';
import { cubeRoot, given, least, minus, over, plus, root, squared, step, THOUSAND, times, type Term } from '../term';

/** The anchors in one rib. Resistances are in kN. */
export interface WeldedAnchors {
  count: number;
  diameter: number;
  designStrength: number;
}

const areaOf = ({ diameter }: WeldedAnchors): Term => step('Aan', barArea(diameter), 'mm²');

/** (16), (17) */
export function barAnchorShear(anchors: WeldedAnchors, concreteStrength: Term, actsWithBeam: boolean): Term {
  const [area, strength] = [areaOf(anchors), given('Rsa', anchors.designStrength)];
  const factor = over(
    times(4.75, cubeRoot(concreteStrength)),
    times(plus(1, over(times(0.15, area), 100)), root(strength)),
  );
  const force = times(
    given('k1', actsWithBeam ? 0.8 : 1),
    step('kan', factor, '', '(17)'),
    given('nan', anchors.count),
    area,
    strength,
  );
  return step('Tan1', over(force, THOUSAND), 'kN', '(16)');
}

/** (20) */
export function studShear(studs: WeldedAnchors): Term {
  const force = times(0.64, given('Rsa', studs.designStrength), areaOf(studs), given('nan', studs.count));
  return step('Ta1', over(force, THOUSAND), 'kN', '(20)');
}

/** (21)–(23) */
export function studInConcrete(studs: WeldedAnchors, height: number, cubeStrength: number, modulus: Term): Term {
  const force = times(
    given('nan', studs.count),
    0.29,
    studHeightFactor(height, studs.diameter, '(22), (23)'),
    squared(given('d', studs.diameter)),
    root(times(given('B', cubeStrength), modulus)),
  );
  return step('Ta2', over(force, 1.25, THOUSAND), 'kN', '(21)');
}

export interface AnchoredSheet {
  ribs: Ribs;
  thickness: number;
  strength: Term;
  edgeDistance: number;
  /** Between anchors that stand side by side. */
  spacing?: number;
}

/** The least of the anchors' own resistances and those of the sheet around them, (18) and (19). */
export function endAnchorage(anchors: WeldedAnchors, own: readonly Term[], sheet: AnchoredSheet): Term {
  const { ribs, strength, edgeDistance, spacing } = sheet;
  const thickness = given('t', sheet.thickness);
  const between = spacing === undefined ? [] : [times(minus(given('nan', anchors.count), 1), given('ba', spacing))];
  const torn = step(
    'l′an',
    plus(times(2, given('a', edgeDistance)), ...between, times(3, given('d', anchors.diameter))),
    'mm',
  );
  const tearOut = step('Tan2', over(times(strength, torn, thickness), THOUSAND), 'kN', '(18)');
  const section = plus(given('b', ribs.bottomWidth), given('hp', ribs.height));
  const rupture = step('Tan3', over(times(strength, section, thickness), THOUSAND), 'kN', '(19)');
  return step('Tan', least(...own, tearOut, rupture), 'kN', '7.2.2.1');
}
