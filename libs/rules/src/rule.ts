import type { Text, Unit } from '@normcheck/project';
import type { Value } from './facts';
import type { Operator, Ordering } from './operators';

export const LEVELS = ['mandatory', 'recommended'] as const;
export type Level = (typeof LEVELS)[number];

export const STATUSES = ['pass', 'fail', 'missing-data', 'manual', 'error', 'not-applicable'] as const;
export type Status = (typeof STATUSES)[number];

export interface FactReference {
  fact: string;
  params?: { times?: number };
}

export interface Comparison extends FactReference {
  operator: Operator;
  value: Value | readonly Value[] | FactReference;
}

/** Names a group that spares a design the calculation beside it, so that not meeting it is never the breach. */
export const EXEMPTION = 'exemption';

type Group = ({ all: readonly Condition[] } | { any: readonly Condition[] }) & { name?: typeof EXEMPTION };

/** A json-rules-engine condition. Loading folds each `not` into the operators under it. */
export type Condition = Group | Comparison;

export interface Example {
  /** A fact that is left out, or null, is unknown. */
  facts: Readonly<Record<string, Value | null>>;
  status: Status;
}

export interface Rule {
  id: string;
  /** The id's first segment. */
  standard: string;
  /** The id's middle segments. */
  clause: string;
  /** The document's title, for a rule that is not from one of the standards. */
  source?: string;
  /** The code that the requirement is taken from, for a rule that stands outside it. */
  borrowedFrom?: Text;
  /** The id of the rule whose conditions it repeats. */
  borrows?: string;
  /** It runs only for an element that names one of these standards. */
  onlyUnder?: readonly string[];
  /** It gives way to these standards, which have a check of their own. */
  unless?: readonly string[];
  elements: readonly string[];
  level: Level;
  title: Text;
  /** A list whose every item is checked. */
  each?: string;
  when?: Condition;
  /** A rule has either `require` or `manual`. */
  require?: Condition;
  /** What a person must confirm. */
  manual?: Text;
  /** The fields and groups that an answer depends on, besides what `require` compares; the whole design if left out. */
  restsOn?: readonly string[];
  /** A breach of `require` goes to a person instead, if `when` holds or is left out. */
  otherwise?: { when?: Condition; manual: Text };
  /** What is required, in words, for a breach that is not a number beyond its limit. */
  requirement?: Text;
  /** How the clause is read, where the text leaves room. */
  note?: Text;
  errata: readonly string[];
  examples: readonly Example[];
}

/** A value, or a band of numbers such as `{ "atLeast": 1.8 }`. The first head that fits is taken. */
export type Head = Value | Partial<Record<Ordering, number>>;

export interface Axis {
  fact: string;
  heads: readonly Head[];
}

/** A pair is a gap between two printed values; null is a case that the table leaves out. */
export type Cell = number | readonly [number, number] | null;

/** A table of limits. Rules use its id as the name of a fact. */
export interface Table {
  table: string;
  title: Text;
  unit: Unit;
  rows: Axis;
  columns?: Axis;
  values: readonly (readonly Cell[])[];
}

export interface Erratum {
  erratum: string;
  standard: string;
  place: Text;
  problem: Text;
  resolution: Text;
}

export interface RuleSet {
  rules: readonly Rule[];
  tables: ReadonlyMap<string, Table>;
  errata: ReadonlyMap<string, Erratum>;
  /** Changes whenever a rule, a table or an erratum does. */
  digest: string;
}

export function isFactReference(value: Comparison['value']): value is FactReference {
  return typeof value === 'object' && 'fact' in value;
}

export function partsOf(condition: Exclude<Condition, Comparison>): readonly Condition[] {
  return 'all' in condition ? condition.all : condition.any;
}

export function comparisonsIn(condition: Condition | undefined): Comparison[] {
  if (condition === undefined) return [];
  return 'fact' in condition ? [condition] : partsOf(condition).flatMap(comparisonsIn);
}

export function factsIn(condition: Condition | undefined): string[] {
  return comparisonsIn(condition).flatMap(({ fact, value }) => (isFactReference(value) ? [fact, value.fact] : [fact]));
}

/** Every condition that a rule has. */
export function conditionsOf({ when, require, otherwise }: Rule): Condition[] {
  return [when, require, otherwise?.when].flatMap((condition) => condition ?? []);
}

export function axesOf({ rows, columns }: Table): Axis[] {
  return columns ? [rows, columns] : [rows];
}
