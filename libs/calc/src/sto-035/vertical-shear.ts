import type { Concrete } from '../en-1992/materials';
import { shearStrength } from '../en-1992/shear';
import { leastTroughWidth } from '../mechanics/deck';
import { deckDepth, type Ribs, type SlabSection } from '../mechanics/slab-shape';
import { given, minus, over, PI, plus, root, step, THOUSAND, times, type Term } from '../term';
import type { LocalLoad } from './load-spread';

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

/** Every run of neighbouring loads that has `own` in it. */
export function runsAround(own: LocalLoad, loads: readonly LocalLoad[]): LocalLoad[][] {
  const sorted = loads.toSorted((first, second) => first.position - second.position);
  const index = sorted.indexOf(own);
  const ends = sorted.slice(index).map((_, extra) => index + extra + 1);
  return sorted.slice(0, index + 1).flatMap((_, start) => ends.map((end) => sorted.slice(start, end)));
}

/** Along the ribs it spans all the loads; across them it is the narrowest of theirs. */
export function footprintOf(loads: readonly LocalLoad[]): Omit<Footprint, 'finish'> {
  const edges = loads.flatMap(({ position, along }) => [position - along / 2, position + along / 2]);
  return { across: Math.min(...loads.map(({ across }) => across)), along: Math.max(...edges) - Math.min(...edges) };
}

export function punchingForce(loads: readonly LocalLoad[], factorOf: (load: LocalLoad) => Term): Term {
  return step('PEd', plus(...loads.map((local) => times(factorOf(local), given('P', local.load)))), 'kN');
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
