import type { Path } from '../problems';

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as Fields)[step];
  }
  return value;
}

/** A copy without the field at `path`. A list goes as a whole, so that no item changes its number. */
export function without(fields: Fields, [step, ...rest]: Path): Fields {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([key, value]) => {
      if (key !== step) return [[key, value]];
      return rest.length > 0 && isRecord(value) ? [[key, without(value, rest)]] : [];
    }),
  );
}
