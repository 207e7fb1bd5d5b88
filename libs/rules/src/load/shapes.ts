import { inEachLocale, STANDARDS, text, UNIT_NAMES, type Path } from '@normcheck/project';
import * as z from 'zod';
import ru from 'zod/v4/locales/ru.js';
import { LEVELS, STATUSES } from '../rule';
import type { Report } from './errors';

const words = z.string().min(1);
const localised = z.union([words.transform((same) => text(same, same)), z.strictObject({ ru: words, en: words })]);
const value = z.union([z.number(), z.string(), z.boolean()]);
const id = z.string().regex(/^[\p{L}\d._-]+(\/[\p{L}\d._-]+)+$/u);
const standards = z.array(z.enum(Object.keys(STANDARDS))).min(1);
const facts = z.record(z.string(), value.nullable());
const reference = { fact: words, params: z.strictObject({ times: z.number().positive().optional() }).optional() };

export const comparisonShape = z.strictObject({
  ...reference,
  operator: words,
  value: z.union([value, z.array(value).min(1), z.strictObject(reference)]),
});

export const ruleShape = z.strictObject({
  id,
  source: words.optional(),
  borrowedFrom: localised.optional(),
  borrows: id.optional(),
  onlyUnder: standards.optional(),
  unless: standards.optional(),
  element: z.union([words, z.array(words).min(1)]),
  level: z.enum(LEVELS),
  title: localised,
  each: words.optional(),
  when: z.unknown().optional(),
  require: z.unknown().optional(),
  manual: localised.optional(),
  restsOn: z.array(words).optional(),
  otherwise: z.strictObject({ when: z.unknown().optional(), manual: localised }).optional(),
  requirement: localised.optional(),
  note: localised.optional(),
  errata: z.array(words).default([]),
  given: facts.default({}),
  examples: z.array(z.strictObject({ facts, status: z.enum(STATUSES) })).default([]),
});

const band = z.partialRecord(z.enum(['atLeast', 'atMost', 'greaterThan', 'lessThan']), z.number());
const axis = z.strictObject({ fact: words, heads: z.array(z.union([value, band])).min(1) });
const cell = z.union([z.number(), z.tuple([z.number(), z.number()]), z.null()]);

export const tableShape = z.strictObject({
  table: id,
  title: localised,
  unit: z.enum(UNIT_NAMES),
  rows: axis,
  columns: axis.optional(),
  values: z.array(z.array(cell)),
});

export const erratumShape = z.strictObject({
  erratum: words,
  standard: words,
  place: localised,
  problem: localised,
  resolution: localised,
});

/** The parsed value, or undefined once its problems are reported in both languages. */
export function parseShape<T>(shape: z.ZodType<T>, input: unknown, at: Path, report: Report): T | undefined {
  const english = shape.safeParse(input, { jitless: true });
  if (english.success) return english.data;
  const issues = {
    en: english.error.issues,
    ru: shape.safeParse(input, { error: ru().localeError }).error?.issues ?? [],
  };
  issues.en.forEach((issue, index) =>
    report(
      [...at, ...(issue.path as Path)],
      inEachLocale((locale) => issues[locale][index]?.message ?? issue.message),
    ),
  );
  return undefined;
}
