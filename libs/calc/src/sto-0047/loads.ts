/** The load factors of SP 20.13330. */
export const LOAD_FACTORS = { steel: 1.05, concrete: 1.1, finishes: 1.3, wetConcrete: 1.2, construction: 1.3 };

export const CONCENTRATED_LOAD_FACTOR = 1.2;

export function imposedLoadFactor(imposed: number): number {
  return imposed < 2 ? 1.3 : 1.2;
}

/** The long-term part of an imposed load by SP 20.13330: all of a stored load. */
export function longTermShare(isStorage: boolean): number {
  return isStorage ? 1 : 0.35;
}

/** 7.1.1.1: people and plant while concreting, in kPa. */
export const CONSTRUCTION_LOADS = { bucket: 2.5, pump: 0.5 };

/** 7.1.1.3: the deflection in mm above which ponding counts. */
export const PONDING_THRESHOLD = 20;
