import { registerEnumType } from '@nestjs/graphql';
import { NOTICE_CODES, VERDICTS } from '@normcheck/audit';
import { ELEMENT_KINDS, LOCALES, PROBLEM_CODES } from '@normcheck/project';
import { LEVELS, STATUSES } from '@normcheck/rules';

/** A GraphQL enum of the libraries' own words: `missing-data` becomes MISSING_DATA. */
export function enumOf(name: string, description: string, values: readonly string[]): object {
  const members = Object.fromEntries(values.map((value) => [value.toUpperCase().replaceAll('-', '_'), value]));
  registerEnumType(members, { name, description });
  return members;
}

export const LocaleEnum = enumOf('Locale', 'The language of a text.', LOCALES);
export const LevelEnum = enumOf(
  'Level',
  'A failed mandatory rule is a violation; a failed recommendation is a warning.',
  LEVELS,
);
export const ElementKindEnum = enumOf('ElementKind', 'The kind of an element.', ELEMENT_KINDS);
export const ProblemCodeEnum = enumOf('InputProblemCode', 'The kind of an input error.', PROBLEM_CODES);
export const StatusEnum = enumOf(
  'FindingStatus',
  'MISSING_DATA waits for input, MANUAL for a person, and ERROR is a fault of the program. None of them is a pass.',
  STATUSES,
);
export const VerdictEnum = enumOf(
  'Verdict',
  'NON_COMPLIANT if a mandatory rule fails; else INCOMPLETE if one is undecided or something went unchecked; else COMPLIANT.',
  VERDICTS,
);
export const NoticeCodeEnum = enumOf(
  'NoticeCode',
  'SCOPE says what the audit covers; NOTHING_CHECKED keeps it from being compliant; UNUSED_ANSWER is a stale checklist entry; UNUSED_INPUT sums up `unusedInputs`; SKIPPED_IN_FILE lists what a schedule holds besides elements; TAKEN_FOR says how the names of products were read.',
  NOTICE_CODES,
);
