import * as z from 'zod';
import { LIMITS } from '../limits';
import { inEachLocale, text, type Text } from '../text/localised';
import { BARE_NAME, type Product } from '../text/product-names';
import { asPercentSlope, spelledOut, withoutMark } from '../text/size-marks';
import { withUnit, type Unit } from '../units';
import { choiceParser, LONGEST_NAME, parseCount, parseFlag, parseName, parseProse, parseQuantity } from './values';
import type { Parsed, Range } from './values';

interface Described {
  label: Text;
  /** What a finding calls the value, where the label is more than it needs. */
  short?: Text;
  required?: boolean;
}

export interface GroupOptions {
  /** A part that a design may simply not have: leaving it out means that there is none. */
  optionalPart?: boolean;
  /** An element that changes this field describes another product, and inherits only the fields in `keeps`. */
  identity?: {
    field: string;
    keeps: readonly string[];
    /** What the catalogue gives for a name. Defaults that name no product must not override it. */
    determines?: readonly string[];
  };
}

export type ValueInfo = Described &
  (
    | { type: 'number'; unit: Unit; range: Range }
    | { type: 'boolean'; absentMeansNo?: boolean }
    | { type: 'string'; choices?: Readonly<Record<string, Text>>; product?: Product }
  );
export type GroupInfo = Described & GroupOptions & { type: 'group'; fields: Readonly<Record<string, FieldInfo>> };
export type ListInfo = Described & { type: 'list'; item: FieldInfo; least: number; most: number };
export type FieldInfo = ValueInfo | GroupInfo | ListInfo;

/** A field of the project file: its validator, and the description that facts, docs and starter files derive from. */
export interface Field<T, Info extends FieldInfo = FieldInfo> {
  schema: z.ZodType<T>;
  info: Info;
}

export type ValueOf<F> = F extends Field<infer T> ? T : never;
type Shape = Record<string, Field<unknown>>;
type GroupValue<S extends Shape> = { readonly [Key in keyof S]?: ValueOf<S[Key]> };

const describe = (label: Text): string => `${label.ru} / ${label.en}`;

function leaf<T>(info: ValueInfo, parse: (input: unknown) => Parsed<T>, jsonSchema: z.GlobalMeta): Field<T> {
  const schema = z
    .unknown()
    .meta({ description: describe(info.label), ...jsonSchema })
    .transform((input, context) => {
      const parsed = parse(input);
      if ('value' in parsed) return parsed.value;
      context.addIssue({ code: 'custom', params: { fault: parsed } });
      return z.NEVER;
    });
  return { schema, info };
}

export function quantity(unit: Unit, range: Range, ru: string, en: string, short?: Text): Field<number> {
  const label = text(ru, en);
  const plain = (input: unknown): unknown =>
    typeof input !== 'string' || input.length > LONGEST_NAME
      ? input
      : unit === 'mm'
        ? withoutMark(input, en)
        : unit === 'deg'
          ? asPercentSlope(input)
          : input;
  return leaf({ type: 'number', label, short, unit, range }, (input) => parseQuantity(plain(input), unit, range), {
    description: describe(inEachLocale((locale) => withUnit(unit ? `${label[locale]},` : label[locale], unit, locale))),
    type: ['number', 'string'],
    minimum: range[0],
    maximum: range[1],
  });
}

export function size(range: Range, ru: string, en: string, short?: Text): Field<number> {
  return quantity('mm', range, ru, en, short);
}

export function count(range: Range, ru: string, en: string): Field<number> {
  return leaf({ type: 'number', label: text(ru, en), unit: '', range }, (input) => parseCount(input, range), {
    type: ['integer', 'string'],
    minimum: range[0],
    maximum: range[1],
  });
}

export function flag(ru: string, en: string): Field<boolean> {
  return leaf({ type: 'boolean', label: text(ru, en) }, parseFlag, { type: 'boolean' });
}

/** A flag for an exception to what the element's kind implies; like an optional part, it is off when left out. */
export function marker(ru: string, en: string): Field<boolean> {
  return leaf({ type: 'boolean', label: text(ru, en), absentMeansNo: true }, parseFlag, { type: 'boolean' });
}

