import { unknownAmong, type Facts, type FactSpec, type Unknown } from '../facts';
import {
  axesOf,
  isFactReference,
  type Comparison,
  type Condition,
  type Rule,
  type RuleSet,
  type Status,
} from '../rule';
import { EngineAnswers, Judgement, Unasked } from './decide';
import { groundsOf, severity, type Ground } from './grounds';
import { operandReader } from './operands';

export interface Outcome {
  status: Status;
  /** The comparisons behind the status, the governing one first. */
  grounds: readonly Ground[];
  /** What left it undecided. */
  unknown?: Unknown;
  error?: Error;
  /** Which item of the rule's `each` list this is about, from 0. */
  item?: number;
}

export interface RuleResult {
  rule: Rule;
  status: Status;
  /** The outcomes with that status, the governing one first: several only for a rule over a list. */
  outcomes: readonly Outcome[];
}

const WORST_FIRST: readonly Status[] = ['fail', 'error', 'missing-data', 'manual', 'pass', 'not-applicable'];

export interface EvaluationOptions {
  /** Leaves out the rules that do not apply, and so need not say why. */
  applicableOnly?: boolean;
  /** By default, all that the engine has answered in this process. */
  answers?: EngineAnswers;
  /** Told of each fact that had a say in a result, one that does not apply included. */
  onUse?: (facts: Facts, fact: string) => void;
}

export const EVERY_ANSWER = new EngineAnswers();
const NOT_APPLICABLE: Outcome = { status: 'not-applicable', grounds: [] };

type Judge = (condition: Condition, isRequirement?: boolean) => Judgement | Error;

/** A condition whose facts cannot be read gives the error, and spoils no other rule. */
function judgeOf(
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
  { answers = EVERY_ANSWER, onUse }: EvaluationOptions,
): Judge {
  const read = operandReader(facts, specs, tables);
  const use = (name: string): void => {
    const table = tables.get(name);
    if (table) for (const { fact } of axesOf(table)) use(fact);
    else onUse?.(facts, name);
  };
  const useBoth = ({ fact, value }: Comparison): void => {
    use(fact);
    if (isFactReference(value)) use(value.fact);
  };
  return (condition, isRequirement = false) => {
    try {
      const judgement = new Judgement(condition, read, answers);
      if (onUse) judgement.forEachDecisive(useBoth, isRequirement);
      return judgement;
    } catch (error) {
      if (error instanceof Unasked) throw error;
      return error instanceof Error ? error : new Error(String(error));
    }
  };
}

function outcomeOf(judgement: Judgement | Error, ifFalse: Status): Outcome {
  if (judgement instanceof Error) return { status: 'error', grounds: [], error: judgement };
  const grounds = groundsOf(judgement.decision);
  if (judgement.truth !== 'unknown') return { status: judgement.truth === 'true' ? 'pass' : ifFalse, grounds };
  const unknown = unknownAmong(grounds.flatMap(({ actual, limit }) => (limit ? [actual, limit] : [actual])));
  return { status: unknown?.missing.length ? 'missing-data' : 'manual', grounds, unknown };
}

/** What becomes of a breach that a person may accept if `reprieve` holds. */
function referred(breach: readonly Ground[], reprieve: Outcome | undefined): Outcome {
  if (reprieve && reprieve.status !== 'pass' && reprieve.status !== 'fail') return reprieve;
  return {
    status: reprieve?.status === 'fail' ? 'fail' : 'manual',
    grounds: [...breach, ...(reprieve?.grounds ?? []).filter(({ measure }) => measure)],
  };
}

function evaluateOnce({ when, require, otherwise }: Rule, judged: Judge, options: EvaluationOptions): Outcome {
  const applies = when && judged(when);
  if (applies instanceof Error) return outcomeOf(applies, 'not-applicable');
  if (applies?.truth === 'false' && options.applicableOnly) return NOT_APPLICABLE;
  if (applies && applies.truth !== 'true') return outcomeOf(applies, 'not-applicable');
  if (!require) return { status: 'manual', grounds: [] };
  const outcome = outcomeOf(judged(require, true), 'fail');
  if (!otherwise || outcome.status !== 'fail') return outcome;
  return referred(outcome.grounds, otherwise.when && outcomeOf(judged(otherwise.when), 'fail'));
}

function resultOf(rule: Rule, all: readonly Outcome[]): RuleResult {
  const status = WORST_FIRST.find((each) => all.some((outcome) => outcome.status === each)) ?? 'not-applicable';
  const rank = ({ grounds: [governing] }: Outcome): number => (governing ? severity(governing) : 0);
  const outcomes = all
    .filter((outcome) => outcome.status === status)
    .sort((first, second) => rank(second) - rank(first));
  return { rule, status, outcomes };
}

/** For facts that `evaluateRules` has already put to this rule; otherwise it may throw `Unasked`. */
export function evaluateRule(
  rule: Rule,
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
  options: EvaluationOptions = {},
): RuleResult {
  if (rule.each === undefined) {
    const outcome = evaluateOnce(rule, judgeOf(facts, specs, tables, options), options);
    return { rule, status: outcome.status, outcomes: [outcome] };
  }
  const outcomes = facts
    .items(rule.each)
    .map((subject, item) => ({ ...evaluateOnce(rule, judgeOf(subject, specs, tables, options), options), item }));
  return resultOf(rule, outcomes);
}

/** One result for each rule, in the rules' order. */
export async function evaluateRules(
  rules: readonly Rule[],
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
  options: EvaluationOptions = {},
): Promise<RuleResult[]> {
  const results: RuleResult[] = [];
  for (let index = 0; index < rules.length;) {
    try {
      const result = evaluateRule(rules[index] as Rule, facts, specs, tables, options);
      if (!options.applicableOnly || result.status !== 'not-applicable') results.push(result);
      index++;
    } catch (error) {
      if (!(error instanceof Unasked)) throw error;
      await error.ask();
    }
  }
  return results;
}
