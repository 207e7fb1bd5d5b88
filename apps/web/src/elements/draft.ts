import type { ElementChange } from '../api/generated';

export type Fields = Record<string, unknown>;
export type Path = readonly (string | number)[];

export const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, step) => (isFields(value) ? value[step] : undefined), root);

export const pathText = (path: Path): string =>
  path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
    .join('')
    .slice(1);

/** A copy with one value set, or taken out if it is undefined. A list that is inherited is first copied from `inEffect`. */
export function withValue(own: unknown, inEffect: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (typeof step === 'number') {
    const items = ([own, inEffect].find(Array.isArray) ?? []) as unknown[];
    return items.with(step, withValue(items[step], undefined, rest, value) ?? '');
  }
  const next = {
    ...(isFields(own) ? own : {}),
    [step]: withValue(valueAt(own, [step]), valueAt(inEffect, [step]), rest, value),
  };
  return Object.fromEntries(Object.entries(next).filter(([, each]) => each !== undefined));
}

export function changeBetween(element: string, saved: Fields, draft: Fields): ElementChange {
  const set = Object.entries(draft).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(saved[key]));
  const unset = Object.keys(saved).filter((key) => !(key in draft));
  return { element, set: Object.fromEntries(set), unset };
}

/** `onto` with the values that differ between `saved` and `draft`. A list is one value. */
export function rebased(saved: unknown, draft: unknown, onto: unknown): unknown {
  if (JSON.stringify(saved) === JSON.stringify(draft)) return onto;
  if (![draft, onto].every((each) => isFields(each) && !Array.isArray(each))) return draft;
  const keys = new Set([saved, draft, onto].flatMap((each) => (isFields(each) ? Object.keys(each) : [])));
  const fields = [...keys].map((key) => [
    key,
    rebased(valueAt(saved, [key]), valueAt(draft, [key]), valueAt(onto, [key])),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}
