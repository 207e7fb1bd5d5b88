import { stepsFrom } from './ladders';
import { share, type Ladder, type Subject } from './subject';

const DEPTHS = { step: 10, most: 350 };
/** In kN/m³. No concrete that the audit takes by default is heavier. */
const USUAL_UNIT_WEIGHT = 25;

/** A self-weight that the slab states grows with it. One that a beam on it states cannot, so then there is no ladder. */
export function depthLadders(slab: Subject): Ladder[] {
  const [depth, weight] = [slab.number('thickness'), slab.given('loads.selfWeight') as number | undefined];
  if (depth === undefined || slab.statingWeight().some((element) => element !== slab.element)) return [];
  const unitWeight = slab.number('concrete.unitWeight') ?? USUAL_UNIT_WEIGHT;
  const weightAt = (thickness: number): number | null =>
    weight === undefined ? null : Math.ceil(100 * weight + (unitWeight * (thickness - depth)) / 10 - 1e-9) / 100;
  return stepsFrom(depth, DEPTHS).map((depths) =>
    depths.map((thickness) => ({
      set: { thickness, 'loads.selfWeight': weightAt(thickness) },
      distance: share(depth, thickness),
    })),
  );
}
