import type { Concrete } from '../en-1992/materials';
import { shearStrength } from '../en-1992/shear';
import { leastTroughWidth } from '../mechanics/deck';
import { deckDepth, type Ribs, type SlabSection } from '../mechanics/slab-shape';
import { given, minus, over, PI, plus, root, step, THOUSAND, times, type Term } from '../term';

/** (10.18)–(10.20), on the least width of the ribs. `anchoredSteel` is Asl per metre, if there is any. */
export function verticalShearResistance(
  ribs: Ribs,
  depth: Term,
  anchoredSteel: Term | undefined,
  concrete: Concrete,
): Term {
  const width = step('bw', over(times(THOUSAND, leastTroughWidth(ribs)), given('bs', ribs.pitch)), 'mm');
  const strength = shearStrength(concrete, depth, anchoredSteel && over(anchoredSteel, times(width, depth)), '(10.18)');
  return step('VRd,c', over(times(strength, width, depth), THOUSAND), 'kN/m', '(10.18)–(10.20)');
}

export interface Footprint {
  across: number;
  along: number;
  finish: number;
}

/** (10.25) on the perimeter of Figure 10.12, in kN. `mesh` holds its areas each way, if it lies on the tension side. */
export function punchingResistance(
  slab: SlabSection,
  { across, along, finish }: Footprint,
  mesh: readonly [number, number] | undefined,
  concrete: Concrete,
): Term {
  const topping = given('hc', slab.depth - slab.deckHeight);
  const spread = times(2, given('hf', finish));
  const perimeter = plus(
    times(2, PI, topping),
    times(2, plus(given('bp', across), spread)),
    times(2, plus(given('ap', along), spread, times(2, minus(deckDepth('dp', slab), topping)))),
  );
  const ratio = mesh && over(root(times(given('As,x', mesh[0]), given('As,y', mesh[1]))), times(THOUSAND, topping));
  const strength = shearStrength(concrete, topping, ratio, '(10.25)');
  return step('Vp,Rd', over(times(strength, step('cp', perimeter, 'mm'), topping), THOUSAND), 'kN', '(10.25)');
}
