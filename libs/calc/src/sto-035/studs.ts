import type { Concrete } from '../en-1992/materials';
import { LEAST_STUD_SLENDERNESS, studHeightFactor } from '../mechanics/connectors';
import { barArea } from '../mechanics/slab';
import type { Ribs } from '../mechanics/slab-shape';
import { given, greatest, least, minus, over, plus, root, squared, step, THOUSAND, times, type Term } from '../term';
import { ribWidth } from './detailing';

export const CONNECTOR_FACTOR = 1.25;

/** Headed studs welded through the deck, in ribs that cross the beam. */
export interface EndStuds {
  diameter: number;
  height: number;
  ultimateStrength: number;
  perRib: number;
  edgeDistance: number;
}

export function weldCollar(diameter: number): Term {
  return step('ddo', times(1.1, given('d', diameter)), 'mm', '(10.17)');
}

/** The conditions of 10.7.4 that studs break, as formulas. */
export function outsideSolidRange(diameter: number, height: number, { lightDensity = Infinity }: Concrete): string[] {
  return [
    lightDensity < 1750 && 'ρ ≥ 1750',
    (diameter < 16 || diameter > 25) && '16 ≤ d ≤ 25',
    height < LEAST_STUD_SLENDERNESS * diameter && 'hsc ≥ 3d',
  ].filter((broken) => broken !== false);
}

/** The same for 10.7.5.2(3). */
export function outsideCrossRibRange(diameter: number, ribs: Ribs, throughDeck: boolean): string[] {
  const thickest = throughDeck ? 20 : 22;
  return [
    diameter > thickest && `d ≤ ${thickest}`,
    ribs.height > 85 && 'hp ≤ 85',
    ribWidth(ribs).value < ribs.height && 'b0 ≥ hp',
  ].filter((broken) => broken !== false);
}

export function isFarEnoughFromEnd(diameter: number, edgeDistance: number): boolean {
  return edgeDistance >= 1.5 * weldCollar(diameter).value * (1 - 1e-9);
}

/** All the conditions that an end anchor breaks. */
export function outsideStudRange(
  { diameter, height, edgeDistance }: EndStuds,
  ribs: Ribs,
  concrete: Concrete,
): string[] {
  return [
    ...outsideSolidRange(diameter, height, concrete),
    ...outsideCrossRibRange(diameter, ribs, true),
    ...(isFarEnoughFromEnd(diameter, edgeDistance) ? [] : ['a ≥ 1.5ddo']),
  ];
}

/** (10.10)–(10.13), in kN. */
export function studResistance(diameter: number, height: number, ultimateStrength: Term, concrete: Concrete): Term {
  const factor = times(given('γV', CONNECTOR_FACTOR), THOUSAND);
  const shank = step('PRd,1', over(times(0.8, ultimateStrength, barArea(diameter)), factor), 'kN', '(10.10)');
  const crushing = times(
    0.29,
    studHeightFactor(height, diameter, '(10.12), (10.13)'),
    squared(given('d', diameter)),
    root(times(concrete.cylinderStrength, concrete.modulus)),
  );
  return step('PRd', least(shank, step('PRd,2', over(crushing, factor), 'kN', '(10.11)')), 'kN');
}

/** Table 10.3 */
function largestRibFactor(perRib: number, sheetThickness: number, throughDeck: boolean): number {
  const [inHoles, thin, thick] = perRib === 1 ? [0.75, 0.85, 1] : [0.6, 0.7, 0.8];
  return throughDeck ? (sheetThickness <= 1 ? thin : thick) : inHoles;
}

function ribShape(ribs: Ribs, height: Term): Term {
  const deckHeight = given('hp', ribs.height);
  return times(over(ribWidth(ribs), deckHeight), greatest(0, minus(over(height, deckHeight), 1)));
}

/** kt of (10.15), for ribs across the beam. */
export function acrossRibsFactor(
  { height, perRib }: Pick<EndStuds, 'height' | 'perRib'>,
  ribs: Ribs,
  sheetThickness: number,
  throughDeck: boolean,
): Term {
  const factor = times(over(0.7, root(given('nr', Math.min(perRib, 2)))), ribShape(ribs, given('hsc', height)));
  return step(
    'kt',
    least(factor, given('kt,max', largestRibFactor(perRib, sheetThickness, throughDeck))),
    '',
    '(10.15)',
  );
}

/** kl of (10.14), for ribs along the beam. */
export function alongRibsFactor(height: number, ribs: Ribs): Term {
  const counted = least(given('hsc', height), plus(given('hp', ribs.height), 75));
  return step('kl', least(1, times(0.6, ribShape(ribs, counted))), '', '(10.14)');
}

/** The fu that counts: less in ribs across the beam. */
export function countedStrength(ultimateStrength: number, isInCrossRibs: boolean): Term {
  return least(given('fu', ultimateStrength), isInCrossRibs ? 450 : 500);
}

/** The sheet around a stud welded through it, by (10.16) and (10.17), in kN. */
export function sheetBearing(
  diameter: number,
  edgeDistance: number,
  sheetThickness: number,
  yieldStrength: Term,
): Term {
  const collar = weldCollar(diameter);
  const edgeFactor = step('kφ', least(plus(1, over(given('a', edgeDistance), collar)), 6), '', '(10.17)');
  return over(times(edgeFactor, collar, given('t', sheetThickness), yieldStrength), THOUSAND);
}

/** (10.16), (10.17): one stud as an end anchor, in kN. */
export function endStudResistance(
  studs: EndStuds,
  ribs: Ribs,
  sheetThickness: number,
  yieldStrength: Term,
  concrete: Concrete,
): Term {
  const bearing = sheetBearing(studs.diameter, studs.edgeDistance, sheetThickness, yieldStrength);
  const solid = studResistance(studs.diameter, studs.height, countedStrength(studs.ultimateStrength, true), concrete);
  return step(
    'Ppb,Rd',
    least(times(acrossRibsFactor(studs, ribs, sheetThickness, true), solid), bearing),
    'kN',
    '(10.16)',
  );
}

/** In kN/m, for studs in every `interval`-th rib. Table 10.3 covers no more than two in a rib. */
export function studsPerMetre(ofOne: Term, perRib: number, pitch: number, interval: number): Term {
  const force = times(given('nr', Math.min(perRib, 2)), ofOne, THOUSAND);
  return step('Na', over(force, times(given('n', interval), given('bs', pitch))), 'kN/m', '10.7.4(2)');
}
