import { designationKey } from '@normcheck/project';
import { readSeed, type Entry } from './seeds';

/** Normal-weight concrete, in MPa. */
export interface ConcreteClass extends Entry {
  compressiveStrength: number;
  tensileStrength: number;
  characteristicCompressiveStrength: number;
  characteristicTensileStrength: number;
  modulus: number;
  /** Creep factors at a humidity over 75 %, from 40 to 75 %, and under 40 %. */
  creep?: { humid: number; normal: number; dry: number };
}

export const CONCRETES = readSeed<ConcreteClass>('concrete');

// Wider than the catalogue: a class that exists and is too weak or too strong is a finding, not an input error.
const RUSSIAN_CLASSES = [
  2.5, 3.5, 5, 7.5, 10, 12.5, 15, 20, 22.5, 25, 27.5, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120,
];
const EUROPEAN_CLASSES = '8/10 12/15 16/20 20/25 25/30 30/37 35/45 40/50 45/55 50/60 55/67 60/75 70/85 80/95 90/105';

export const CONCRETE_CLASS_NAMES = [
  ...RUSSIAN_CLASSES.map((strength) => `B${strength}`),
  ...EUROPEAN_CLASSES.split(' ').map((strengths) => `C${strengths}`),
];

/** The cube strength in MPa that a class stands for: 25 for both B25 and C20/25. */
export function cubeStrength(className: string): number | undefined {
  const key = designationKey(className);
  return CONCRETE_CLASS_NAMES.includes(key) ? Number(key.replace(/^B|^C\d+\//, '')) : undefined;
}

/** The listed class of a cube strength, else the next weaker one. */
export function concreteClassAtMost(strength: number): ConcreteClass | undefined {
  return CONCRETES.findLast(({ name }) => (cubeStrength(name) ?? Infinity) <= strength);
}

/** fck in MPa: that of the European class with the same cube strength, else 0.8 of that strength. */
export function cylinderStrength(className: string): number | undefined {
  const cube = cubeStrength(className);
  if (cube === undefined) return undefined;
  const european = EUROPEAN_CLASSES.split(' ').find((strengths) => strengths.endsWith(`/${cube}`));
  return european === undefined ? 0.8 * cube : parseInt(european);
}
