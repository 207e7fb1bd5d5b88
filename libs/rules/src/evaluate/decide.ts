import type { Reading } from '../facts';
import { factsIn, isFactReference, partsOf, type Comparison, type Condition } from '../rule';
import { ask, type Answer } from './engine';
import type { ReadOperand } from './operands';

export type Truth = 'true' | 'false' | 'unknown';

export interface DecidedComparison {
  truth: Truth;
  comparison: Comparison;
  actual: Reading;
  /** Absent when the comparison is with a list. */
  limit?: Reading;
}

export type Decision =
  DecidedComparison | { truth: Truth; connective: 'all' | 'any'; parts: Decision[]; isExemption: boolean };

function limitOf({ value }: Comparison, read: ReadOperand): Reading | undefined {
  if (isFactReference(value)) return read(value);
  return typeof value === 'object' ? undefined : { known: true, value };
}

function decision(
  condition: Condition,
  certain: Answer | undefined,
  possible: Answer | undefined,
  read: ReadOperand,
): Decision {
  if (typeof certain?.result !== 'boolean' || typeof possible?.result !== 'boolean') {
    throw new Error('json-rules-engine left a condition unevaluated');
  }
  const truth = certain.result ? 'true' : possible.result ? 'unknown' : 'false';
  if ('fact' in condition)
    return { truth, comparison: condition, actual: read(condition), limit: limitOf(condition, read) };
  const connective = 'all' in condition ? 'all' : 'any';
  const parts = partsOf(condition).map((part, index) =>
    decision(part, certain[connective]?.[index], possible[connective]?.[index], read),
  );
  return { truth, connective, parts, isExemption: condition.name !== undefined };
}

/** Decides conditions in three-valued logic. One whose facts cannot be read gets the error, and spoils no other. */
export async function decide(
  conditions: readonly Condition[],
  read: ReadOperand,
): Promise<Map<Condition, Decision | Error>> {
  const decisions = new Map<Condition, Decision | Error>();
  const withUnknowns = conditions.filter((condition) => {
    try {
      return factsIn(condition)
        .map((fact) => read({ fact }))
        .some(({ known }) => !known);
    } catch (error) {
      decisions.set(condition, error instanceof Error ? error : new Error(String(error)));
      return false;
    }
  });
  const readable = conditions.filter((condition) => !decisions.has(condition));

  const certain = await ask('certainly', readable, read);
  // Where every fact is known, the second question has the same answer.
  const possible = await ask('possibly', withUnknowns, read);
  readable.forEach((condition, index) => {
    const second = possible[withUnknowns.indexOf(condition)] ?? certain[index];
    decisions.set(condition, decision(condition, certain[index], second, read));
  });
  return decisions;
}
