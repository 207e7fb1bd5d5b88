import type { Named } from '@normcheck/facts';

export const STEEL_STRESS: [Named, Named] = [
  ['stress', 'напряжение', 'stress'],
  ['resistance', 'Ry·γc', 'Ry·γc'],
];
export const STEEL_DEFLECTION: [Named, Named] = [
  ['value', 'прогиб', 'deflection'],
  ['limit', 'предельный', 'limit'],
];
