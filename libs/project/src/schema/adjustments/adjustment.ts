export type Setting = number | string | boolean;

/** How much of the design a change touches. It ranks the suggestions. */
export type Reach = 'detail' | 'member' | 'scheme';

/** The values that depend on the catalogue or on the element's other fields. */
export type Procedure =
  | 'deck'
  | 'slab-depth'
  | 'section'
  | 'steel'
  | 'concrete'
  | 'connector-count'
  | 'connector-spacing'
  | 'end-anchors'
  | 'steps'
  | 'tread'
  | 'flight-width';

/** Multiples of `step`: up to `most` and down to `least`, each only if it is given. */
export interface Stepped {
  step: number;
  least?: number;
  most?: number;
}

/** Values in rising order. Other fields may follow them, each with a list as long. */
export interface Listed {
  among: readonly Setting[];
  onlyUp?: boolean;
  with?: Readonly<Record<string, readonly Setting[]>>;
}

/** A way in which a suggestion may change a field. Other fields are named from the group that holds this one. */
export interface Adjustment {
  values: Stepped | Listed | Procedure;
  reach?: Reach;
  /** Set with it wherever the design does not give them. */
  needs?: Readonly<Record<string, Setting>>;
  /** It may also bring in a part that the design lacks. */
  adds?: boolean;
  /** What was stated of the old product, and is not known of the new. */
  drops?: readonly string[];
  /** What it needs for one value alone. */
  needsFor?: Readonly<Record<string, Readonly<Record<string, Setting>>>>;
  /** It changes the self-weight, so it is not offered where the project states that weight. */
  weighs?: boolean;
}

/** By path; `[]` stands for each item of a list. A field that is not here is never changed. */
export type Adjustments = Readonly<Record<string, Adjustment>>;

type Options = Omit<Adjustment, 'values'>;

export const up = (step: number, most: number, options?: Options): Adjustment => ({
  values: { step, most },
  ...options,
});
export const down = (step: number, least: number, options?: Options): Adjustment => ({
  values: { step, least },
  ...options,
});
export const either = (step: number, least: number, most: number, options?: Options): Adjustment => ({
  values: { step, least, most },
  ...options,
});
export const among = (values: readonly Setting[], options?: Options): Adjustment => ({
  values: { among: values },
  ...options,
});
export const rising = (values: readonly Setting[], options?: Options): Adjustment => ({
  values: { among: values, onlyUp: true },
  ...options,
});
export const by = (procedure: Procedure, options?: Options): Adjustment => ({
  values: procedure,
  reach: 'member',
  ...options,
});

export const within = (group: string, adjustments: Adjustments): Adjustments =>
  Object.fromEntries(Object.entries(adjustments).map(([field, each]) => [`${group}.${field}`, each]));

export const MEMBER = { reach: 'member' } as const;
export const SCHEME = { reach: 'scheme' } as const;
export const ON = rising([false, true]);
export const BAR_DIAMETERS = [4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32];
export const BAR_CLASS = rising(['A240', 'A400', 'A500']);
export const RIB_PATTERN = rising(['every-fourth-rib', 'every-third-rib', 'every-second-rib', 'every-rib']);
