import { given, over, step, type Term } from '../term';

export function strengthRatio(ultimateStrength: number, yieldStrength: number): Term {
  return step('k', over(given('fu', ultimateStrength), given('fy', yieldStrength)), '');
}

/** Of reinforcing bars, in MPa. */
export const BAR_MODULUS = 200_000;
