import { BAR_MODULUS } from '../mechanics/steel';
import { concreteNearTop, crackedHogging, type HoggingSlab } from '../mechanics/hogging-section';
import { plainConcrete } from '../mechanics/sagging-section';
import { given, greatest, least, lookedUp, MILLION, minus, over, step, times, plus, type Term } from '../term';

export interface CrackingSlab extends HoggingSlab {
  /** Rb,n and Rbt,n. */
  compressiveStrength: number;
  tensileStrength: number;
  smoothBars: boolean;
  isLight: boolean;
}

function crackSpacing(slab: CrackingSlab, tensionZone: Term): Term {
  const [depth, diameter] = [given('h', slab.depth), given('ds', slab.bars.diameter)];
  const zone = step(
    'yt',
    least(greatest(tensionZone, times(2, minus(depth, slab.bars.depth))), times(0.5, depth)),
    'mm',
  );
  const basic = over(times(0.5, concreteNearTop('Abt', slab, zone), diameter), slab.bars.area);
  return step('ls', least(greatest(basic, times(10, diameter), 100), times(40, diameter), 400), 'mm');
}

/** 7.2.4: the opening under the whole load, with its long-term part, by SP 63.13330, 8.2. */
export function crackWidth(slab: CrackingSlab, total: Term, longTerm: Term): Term {
  const plain = plainConcrete({ depth: slab.depth, ribs: () => slab.ribs });
  const cracking = over(times(given('Rbt,n', slab.tensileStrength), plain.inertia), plain.centroid, MILLION);
  const crackingMoment = step('Mcrc', cracking, 'kN·m/m');
  if (total.value <= crackingMoment.value) return lookedUp('acrc', [total, crackingMoment], 0, 'mm', '7.2.4');

  const steel = given('Es', BAR_MODULUS);
  const section = crackedHogging(
    slab,
    step(
      'αs1',
      over(times(steel, given('εb1,red', slab.isLight ? 0.0022 : 0.0015)), given('Rb,n', slab.compressiveStrength)),
      '',
    ),
  );
  const spacing = crackSpacing(slab, plain.centroid);
  const opening = (mark: string, moment: Term): Term => {
    // Once the whole load has cracked the slab, a lesser moment does not close the crack.
    const stiffening = step(
      `ψs${mark}`,
      minus(1, over(times(0.8, crackingMoment), greatest(moment, crackingMoment))),
      '',
    );
    const stress = section.barStress(`σs${mark}`, moment);
    return step(
      `a${mark}`,
      over(times(given('φ2', slab.smoothBars ? 0.8 : 0.5), stiffening, stress, spacing), steel),
      'mm',
    );
  };
  const growth = times(minus(given('φ1', 1.4), 1), opening(',l', longTerm));
  return step('acrc', plus(opening(',t', total), growth), 'mm', '7.2.4');
}
