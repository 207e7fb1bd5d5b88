import type { Reading } from '../facts';
import { isOrdering } from '../operators';
import { comparisonsIn, isFactReference, partsOf, type Comparison, type Condition } from '../rule';
import { ask, isKnown, TESTS, type Answer, type Limit, type Question } from './engine';
import type { Operand, ReadOperand } from './operands';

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

/** The engine is asynchronous, so evaluation stops until it has been asked, and then starts again. */
export class Unasked extends Error {
  constructor(readonly ask: () => Promise<void>) {
    super('json-rules-engine has not been asked this yet');
  }
}

/** A bit for each comparison; a number while that is exact. */
type Outcomes = number | string;

const withBit = (outcomes: Outcomes, isMet: boolean): Outcomes =>
  typeof outcomes === 'number' ? 2 * outcomes + Number(isMet) : `${outcomes}${Number(isMet)}`;

interface Remembered {
  comparisons: readonly Comparison[];
  /** By how each of the comparisons came out. */
  answers: Map<Outcomes, Answer>;
}

/** What the engine has answered. Its answer depends only on how the comparisons come out, so it is asked once for each way. */
export class EngineAnswers {
  private readonly conditions = new WeakMap<Condition, Remembered>();

  of(condition: Condition): Remembered {
    let remembered = this.conditions.get(condition);
    if (!remembered)
      this.conditions.set(condition, (remembered = { comparisons: comparisonsIn(condition), answers: new Map() }));
    return remembered;
  }
}

function unasked(
  question: Question,
  condition: Condition,
  read: ReadOperand,
  answers: Remembered['answers'],
  outcomes: Outcomes,
): never {
  throw new Unasked(async () => void answers.set(outcomes, await ask(question, condition, read)));
}

function truthOf(certain: Answer | undefined, possible: Answer | undefined): Truth {
  if (typeof certain?.result !== 'boolean' || typeof possible?.result !== 'boolean')
    throw new Error('json-rules-engine left a condition unevaluated');
  return certain.result ? 'true' : possible.result ? 'unknown' : 'false';
}

const hasOrdering = (condition: Condition): boolean =>
  'fact' in condition ? isOrdering(condition.operator) : partsOf(condition).some(hasOrdering);

/** A condition in three-valued logic. The constructor throws what reading its facts does, or `Unasked`. */
export class Judgement {
  readonly truth: Truth;
  private readonly actuals: Operand[] = [];
  private readonly limits: Limit[] = [];
  private readonly certain: Answer;
  private readonly possible: Answer;

  constructor(
    private readonly condition: Condition,
    read: ReadOperand,
    memory: EngineAnswers,
  ) {
    const { comparisons, answers } = memory.of(condition);
    let certainly: Outcomes = comparisons.length <= 52 ? 0 : '';
    let possibly: Outcomes = certainly;
    for (const comparison of comparisons) {
      const { operator, value } = comparison;
      const actual = read(comparison);
      const limit = isFactReference(value) ? read(value) : value;
      const isCertain = TESTS.certainly(operator, actual, limit);
      certainly = withBit(certainly, isCertain);
      possibly = withBit(
        possibly,
        actual.known && isKnown(limit) ? isCertain : TESTS.possibly(operator, actual, limit),
      );
      this.actuals.push(actual);
      this.limits.push(limit);
    }
    this.certain = answers.get(certainly) ?? unasked('certainly', condition, read, answers, certainly);
    this.possible =
      possibly === certainly
        ? this.certain
        : (answers.get(possibly) ?? unasked('possibly', condition, read, answers, possibly));
    this.truth = truthOf(this.certain, this.possible);
  }

  /**
   * Visits the comparisons that had a say. A flag or a choice that settles a group silences the rest of it,
   * except in the outer group of a requirement, where each part that fails is reported.
   */
  forEachDecisive(visit: (comparison: Comparison) => void, isRequirement: boolean): void {
    const walk = (condition: Condition, certain?: Answer, possible?: Answer, isReported = false): void => {
      if ('fact' in condition) return visit(condition);
      const [connective, parts] = ['all' in condition ? ('all' as const) : ('any' as const), partsOf(condition)];
      const [sure, maybe] = [certain?.[connective], possible?.[connective]];
      const settles = (part: Condition, index: number): boolean =>
        (connective === 'all' ? !isReported && !maybe?.[index]?.result : sure?.[index]?.result === true) &&
        (!isRequirement || !hasOrdering(part));
      const settling = parts.findIndex(settles);
      parts.forEach((part, index) => {
        if (settling < 0 || settling === index) walk(part, sure?.[index], maybe?.[index]);
      });
    };
    walk(this.condition, this.certain, this.possible, isRequirement);
  }

  /** Part by part, with the values compared. */
  get decision(): Decision {
    let next = 0;
    const decide = (condition: Condition, certain: Answer | undefined, possible: Answer | undefined): Decision => {
      const truth = truthOf(certain, possible);
      if ('fact' in condition) {
        const actual = this.actuals[next] as Operand;
        const limit = this.limits[next++] as Limit;
        const reading =
          typeof limit !== 'object' ? { known: true as const, value: limit } : 'known' in limit ? limit : undefined;
        return { truth, comparison: condition, actual, limit: reading };
      }
      const connective = 'all' in condition ? 'all' : 'any';
      const parts = partsOf(condition).map((part, index) =>
        decide(part, certain?.[connective]?.[index], possible?.[connective]?.[index]),
      );
      return { truth, connective, parts, isExemption: condition.name !== undefined };
    };
    return decide(this.condition, this.certain, this.possible);
  }
}