export function name(ru: string, en: string): Field<string> {
  return leaf({ type: 'string', label: text(ru, en) }, parseName, { type: ['string', 'number'] });
}

/** A product, which may be spelt as a drawing spells it. */
export function designation(product: Product, ru: string, en: string): Field<string> {
  const parse = (input: unknown): Parsed<string> => {
    const read = parseName(input);
    return 'value' in read ? { value: BARE_NAME[product](read.value) } : read;
  };
  return leaf({ type: 'string', label: text(ru, en), product }, parse, { type: ['string', 'number'] });
}

export function prose(ru: string, en: string): Field<string> {
  return leaf({ type: 'string', label: text(ru, en) }, parseProse, { type: 'string' });
}

export function choice<const Key extends string>(
  choices: Readonly<Record<Key, Text>>,
  ru: string,
  en: string,
  aliases?: Readonly<Record<string, NoInfer<Key>>>,
): Field<Key> {
  return leaf({ type: 'string', label: text(ru, en), choices }, choiceParser(choices, aliases), {
    enum: Object.keys(choices),
  });
}

/** Choices that read the same in every language, such as product names. */
export function verbatim<const Key extends string>(...keys: Key[]): Record<Key, Text> {
  return Object.fromEntries(keys.map((key) => [key, text(key, key)])) as Record<Key, Text>;
}

export function required<T>(field: Field<T>): Field<T> {
  return { ...field, info: { ...field.info, required: true } };
}

/** A parsed group still holds the nulls of blank fields; merging it with its defaults removes them. */
export function group<S extends Shape>(
  ru: string,
  en: string,
  shape: S,
  options: GroupOptions = {},
): Field<GroupValue<S>, GroupInfo> {
  const entries = Object.entries(shape);
  const label = text(ru, en);
  const schemas = entries.map(([key, { schema, info }]) => [key, info.required ? schema : schema.nullish()] as const);
  return {
    schema: z.strictObject(Object.fromEntries(schemas)).describe(describe(label)) as z.ZodType<GroupValue<S>>,
    info: {
      type: 'group',
      label,
      fields: Object.fromEntries(entries.map(([key, { info }]) => [key, info])),
      ...options,
    },
  };
}

/** A list of sizes with its runs, such as «3х3000», spelt out. A run may stand for the whole list. */
export function sizesIn(items: unknown): unknown {
  if (Array.isArray(items)) return items.flatMap(spelledOut);
  const run = spelledOut(items);
  return run.length > 1 ? run : items;
}

export function list<T>(
  item: Field<T>,
  ru: string,
  en: string,
  least = 0,
  most: number = LIMITS.listItems,
): Field<readonly T[]> {
  const [label, isOfSizes] = [text(ru, en), item.info.type === 'number' && item.info.unit === 'mm'];
  // One item too many is enough to refuse, and spares reading the rest.
  const firstOf = (items: unknown): unknown =>
    Array.isArray(items) && items.length > most ? items.slice(0, most + 1) : items;
  return {
    schema: z
      .preprocess(
        (items) => (isOfSizes ? sizesIn(firstOf(items)) : firstOf(items)),
        z.array(item.schema).min(least).max(most),
      )
      .describe(describe(label)),
    info: { type: 'list', label, item: item.info, least, most },
  };
}

export interface FieldEntry {
  /** Dotted; the fields of a list's items follow `[]`, as in `openings[].width`. */
  path: string;
  info: FieldInfo;
}

/** Every field under a group, depth first, the groups and lists included. */
export function listFields(parent: GroupInfo, prefix = ''): FieldEntry[] {
  return Object.entries(parent.fields).flatMap(([key, info]) => {
    const path = prefix + key;
    if (info.type === 'group') return [{ path, info }, ...listFields(info, `${path}.`)];
    if (info.type === 'list' && info.item.type === 'group')
      return [{ path, info }, ...listFields(info.item, `${path}[].`)];
    return [{ path, info }];
  });
}
