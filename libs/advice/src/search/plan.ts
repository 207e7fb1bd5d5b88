import type { Reach } from '@normcheck/project';
import type { Lever } from '../changes/levers';
import type { Settings } from '../changes/subject';

export interface Move {
  lever: Lever;
  rung: number;
}

/** Moves, each chosen with those before it made. */
export type Plan = readonly Move[];

export interface Change {
  element: string;
  set: Settings;
}

/** What any change of that reach costs. The distance moved, which is at most about 1, is added to it. */
const COSTS: Record<Reach, number> = { detail: 0.3, member: 0.6, scheme: 1.2 };
const IN_ANOTHER_ELEMENT = 0.3;

export const settingsOf = ({ lever, rung }: Move): Settings => lever.complete(lever.ladder[rung]?.set ?? {});

export function changesOf(plan: Plan): Change[] {
  const sets = new Map<string, Settings>();
  for (const move of plan) sets.set(move.lever.element, { ...sets.get(move.lever.element), ...settingsOf(move) });
  return [...sets].map(([element, set]) => ({ element, set }));
}

export function costOf(plan: Plan, ownElement: string): number {
  return plan.reduce(
    (sum, { lever, rung }) =>
      sum +
      COSTS[lever.reach] +
      (lever.ladder[rung]?.distance ?? 0) +
      (lever.element === ownElement ? 0 : IN_ANOTHER_ELEMENT),
    0,
  );
}

const leversIn = (plan: Plan): string[] => plan.map(({ lever }) => `${lever.element} ${lever.path}`);
const fieldsIn = (plan: Plan): string[] =>
  changesOf(plan).flatMap(({ element, set }) => Object.keys(set).map((path) => `${element} ${path}`));

/** Whether `plan` changes all that `other` does. */
export function includes(plan: Plan, other: Plan): boolean {
  return [leversIn, fieldsIn].some((partsOf) => {
    const parts = partsOf(plan);
    return partsOf(other).every((part) => parts.includes(part));
  });
}
