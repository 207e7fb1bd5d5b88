import { evaluateRules } from './evaluate/evaluate';
import { missing, type Facts, type Vocabulary } from './facts';
import type { Example, Rule, RuleSet, Status } from './rule';

export interface ExampleMismatch {
  /** From 0. */
  index: number;
  expected: Status;
  actual: Status | undefined;
}

/** Facts that are simply given; they serve as the single item of any list too. */
export function givenFacts(values: Example['facts']): Facts {
  const facts: Facts = {
    read: (name) => {
      const value = values[name];
      return value === undefined || value === null ? missing(name) : { known: true, value };
    },
    items: () => [facts],
  };
  return facts;
}

/** The examples of a rule that do not get the status they state. */
export async function failedExamples(
  rule: Rule,
  vocabulary: Vocabulary,
  tables: RuleSet['tables'],
): Promise<ExampleMismatch[]> {
  const specs = vocabulary[rule.elements[0] ?? ''] ?? new Map();
  const runs = rule.examples.map(async ({ facts, status }, index) => {
    const [result] = await evaluateRules([rule], givenFacts(facts), specs, tables);
    return { index, expected: status, actual: result?.status };
  });
  return (await Promise.all(runs)).filter(({ expected, actual }) => expected !== actual);
}

/** Whether the examples show the rule at work: a pass and a failure, or for a manual rule its question. */
export function hasTellingExamples({ require, otherwise, examples }: Rule): boolean {
  const needed: Status[] = require ? ['pass'] : [];
  if (require && (!otherwise || otherwise.when)) needed.push('fail');
  if (!require || otherwise) needed.push('manual');
  return needed.every((status) => examples.some((example) => example.status === status));
}
