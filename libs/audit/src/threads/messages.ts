import type { Project, Text, Unit } from '@normcheck/project';
import { conditionsOf, EVERY_ANSWER, type Rule, type Status } from '@normcheck/rules';
import { coreWith } from '../findings/build-finding';
import type { Evaluated } from '../findings/deferred';
import type { MissingInput } from '../findings/finding';
import type { Usage } from '../inputs/usage';
import type { Rulebook } from '../rulebook';

export interface Assignment {
  project: Project;
  rulebook: Rulebook;
  applicableOnly: boolean;
  /** The indices of the elements to evaluate. */
  wanted: number[];
  /** Shared by all the threads: how many of `wanted` have been taken. */
  taken: Int32Array;
}

/** A list passes between threads several times faster than an object does. */
type Packed = [
  rule: number,
  status: Status,
  missing: readonly MissingInput[] | undefined,
  message?: Text,
  compared?: string,
  fact?: string,
  unit?: Unit,
  actual?: number,
  limit?: number,
  utilisation?: number,
];

export interface Delivery {
  elements: [index: number, findings: Packed[], usage: Usage][];
  /** With the last one: what the engine answered, which the working will need again. */
  answers?: ReturnType<typeof engineAnswers>;
}

// Neighbours in a file tend to share a slab, which is then calculated once.
const ELEMENTS_AT_A_TIME = 100;

export function* portionsOf({ wanted, taken }: Assignment): Generator<number[]> {
  for (let start; (start = Atomics.add(taken, 0, ELEMENTS_AT_A_TIME)) < wanted.length;)
    yield wanted.slice(start, start + ELEMENTS_AT_A_TIME);
}

export const engineAnswers = ({ rules }: Rulebook): ReturnType<typeof EVERY_ANSWER.of>['answers'][] =>
  rules.flatMap(conditionsOf).map((condition) => EVERY_ANSWER.of(condition).answers);

export function packed({ core, message }: Evaluated, rule: number): Packed {
  const { status, missing, compared, fact, actual, limit, utilisation } = core;
  return [
    rule,
    status,
    missing.length > 0 ? missing : undefined,
    message,
    compared,
    fact,
    actual?.unit,
    actual?.value,
    limit?.value,
    utilisation,
  ];
}

export function unpacked(
  [index, status, missing, message, compared, fact, unit = '', actual, limit, utilisation]: Packed,
  { rules }: Rulebook,
): Evaluated {
  const rule = rules[index] as Rule;
  const numbers =
    actual === undefined || limit === undefined
      ? {}
      : { fact, actual: { value: actual, unit }, limit: { value: limit, unit }, utilisation };
  return { rule, message, core: coreWith(rule, status, numbers, compared, missing) };
}
