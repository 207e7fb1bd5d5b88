import { mergeWorking, type Scope, type Working } from '@normcheck/facts';
import { distinctBy, inEachLocale, type Text } from '@normcheck/project';
import {
  axesOf,
  conditionsOf,
  factsIn,
  type Outcome,
  type Rule,
  type RuleResult,
  type RuleSet,
} from '@normcheck/rules';
import { documentOf } from '../rulebook';
import type { Finding, FindingCore, MissingInput } from './finding';
import { outcomeMessage } from './message';
import { itemLabel, missingInput } from './missing-inputs';
import { notesOf, originOf } from './origin';
import { Wording } from './wording';

const missingOf = ({ unknown }: Outcome, scope: Scope): MissingInput[] =>
  (unknown?.missing ?? []).map((path) => missingInput(path, scope));

function subjectOf({ each }: Rule, { item }: Outcome, scope: Scope): Scope {
  return (each !== undefined && scope.items(each)[item ?? 0]) || scope;
}

function detailOf(rule: Rule, outcome: Outcome, scope: Scope): Text | undefined {
  if (outcome.status !== 'fail' && (outcome.status !== 'manual' || outcome.unknown)) return undefined;
  // A plain question has no grounds, and is about whatever made it apply.
  const facts = rule.manual ? factsIn(rule.when) : factsIn(outcome.grounds[0]?.comparison).slice(0, 1);
  return facts
    .map((fact) => (scope.facts.has(fact) ? subjectOf(rule, outcome, scope).read(fact).detail : undefined))
    .find(Boolean);
}

function workingOf({ rule, outcomes: [governing] }: RuleResult, scope: Scope, tables: RuleSet['tables']): Working[] {
  if (!governing || governing.status === 'error' || governing.status === 'not-applicable') return [];
  const subject = subjectOf(rule, governing, scope);
  const decisive = governing.grounds.flatMap(({ comparison }) => factsIn(comparison));
  const readAll = (names: string[]): Working[] =>
    names.flatMap((name) => {
      const table = tables.get(name);
      if (table) return readAll(axesOf(table).map(({ fact }) => fact));
      const reading = subject.read(name);
      return [(governing.status === 'pass' && reading.whenPassed) || reading];
    });
  // A fact that chose between two limits is not among the grounds, yet an assumption behind it matters as much.
  const consulted = governing.status === 'pass' || governing.status === 'fail' ? factsIn(rule.require) : [];
  const choices = readAll(consulted.filter((name) => subject.facts.get(name)?.type === 'boolean'));
  return [
    ...readAll(decisive),
    ...choices.map(({ notes }) => ({ notes })),
    { errata: rule.errata, notes: notesOf(rule) },
  ];
}

export function messageOf({ rule, status, outcomes }: RuleResult, scope: Scope, tables: RuleSet['tables']): Text {
  const origin = status === 'fail' || status === 'manual' ? originOf(rule) : undefined;
  return inEachLocale((locale) => {
    const wording = new Wording(scope.facts, tables, locale);
    const item = rule.each && itemLabel(scope.element, rule.each)[locale];
    const parts = outcomes.map((outcome) => {
      const message = outcomeMessage(
        rule,
        outcome,
        missingOf(outcome, scope),
        wording,
        locale,
        detailOf(rule, outcome, scope),
      );
      return outcome.item === undefined ? message : `${item} ${outcome.item + 1}: ${message}`;
    });
    if (origin) return `${parts.join('; ')} — ${origin[locale]}`;
    return parts.join('; ') || (locale === 'ru' ? `не применяется — ${item}: нет` : `does not apply — ${item}: none`);
  });
}

function numbersOf(
  { status, outcomes }: RuleResult,
  scope: Scope,
  tables: RuleSet['tables'],
): Pick<Finding, 'fact' | 'actual' | 'limit' | 'utilisation'> {
  const governing = outcomes[0]?.grounds[0];
  const isDecided = status === 'pass' || status === 'fail';
  const isReferred = status === 'manual' && !outcomes[0]?.unknown;
  const isCalculated = [governing?.actual, governing?.limit].some((side) => side && !side.known && side.cases);
  if (!governing?.measure || !(isDecided || isReferred || isCalculated)) return {};
  const { fact } = governing.comparison;
  const unit = (tables.get(fact) ?? scope.facts.get(fact))?.unit ?? '';
  const { actual, limit, utilisation } = governing.measure;
  return {
    fact,
    actual: { value: actual, unit },
    limit: { value: limit, unit },
    utilisation: isDecided ? utilisation : undefined,
  };
}

function comparedIn({ rule, outcomes }: RuleResult, scope: Scope, tables: RuleSet['tables']): string {
  const facts = conditionsOf(rule)
    .flatMap(factsIn)
    .flatMap((name) => {
      const table = tables.get(name);
      return table ? axesOf(table).map(({ fact }) => fact) : [name];
    });
  const valueOf = (subject: Scope, name: string): unknown => {
    const reading = subject.read(name);
    return reading.known ? reading.value : (reading.bounds ?? null);
  };
  return JSON.stringify(
    outcomes.map((outcome) => [outcome.item, ...facts.map((name) => valueOf(subjectOf(rule, outcome, scope), name))]),
  );
}

const NONE: readonly MissingInput[] = [];

export function coreWith(
  rule: Rule,
  status: Finding['status'],
  { fact, actual, limit, utilisation }: ReturnType<typeof numbersOf>,
  compared: string | undefined,
  missing = NONE,
): FindingCore {
  const { id, clause, level, title } = rule;
  return {
    rule: id,
    standard: documentOf(rule),
    clause,
    level,
    title,
    status,
    fact,
    actual,
    limit,
    utilisation,
    compared,
    missing,
  };
}

export function coreOf(result: RuleResult, scope: Scope, tables: RuleSet['tables']): FindingCore {
  const { rule, status, outcomes } = result;
  const missing = outcomes.some(({ unknown }) => unknown)
    ? distinctBy(
        outcomes.flatMap((outcome) => missingOf(outcome, scope)),
        ({ path }) => path,
      )
    : NONE;
  const isReferred = status === 'manual' && rule.otherwise && rule.restsOn && !outcomes.some(({ unknown }) => unknown);
  return coreWith(
    rule,
    status,
    numbersOf(result, scope, tables),
    status === 'fail' || isReferred ? comparedIn(result, scope, tables) : undefined,
    missing,
  );
}

export function buildFinding(result: RuleResult, scope: Scope, tables: RuleSet['tables']): Finding {
  return {
    element: scope.element.id,
    ...coreOf(result, scope, tables),
    message: messageOf(result, scope, tables),
    ...mergeWorking(workingOf(result, scope, tables)),
  };
}
