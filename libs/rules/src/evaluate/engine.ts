import { Engine, type TopLevelCondition } from 'json-rules-engine';
import type { Value } from '../facts';
import { holds, isOrdering, OPERATORS, type Operator } from '../operators';
import { factsIn, type Condition, type FactReference } from '../rule';
import { pairedCases, type Operand, type ReadOperand } from './operands';

/**
 * json-rules-engine knows two truth values, so a condition is put to it as two questions:
 * does it hold whatever the unknowns are, and can it hold at all?
 */
export type Question = 'certainly' | 'possibly';

/** The engine's answer for a condition and for each of its parts. */
export interface Answer {
  result: boolean;
  all?: Answer[];
  any?: Answer[];
}

type Limit = Operand | Value | readonly Value[];
type Test = (operator: Operator, actual: Operand, limit: Limit) => boolean;

const isOperand = (limit: Limit): limit is Operand => typeof limit === 'object' && 'known' in limit;

/** The values that bracket an operand; none if nothing is known of it. */
function extremes(operand: Limit): readonly (Value | readonly Value[])[] {
  if (!isOperand(operand)) return [operand];
  return operand.known ? [operand.value] : (operand.bounds ?? []);
}

/** A spent resistance is below any demand. */
function comparable<T>(operand: Limit, value: T): T | number {
  return isOperand(operand) && operand.isResistance && (value as number) <= 0 ? -Infinity : value;
}

const isKnown = (operand: Limit): boolean => !isOperand(operand) || operand.known;
const isEnclosed = (operand: Limit): boolean => !isOperand(operand) || operand.known || operand.exhaustive === true;

function answersAtExtremes(operator: Operator, actual: Operand, limit: Limit): boolean[] {
  if (!isOrdering(operator) && !(isKnown(actual) && isKnown(limit))) return [];
  const paired = isOperand(limit) && pairedCases(actual, limit);
  const pairs = paired
    ? [paired.best, paired.worst]
    : extremes(actual).flatMap((left) => extremes(limit).map((right) => [left, right] as const));
  return pairs.map(([left, right]) => holds(operator, comparable(actual, left as Value), comparable(limit, right)));
}

const possibly: Test = (...comparison) => {
  const answers = answersAtExtremes(...comparison);
  return answers.length === 0 || answers.includes(true);
};
const certainly: Test = (operator, actual, limit) => {
  const answers = answersAtExtremes(operator, actual, limit);
  return isEnclosed(actual) && isEnclosed(limit) && answers.length > 0 && !answers.includes(false);
};
const TESTS: Record<Question, Test> = { certainly, possibly };

/** Asks one question of many conditions. Each call has its own engine: overlapping runs of one engine skip rules. */
export async function ask(question: Question, conditions: readonly Condition[], read: ReadOperand): Promise<Answer[]> {
  if (conditions.length === 0) return [];
  const engine = new Engine();
  for (const operator of OPERATORS) {
    engine.addOperator<Operand, Limit>(operator, (actual, limit) => TESTS[question](operator, actual, limit));
  }
  for (const fact of new Set(conditions.flatMap(factsIn))) {
    engine.addFact(fact, (params: FactReference['params']) => read({ fact, params }), { cache: false });
  }
  // The engine deep-copies a rule on every run, so it gets the condition and a number, nothing else.
  conditions.forEach((condition, index) =>
    engine.addRule({ conditions: { all: [condition] } as TopLevelCondition, event: { type: String(index) } }),
  );

  const { results, failureResults } = await engine.run();
  const answered = [...results, ...failureResults];
  const byIndex = new Map(
    answered.map(({ event, conditions: tree }) => [event?.type, (tree as unknown as Answer).all?.[0]]),
  );
  return conditions.map((_, index) => {
    const answer = byIndex.get(String(index));
    if (!answer || answered.length !== conditions.length)
      throw new Error('json-rules-engine did not give one result for each rule');
    return answer;
  });
}
