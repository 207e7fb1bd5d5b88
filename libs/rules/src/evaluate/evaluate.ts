import { unknownAmong, type Facts, type FactSpec, type Unknown } from '../facts';
import type { Rule, RuleSet, Status } from '../rule';
import { decide, type Decision } from './decide';
import { groundsOf, severity, type Ground } from './grounds';
import { operandReader, type ReadOperand } from './operands';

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

function outcomeOf(decision: Decision | Error | undefined, ifFalse: Status): Outcome {
  if (decision === undefined) throw new Error('A condition was not decided');
  if (decision instanceof Error) return { status: 'error', grounds: [], error: decision };
  const grounds = groundsOf(decision);
  if (decision.truth !== 'unknown') return { status: decision.truth === 'true' ? 'pass' : ifFalse, grounds };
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

async function evaluateOnce(rules: readonly Rule[], read: ReadOperand): Promise<Map<Rule, Outcome>> {
  const outcomes = new Map<Rule, Outcome>();
  const scopes = await decide(
    rules.flatMap(({ when }) => when ?? []),
    read,
  );
  for (const rule of rules) {
    const scope = rule.when && outcomeOf(scopes.get(rule.when), 'not-applicable');
    if (scope && scope.status !== 'pass') outcomes.set(rule, scope);
  }
  const applicable = rules.filter((rule) => !outcomes.has(rule));
  const requirements = await decide(
    applicable.flatMap(({ require }) => require ?? []),
    read,
  );
  for (const rule of applicable) {
    outcomes.set(
      rule,
      rule.require ? outcomeOf(requirements.get(rule.require), 'fail') : { status: 'manual', grounds: [] },
    );
  }
  const breached = applicable.filter((rule) => rule.otherwise && outcomes.get(rule)?.status === 'fail');
  const reprieves = await decide(
    breached.flatMap(({ otherwise }) => otherwise?.when ?? []),
    read,
  );
  for (const rule of breached) {
    const reprieve = rule.otherwise?.when && outcomeOf(reprieves.get(rule.otherwise.when), 'fail');
    outcomes.set(rule, referred(outcomes.get(rule)?.grounds ?? [], reprieve));
  }
  return outcomes;
}

function resultOf(rule: Rule, all: readonly Outcome[]): RuleResult {
  const status = WORST_FIRST.find((each) => all.some((outcome) => outcome.status === each)) ?? 'not-applicable';
  const rank = ({ grounds: [governing] }: Outcome): number => (governing ? severity(governing) : 0);
  const outcomes = all
    .filter((outcome) => outcome.status === status)
    .sort((first, second) => rank(second) - rank(first));
  return { rule, status, outcomes };
}

/** One result for each rule, in the rules' order. */
export async function evaluateRules(
  rules: readonly Rule[],
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
): Promise<RuleResult[]> {
  const outcomes = new Map<Rule, Outcome[]>(rules.map((rule) => [rule, []]));
  for (const list of new Set(rules.map(({ each }) => each))) {
    const sharingList = rules.filter(({ each }) => each === list);
    const subjects = list === undefined ? [facts] : facts.items(list);
    for (const [index, subject] of subjects.entries()) {
      const item = list === undefined ? undefined : index;
      for (const [rule, outcome] of await evaluateOnce(sharingList, operandReader(subject, specs, tables))) {
        outcomes.get(rule)?.push({ ...outcome, item });
      }
    }
  }
  return [...outcomes].map(([rule, all]) => resultOf(rule, all));
}
