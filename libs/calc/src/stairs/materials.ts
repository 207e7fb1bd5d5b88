import { concrete, type Concrete } from '../en-1992/materials';
import { interpolate, itemAt } from '../mechanics/numeric';
import { given, lookedUp, over, power, step, times, type Term } from '../term';

const STRENGTHS = [12, 16, 20, 25, 30, 35, 40];
/** Table Г.2, in GPa. */
const MODULI = { stiff: [27, 31, 32, 35, 37, 38, 39], flowing: [24, 28, 29, 32, 33, 35, 37] };

/** By EN 1992-1-1, but for the modulus of Table Г.2 where that reaches. */
export function stairConcrete(strength: number, mix: keyof typeof MODULI): Concrete {
  const byEurocode = concrete(strength);
  if (strength < itemAt(STRENGTHS, 0) || strength > itemAt(STRENGTHS, -1)) return byEurocode;
  return {
    ...byEurocode,
    modulus: lookedUp(
      'Ecm',
      [byEurocode.cylinderStrength],
      1000 * interpolate(strength, STRENGTHS, MODULI[mix]),
      'MPa',
      'Г.2',
    ),
  };
}

const SIZES = [100, 200, 500, 1000];
/** The age in days from which each row of Table В.3 holds, by the cement. */
const AGES = { slow: [3, 10, 32, 91, 365], normal: [1, 7, 28, 91, 365], rapid: [1, 3, 23, 91, 365] };
const CREEP = {
  dry: {
    exponents: [0.82, 0.79, 0.75, 0.72],
    rows: [
      [4.2, 3.8, 3.4, 3.1],
      [3.1, 2.8, 2.5, 2.3],
      [2.4, 2.2, 1.9, 1.8],
      [1.9, 1.7, 1.5, 1.4],
      [1.4, 1.3, 1.1, 1],
    ],
  },
  humid: {
    exponents: [0.71, 0.68, 0.66, 0.64],
    rows: [
      [3, 2.8, 2.6, 2.5],
      [2.2, 2.1, 2, 1.9],
      [1.7, 1.6, 1.6, 1.5],
      [1.4, 1.3, 1.2, 1.2],
      [1, 0.9, 0.9, 0.8],
    ],
  },
};
export const HUMID_FROM = 80;
export type Cement = keyof typeof AGES;

/** Table В.3, which is for fck = 35 MPa. Between its rows the earlier age counts. */
export function creepCoefficient(
  { cylinderStrength }: Concrete,
  size: Term,
  humidity: number,
  age: number,
  cement: Cement,
): Term {
  const { exponents, rows } = CREEP[humidity >= HUMID_FROM ? 'humid' : 'dry'];
  const row = itemAt(
    rows,
    Math.max(
      0,
      AGES[cement].findLastIndex((from) => from <= age),
    ),
  );
  const listed = lookedUp(
    'φ35',
    [size, given('t0', age), given('RH', humidity)],
    interpolate(size.value, SIZES, row),
    '',
    'В.3',
  );
  const exponent = Number(interpolate(size.value, SIZES, exponents).toFixed(3));
  return step('φ', times(listed, power(over(35, cylinderStrength), exponent)), '');
}

const SLENDERNESSES = [50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 190];
const BUCKLING = [
  [869, 827, 782, 734, 665, 599, 537, 479, 425, 376, 328, 290, 259, 233, 210],
  [852, 805, 754, 686, 612, 542, 478, 419, 364, 315, 276, 244, 218, 196, 177],
  [836, 785, 724, 641, 565, 493, 427, 366, 313, 272, 239, 212, 189, 170, 154],
];
export const MOST_SLENDER = 190;
export const STRONGEST_TABULATED_STEEL = 280;

/** Table В.2. A stockier post takes its first column. */
export function bucklingFactor(slenderness: Term, strength: Term): Term {
  const byStrength = BUCKLING.map((row) => interpolate(slenderness.value, SLENDERNESSES, row));
  return lookedUp(
    'φb',
    [slenderness, strength],
    interpolate(strength.value, [200, 240, 280], byStrength) / 1000,
    '',
    'В.2',
  );
}
