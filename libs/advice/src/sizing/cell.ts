import type { Rulebook } from '@normcheck/audit';
import { checkOf, judge, lastPassing, type Check } from './judge';

export interface TableCell {
  /** Absent if even the least value does not pass. */
  value?: number;
  /** Where a check has no result: the largest value that fails no other. It is not a pass. */
  ceiling?: number;
  /** What stops it one step higher. Absent where the search ended before anything did. */
  limit?: Check;
  /** The design at `value`, or else at the least value. */
  project: unknown;
}

interface Scale {
  step: number;
  /** In steps. */
  least: number;
  most: number;
  /** A value that may be worse than those just above it. */
  peak?: number;
}

// SP 20 lowers the load factor at 2 kPa, so 1.9 kPa weighs more than 2.0.
export const IMPOSED: Scale = { step: 0.1, least: 0, most: 400, peak: 19 };
export const ROOF_LOAD: Scale = { step: 0.1, least: 2, most: 400 };
export const SPAN: Scale = { step: 50, least: 10, most: 200 };

export async function cellOf(
  { step, least, most, peak }: Scale,
  designAt: (value: number) => unknown,
  rulebook: Rulebook,
): Promise<TableCell> {
  const valueOf = (steps: number): number => Number((steps * step).toPrecision(12));
  const passes = async (steps: number): Promise<boolean> => (await judge(designAt(valueOf(steps)), rulebook)).passes;
  const [passing, failing] =
    peak === undefined ? [least, most + 1] : (await passes(peak)) ? [peak, most + 1] : [least, peak];
  const found = (await passes(least)) ? await lastPassing(passing, failing, passes) : least - 1;
  const project = designAt(valueOf(Math.max(found, least)));
  if (found === most) return { value: valueOf(most), project };
  const { failed, undecided } = await judge(designAt(valueOf(found + 1)), rulebook);
  const [limit] = [...failed, ...undecided];
  const failsNothing = async (steps: number): Promise<boolean> =>
    (await judge(designAt(valueOf(steps)), rulebook)).failed.length === 0;
  const ceiling =
    found < least && failed.length === 0 ? valueOf(await lastPassing(least, most + 1, failsNothing)) : undefined;
  return { value: found < least ? undefined : valueOf(found), ceiling, limit: limit && checkOf(limit), project };
}
