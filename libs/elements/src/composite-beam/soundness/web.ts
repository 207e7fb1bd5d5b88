import { given, highest, soundness, step, sto035, sumOf, times, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { statedPoints } from '../structure/loads';

const allPoints = statedPoints(() => true);

/** Loads that stand within a slab's depth of each other press on the web together. */
export const webUnderLoad: Derivation<Check> = (work) => {
  const { points, depth, strength, ...sizes } = work.need({
    points: allPoints,
    depth: 'slab.thickness',
    strength: 'steel.yieldStrength',
    height: 'section.height',
    flangeWidth: 'section.flangeWidth',
    flangeThickness: 'section.flangeThickness',
    webThickness: 'section.webThickness',
  });
  const around = (place: number): number =>
    sumOf(points, ({ at, force }) => (Math.abs(at - place) <= depth ? force.value : 0));
  const largest = highest([0, ...points.map(({ at }) => around(at))], (force) => force);
  return {
    demand: step('FEd', times(given('γQ', sto035.LOAD_FACTORS.variable), given('P', largest)), 'kN'),
    capacity: soundness.webUnderLoad(sizes, strength, 2 * depth),
  };
};
