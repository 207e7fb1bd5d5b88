import { meanRibWidth, type Ribs } from '../mechanics/slab-shape';
import { given, minus, over, plus, squared, step, THOUSAND, times, type Term } from '../term';

export interface InclinedSection {
  depth: number;
  ribs: Ribs;
  workingDepth: Term;
  isLight: boolean;
}

/** From one rib, in kN, to one metre of width. */
export function perMetre(symbol: string, ofRib: Term, pitch: number, reference?: string): Term {
  return step(symbol, over(times(ofRib, THOUSAND), given('bs', pitch)), 'kN/m', reference);
}

/** (12) with (14), for a slab without stirrups. */
export function shearResistance(
  { depth, ribs, workingDepth, isLight }: InclinedSection,
  tensileStrength: Term,
  deckStress: Term,
  sheetThickness: number,
): Term {
  const ofWebs = times(0.17, deckStress, given('hp', ribs.height), 2, given('t', sheetThickness));
  const ofConcrete = over(
    times(given('φb4', isLight ? 1 : 1.5), tensileStrength, meanRibWidth(ribs), squared(workingDepth)),
    given('h', depth),
  );
  const ofRib = plus(
    step('Qw', over(ofWebs, THOUSAND), 'kN', '(12)'),
    step('Qb', over(ofConcrete, THOUSAND), 'kN', '(14)'),
  );
  return perMetre('Qult', ofRib, ribs.pitch, '(12)');
}

/** (13) */
export function strutResistance({ ribs, workingDepth, isLight }: InclinedSection, compressiveStrength: Term): Term {
  const factor = step('φb1', minus(1, times(isLight ? 0.02 : 0.01, compressiveStrength)), '');
  const ofRib = over(times(0.3, factor, compressiveStrength, meanRibWidth(ribs), workingDepth), THOUSAND);
  return perMetre('Qult', step('Qstr', ofRib, 'kN', '(13)'), ribs.pitch);
}

/** (25), (26) */
export function crushingResistance({ bottomWidth, pitch }: Ribs, compressiveStrength: Term, bearing: number): Term {
  const area = step('Aloc', times(given('b', bottomWidth), given('a', bearing)), 'mm²', '(26)');
  return perMetre('Nult', step('Nloc', over(times(0.5, compressiveStrength, area), THOUSAND), 'kN', '(25)'), pitch);
}
