import { given, least, lookedUp, MILLION, minus, over, plus, squared, step, times, type Term } from '../term';
import { zeroOf } from './numeric';
import { concreteBelow, type BarLayer, type Ribs } from './slab-shape';

/** Top bars in tension over ribs in compression. The deck is left out. */
export interface HoggingSlab {
  depth: number;
  ribs: Ribs;
  bars: BarLayer;
}

/** In kN·m/m. The stress block stops at 0.8 of the depth at which the bars would no longer yield. */
export function hoggingResistance(
  { depth, ribs, bars }: HoggingSlab,
  barStrength: Term,
  concreteStrength: Term,
  reference: string,
): Term {
  const deepestBlock = step('xR', over(times(0.8, bars.depth), plus(1, over(barStrength, 700))), 'mm');
  const largest = lookedUp('Ac,max', [deepestBlock], concreteBelow(deepestBlock.value, ribs).area, 'mm²/m');
  const area = step('Acc', least(over(times(barStrength, bars.area), concreteStrength), largest), 'mm²/m');
  const block = concreteBelow(
    zeroOf((level) => concreteBelow(level, ribs).area - area.value, 0, depth),
    ribs,
  );
  const centroid = lookedUp('yc', [area], block.first / block.area, 'mm');
  return step('Mult', over(times(concreteStrength, area, minus(bars.depth, centroid)), MILLION), 'kN·m/m', reference);
}

export interface CrackedHogging {
  /** Above the soffit. */
  neutralAxis: Term;
  /** In units of concrete. */
  inertia: Term;
  barStress(symbol: string, moment: Term): Term;
}

export function crackedHogging({ ribs, bars }: HoggingSlab, modularRatio: Term): CrackedHogging {
  const level = zeroOf(
    (x) => {
      const { area, first } = concreteBelow(x, ribs);
      return area * x - first - modularRatio.value * bars.area.value * (bars.depth.value - x);
    },
    0,
    bars.depth.value,
  );
  const { area, first, second } = concreteBelow(level, ribs);
  const neutralAxis = lookedUp('xsup', [modularRatio, bars.area, bars.depth, given('hp', ribs.height)], level, 'mm');
  const ofConcrete = lookedUp('Icc', [neutralAxis], second - 2 * level * first + area * level ** 2, 'mm⁴/m');
  const arm = minus(bars.depth, neutralAxis);
  const inertia = step('Isup', plus(ofConcrete, times(modularRatio, bars.area, squared(arm))), 'mm⁴/m');
  return {
    neutralAxis,
    inertia,
    barStress: (symbol, moment) => step(symbol, over(times(modularRatio, moment, MILLION, arm), inertia), 'MPa'),
  };
}

/** The concrete of one metre of width within `thickness` of the top face. */
export function concreteNearTop(symbol: string, { depth, ribs }: HoggingSlab, thickness: Term): Term {
  const area = concreteBelow(depth, ribs).area - concreteBelow(depth - thickness.value, ribs).area;
  return lookedUp(symbol, [thickness], area, 'mm²/m');
}
