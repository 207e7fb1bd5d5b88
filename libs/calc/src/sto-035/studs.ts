import type { Concrete } from '../en-1992/materials';
import { LEAST_STUD_SLENDERNESS, studHeightFactor } from '../mechanics/connectors';
import { barArea } from '../mechanics/slab';
import type { Ribs } from '../mechanics/slab-shape';
import { given, least, minus, over, plus, root, squared, step, THOUSAND, times, type Term } from '../term';
import { ribWidth } from './detailing';

const CONNECTOR_FACTOR = 1.25;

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

/** The conditions of 10.7.4 and 10.7.5.2 that the studs break, as formulas. */
export function outsideStudRange(
  { diameter, height, edgeDistance }: EndStuds,
  ribs: Ribs,
  { lightDensity = Infinity }: Concrete,
): string[] {
  return [
    lightDensity < 1750 && 'ρ ≥ 1750',
    (diameter < 16 || diameter > 20) && '16 ≤ d ≤ 20',
    height < LEAST_STUD_SLENDERNESS * diameter && 'hsc ≥ 3d',
    height <= ribs.height && 'hsc > hp',
    ribs.height > 85 && 'hp ≤ 85',
    ribWidth(ribs).value < ribs.height && 'b0 ≥ hp',
    edgeDistance < 1.5 * weldCollar(diameter).value * (1 - 1e-9) && 'a ≥ 1.5ddo',
  ].filter((broken) => broken !== false);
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

/** (10.15), within Table 10.3. */
function ribFactor({ height, perRib }: EndStuds, ribs: Ribs, sheetThickness: number): Term {
  const [thin, thick] = perRib === 1 ? [0.85, 1] : [0.7, 0.8];
  const deckHeight = given('hp', ribs.height);
  const factor = times(
    over(0.7, root(given('nr', Math.min(perRib, 2)))),
    over(ribWidth(ribs), deckHeight),
    minus(over(given('hsc', height), deckHeight), 1),
  );
  return step('kt', least(factor, given('kt,max', sheetThickness <= 1 ? thin : thick)), '', '(10.15)');
}

/** (10.16), (10.17): one stud as an end anchor, in kN. */
export function endStudResistance(
  studs: EndStuds,
  ribs: Ribs,
  sheetThickness: number,
  yieldStrength: Term,
  concrete: Concrete,
): Term {
  const collar = weldCollar(studs.diameter);
  const edgeFactor = step('kφ', least(plus(1, over(given('a', studs.edgeDistance), collar)), 6), '', '(10.17)');
  const bearing = over(times(edgeFactor, collar, given('t', sheetThickness), yieldStrength), THOUSAND);
  const solid = studResistance(studs.diameter, studs.height, least(given('fu', studs.ultimateStrength), 450), concrete);
  return step('Ppb,Rd', least(times(ribFactor(studs, ribs, sheetThickness), solid), bearing), 'kN', '(10.16)');
}

/** In kN/m, for studs in every `interval`-th rib. Table 10.3 covers no more than two in a rib. */
export function studsPerMetre(ofOne: Term, perRib: number, pitch: number, interval: number): Term {
  const force = times(given('nr', Math.min(perRib, 2)), ofOne, THOUSAND);
  return step('Na', over(force, times(given('n', interval), given('bs', pitch))), 'kN/m', '10.7.4(2)');
}
