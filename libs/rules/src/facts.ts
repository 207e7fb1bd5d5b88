import { distinctTexts, type Text, type Unit } from '@normcheck/project';

export type Value = number | string | boolean;

/** What a rule may know of a fact before it has a value. */
export interface FactSpec {
  type: 'number' | 'string' | 'boolean';
  label: Text;
  unit?: Unit;
  /** At zero or less it is exceeded by any demand, even by none. */
  isResistance?: boolean;
  /** Every value that a text fact can take, with its name. */
  choices?: Readonly<Record<string, Text>>;
}

/** The facts that each element kind offers, by name. A fact of a list's items is named `list[].fact`. */
export type Vocabulary = Readonly<Record<string, ReadonlyMap<string, FactSpec>>>;

export interface Known {
  known: true;
  value: Value;
}

export interface Unknown {
  known: false;
  /** The input fields that would make it known. */
  missing: readonly string[];
  /** Why no formula or table gives it. */
  outOfRange: readonly Text[];
  /** What the number is sure to lie between: enough to prove a breach. */
  bounds?: readonly [least: number, most: number];
  /** Every case that the unknown allows was calculated, so the bounds can prove a pass too. */
  exhaustive?: boolean;
  /** Its value in the best and the worst case of a calculation. Two facts of one `check` are compared case by case. */
  cases?: { check: string; best: number; worst: number; shownIfMet: number };
}

export type Reading = Known | Unknown;

export interface Facts {
  read(name: string): Reading;
  /** The facts as each item of a list sees them. */
  items(list: string): readonly Facts[];
}

export function missing(...fields: string[]): Unknown {
  return { known: false, missing: fields, outOfRange: [] };
}

export function outOfRange(reason: Text): Unknown {
  return { known: false, missing: [], outOfRange: [reason] };
}

/** What keeps these readings from being known; undefined if nothing does. */
export function unknownAmong(readings: readonly Reading[]): Unknown | undefined {
  if (readings.every(({ known }) => known)) return undefined;
  const unknown = readings.filter((reading) => !reading.known);
  return {
    known: false,
    missing: [...new Set(unknown.flatMap((reading) => reading.missing))],
    outOfRange: distinctTexts(unknown.flatMap((reading) => reading.outOfRange)),
  };
}
