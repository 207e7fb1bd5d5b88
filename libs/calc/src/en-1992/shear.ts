import { cubeRoot, given, greatest, least, over, plus, power, root, step, times, type Term } from '../term';
import { CONCRETE_FACTOR, type Concrete } from './materials';

/** (6.2a), (6.2b) and (11.6.2): the shear stress that a member without stirrups or axial force resists. */
export function shearStrength(concrete: Concrete, depth: Term, steelRatio: Term | undefined, reference: string): Term {
  const { cylinderStrength, lightFactor } = concrete;
  const size = step('kd', least(plus(1, root(over(200, depth))), 2), '');
  const light = lightFactor ? [lightFactor] : [];
  const floor = step(
    'vmin',
    times(lightFactor ? 0.028 : 0.035, ...light, power(size, 1.5), root(cylinderStrength)),
    'MPa',
  );
  if (!steelRatio) return floor;
  const coefficient = over(lightFactor ? 0.15 : 0.18, given('γc', CONCRETE_FACTOR));
  const ratio = step('ρl', least(steelRatio, 0.02), '');
  const reinforced = times(coefficient, ...light, size, cubeRoot(times(100, ratio, cylinderStrength)));
  return step('vRd,c', greatest(reinforced, floor), 'MPa', reference);
}
