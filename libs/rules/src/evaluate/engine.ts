import { Engine, type TopLevelCondition } from 'json-rules-engine';
import type { Known, Value } from '../facts';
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

export type Limit = Operand | Value | readonly Value[];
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

export const isKnown = (operand: Limit): boolean => !isOperand(operand) || operand.known;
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
  if (actual.known && isKnown(limit)) {
    const value = isOperand(limit) ? (limit as Known).value : limit;
    return holds(operator, comparable(actual, actual.value), comparable(limit, value));
  }
  const answers = answersAtExtremes(operator, actual, limit);
  return isEnclosed(actual) && isEnclosed(limit) && answers.length > 0 && !answers.includes(false);
};
export const TESTS: Record<Question, Test> = { certainly, possibly };

/** Without the operands that the engine leaves in its tree. */
const bare = ({ result, all, any }: Answer): Answer => ({ result, all: all?.map(bare), any: any?.map(bare) });

/** Each call has its own engine: overlapping runs of one engine skip rules. */
export async function ask(question: Question, condition: Condition, read: ReadOperand): Promise<Answer> {
  const engine = new Engine();
  for (const operator of OPERATORS) {
    engine.addOperator<Operand, Limit>(operator, (actual, limit) => TESTS[question](operator, actual, limit));
  }
  for (const fact of new Set(factsIn(condition))) {
    engine.addFact(fact, (params: FactReference['params']) => read({ fact, params }), { cache: false });
  }
  // The engine deep-copies a rule on every run, so it gets the condition and nothing else.
  engine.addRule({ conditions: { all: [condition] } as TopLevelCondition, event: { type: question } });

  const { results, failureResults } = await engine.run();
  const [only, other] = [...results, ...failureResults];
  const answer = (only?.conditions as unknown as Answer | undefined)?.all?.[0];
  if (!answer || other) throw new Error('json-rules-engine did not give one result for the rule');
  return bare(answer);
}
