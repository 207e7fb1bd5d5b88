import type { Verdict } from '@normcheck/audit';

export const VERDICT_EXIT: Record<Verdict, number> = { compliant: 0, 'non-compliant': 1, incomplete: 3 };
export const BAD_INPUT_EXIT = 2;
/** Apart from 1, so that a pipeline does not take a crash for a verdict. */
export const CRASH_EXIT = 4;
