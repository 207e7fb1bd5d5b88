import { barClass } from '@normcheck/catalogue';
import type { Listed, Setting, Stepped } from '@normcheck/project';
import { share, type Ladder, type Rung } from './subject';

const MOST_RUNGS = 120;
const BETWEEN_CHOICES = 0.2;

export const groupOf = (path: string): string => path.slice(0, path.lastIndexOf('.') + 1);

/** The multiples of the step above the present value, and those below it. */
export function stepsFrom(present: number, { step, least, most }: Stepped): number[][] {
  const multiples = (first: number, last: number, sign: number): number[] =>
    Array.from({ length: Math.min(MOST_RUNGS, Math.max(0, 1 + sign * (last - first))) }, (_, index) =>
      Number(((first + sign * index) * step).toPrecision(12)),
    );
  const inSteps = (value: number): number => Number((value / step).toPrecision(12));
  return [
    most === undefined
      ? []
      : multiples(
          Math.max(Math.floor(inSteps(present)) + 1, Math.ceil(inSteps(least ?? 0))),
          Math.floor(inSteps(most)),
          1,
        ),
    least === undefined
      ? []
      : multiples(
          Math.min(Math.ceil(inSteps(present)) - 1, Math.floor(inSteps(most ?? present))),
          Math.ceil(inSteps(least)),
          -1,
        ),
  ];
}

export function steppedLadders(path: string, present: number, steps: Stepped): Ladder[] {
  return stepsFrom(present, steps).map((values) =>
    values.map((value) => ({ set: { [path]: value }, distance: share(present, value) })),
  );
}

const spelling = (value: Setting | undefined): Setting | undefined =>
  (typeof value === 'string' && barClass(value)) || value;

/** With no present value, or one that the list lacks, the whole list is above it. */
export function listedLadders(
  path: string,
  present: Setting | undefined,
  { among, onlyUp, with: followers = {} }: Listed,
): Ladder[] {
  const place = among.findIndex((value) => spelling(value) === spelling(present));
  const rungs = among.map((value, index): Rung & { side: number } => {
    const isNumeric = typeof value === 'number' && typeof present === 'number';
    const following = Object.entries(followers).map(
      ([field, values]) => [groupOf(path) + field, values[index] ?? null] as const,
    );
    return {
      set: { [path]: value, ...Object.fromEntries(following) },
      distance: isNumeric ? share(present, value) : BETWEEN_CHOICES * Math.abs(index - place),
      side: isNumeric ? value - present : index - place,
    };
  });
  return [rungs.filter(({ side }) => side > 0), onlyUp ? [] : rungs.filter(({ side }) => side < 0).reverse()];
}
