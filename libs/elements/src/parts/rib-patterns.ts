const RIB_INTERVALS = { 'every-rib': 1, 'every-second-rib': 2, 'every-third-rib': 3, 'every-fourth-rib': 4 };
export type Pattern = keyof typeof RIB_INTERVALS;

/** One rib in how many is fixed. */
export const ribInterval = (pattern: Pattern): number => RIB_INTERVALS[pattern];
