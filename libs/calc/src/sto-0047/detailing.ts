import { leastTroughWidth, type Trough } from '../mechanics/deck';
import { barArea } from '../mechanics/slab';
import { given, over, step, times, type Term } from '../term';

/** Ry of a deck by 7.1.2.2: 2400 kgf/cm², in MPa. */
export const DECK_DESIGN_STRENGTH = 2400 * 0.0980665;

/** 9.1.7, 9.1.8: b0/hap, which picks the column of Table 7. */
export function troughRatio(trough: Trough, deckHeight: number): Term {
  return step('b0/hap', over(leastTroughWidth(trough), given('hap', deckHeight)), '', '9.1.7');
}

/** 6.13: the tension that the deck cut away by an opening could carry. */
export function cutDeckStrength(areaPerMetre: number, openingWidth: number, designStrength: number): Term {
  const area = step('Acut', over(times(given('An', areaPerMetre), given('bo', openingWidth)), 1000), 'mm²');
  return step('Ncut', over(times(area, given('Ry', designStrength)), 1000), 'kN', '6.13');
}

/** 6.13: the tension that the bars added beside an opening can carry. */
export function addedBarStrength(count: number, diameter: number, designStrength: number): Term {
  const area = step('As', times(given('n', count), barArea(diameter)), 'mm²');
  return step('Ns', over(times(area, given('Rs', designStrength)), 1000), 'kN', '6.13');
}
