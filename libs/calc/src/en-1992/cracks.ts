import { BAR_MODULUS } from '../mechanics/steel';
import { given, greatest, least, minus, over, plus, step, times, type Term } from '../term';
import type { Concrete } from './materials';

/** A cracked section in bending, with ribbed bars under long-term load. */
export interface CrackedSection {
  depth: number;
  barDepth: Term;
  neutralAxis: Term;
  barArea: Term;
  barStress: Term;
  diameter: number;
  cover: number;
  spacing: number;
  /** The concrete within a given distance of the face in tension. */
  areaNearFace(symbol: string, thickness: Term): Term;
}

/** 7.3.4, (7.8)–(7.14). */
export function crackWidth(
  section: CrackedSection,
  concrete: Concrete,
  references: { strain: string; width: string },
): Term {
  const { barStress, neutralAxis, cover, spacing, diameter } = section;
  const [depth, steel] = [given('h', section.depth), given('Es', BAR_MODULUS)];
  const layer = least(times(2.5, minus(depth, section.barDepth)), over(minus(depth, neutralAxis), 3), over(depth, 2));
  const ratio = step('ρeff', over(section.barArea, section.areaNearFace('Ac,eff', step('hc,ef', layer, 'mm'))), '');
  const stiffening = times(
    over(times(0.4, concrete.tensileStrength), ratio),
    plus(1, times(over(steel, concrete.modulus), ratio)),
  );
  const strain = step(
    'Δε',
    over(greatest(minus(barStress, stiffening), times(0.6, barStress)), steel),
    '',
    references.strain,
  );
  const crackSpacing =
    spacing <= 5 * (cover + diameter / 2)
      ? plus(times(3.4, given('c', cover)), over(times(0.17, given('ds', diameter)), ratio))
      : times(1.3, minus(depth, neutralAxis));
  return step('wk', times(step('sr,max', crackSpacing, 'mm'), strain), 'mm', references.width);
}
