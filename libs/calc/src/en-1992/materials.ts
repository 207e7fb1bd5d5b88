import { cubeRoot, given, logarithm, minus, over, plus, power, squared, step, times, type Term } from '../term';

export const CONCRETE_FACTOR = 1.5;
export const BAR_FACTOR = 1.15;

/** Table 3.1 of EN 1992-1-1, and its section 11 for lightweight concrete. In MPa. */
export interface Concrete {
  cylinderStrength: Term;
  /** 0.85·fcd, the stress of a rectangular block. */
  blockStress: Term;
  tensileStrength: Term;
  modulus: Term;
  /** η1; only lightweight concrete has one. */
  lightFactor?: Term;
  /** Oven-dry, in kg/m³; only for lightweight concrete. */
  lightDensity?: number;
}

/** The oven-dry density in kg/m³ of a reinforced lightweight concrete, by Table 11.1. */
export function dryDensity(unitWeight: number): Term {
  return step('ρ', minus(times(100, given('γb', unitWeight)), 150), 'kg/m³');
}

const countedDensity = (density: number): Term => given('ρ', Math.min(2200, density));

/** ηE of (11.2). */
export function lightModulusFactor(density: number): Term {
  return step('ηE', squared(over(countedDensity(density), 2200)), '');
}

/** `lightDensity` is given for lightweight concrete only, oven-dry in kg/m³. */
export function concrete(strength: number, lightDensity?: number): Concrete {
  const cylinderStrength = given('fck', strength);
  const meanRatio = over(plus(cylinderStrength, 8), 10);
  const light =
    lightDensity === undefined
      ? undefined
      : {
          tension: step('η1', plus(0.4, over(times(0.6, countedDensity(lightDensity)), 2200)), ''),
          modulus: lightModulusFactor(lightDensity),
        };
  const tension =
    strength <= 50 ? times(0.3, cubeRoot(squared(cylinderStrength))) : times(2.12, logarithm(plus(1, meanRatio)));
  return {
    cylinderStrength,
    blockStress: step('σb', over(times(0.85, cylinderStrength), given('γc', CONCRETE_FACTOR)), 'MPa'),
    tensileStrength: step('fctm', times(...(light ? [light.tension] : []), tension), 'MPa'),
    modulus: step('Ecm', times(...(light ? [light.modulus] : []), 22_000, power(meanRatio, 0.3)), 'MPa'),
    lightFactor: light?.tension,
    lightDensity,
  };
}

export function barDesignStrength(characteristic: number): Term {
  return step('fsd', over(given('fsk', characteristic), given('γs', BAR_FACTOR)), 'MPa');
}
