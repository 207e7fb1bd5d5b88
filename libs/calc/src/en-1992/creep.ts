import { interpolate } from '../mechanics/numeric';
import {
  cubeRoot,
  given,
  lookedUp,
  MILLION,
  minus,
  over,
  plus,
  power,
  root,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';
import type { Concrete } from './materials';

/** The driest air, in %, for which the creep of EN 1992-1-1 holds. */
export const LEAST_CREEP_HUMIDITY = 40;
export const AGE_AT_LOADING = 28;

/** Annex B, (B.2)–(B.5): the final creep coefficient, with a cement of class N. */
export function creepCoefficient({ cylinderStrength }: Concrete, notionalSize: Term, humidity: number): Term {
  const mean = step('fcm', plus(cylinderStrength, 8), 'MPa');
  const strengthFactor = (exponent: number): Term[] => (mean.value > 35 ? [power(over(35, mean), exponent)] : []);
  const drying = over(minus(1, over(given('RH', humidity), 100)), times(0.1, cubeRoot(notionalSize)));
  const ofHumidity = step('φRH', times(plus(1, times(drying, ...strengthFactor(0.7))), ...strengthFactor(0.2)), '');
  const ofAge = plus(0.1, power(given('t0', AGE_AT_LOADING), 0.2));
  return step('φ', over(times(ofHumidity, 16.8), times(root(mean), ofAge)), '');
}

export function effectiveModulus({ modulus }: Concrete, creep: Term, reference: string): Term {
  return step('Ec,eff', over(modulus, plus(1, creep)), 'MPa', reference);
}

const HUMIDITIES = [20, 40, 60, 80, 90, 100];
const STRENGTHS = [20, 40, 60, 80, 90];
/** In ‰, a row for each strength. */
const DRYING_SHRINKAGE = [
  [0.64, 0.6, 0.5, 0.31, 0.17, 0],
  [0.51, 0.48, 0.4, 0.25, 0.14, 0],
  [0.41, 0.38, 0.32, 0.2, 0.11, 0],
  [0.33, 0.31, 0.26, 0.16, 0.09, 0],
  [0.3, 0.28, 0.23, 0.15, 0.05, 0],
];
export const LEAST_SHRINKAGE_STRENGTH = 20;

/** 3.1.4(6): the final strain, by Tables 10.8 and 10.9 of СТО 57398459-035. Lightweight concrete dries half as much again. */
export function shrinkageStrain(
  { cylinderStrength, lightFactor }: Concrete,
  notionalSize: Term,
  humidity: number,
): Term {
  const byStrength = DRYING_SHRINKAGE.map((row) => interpolate(humidity, HUMIDITIES, row));
  const nominal = interpolate(cylinderStrength.value, STRENGTHS, byStrength);
  const drying = times(
    lookedUp('kh', [notionalSize], interpolate(notionalSize.value, [100, 200, 300, 500], [1, 0.85, 0.75, 0.7]), ''),
    lookedUp('εcd,0', [cylinderStrength, given('RH', humidity)], nominal, '‰'),
    ...(lightFactor ? [1.5] : []),
  );
  const autogenous = over(times(2.5, minus(cylinderStrength, 10)), MILLION);
  return step('εcs', plus(over(drying, THOUSAND), autogenous), '', '(10.34)–(10.39)');
}
