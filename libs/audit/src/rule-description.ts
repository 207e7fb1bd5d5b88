import { FACTS } from '@normcheck/elements';
import { STANDARDS, text, type ElementKind, type Locale, type StandardId } from '@normcheck/project';
import { conditionsOf, factsIn, type Erratum, type Level, type Rule, type RuleSet, type Table } from '@normcheck/rules';
import { notesOf } from './findings/origin';
import { Wording } from './findings/wording';
import { documentOf } from './rulebook';

/** A rule in words, in one language. The words come from its conditions, so they cannot differ from the check. */
export interface RuleDescription {
  id: string;
  standard: string;
  clause: string;
  level: Level;
  elements: readonly string[];
  title: string;
  /** Whether a person answers it. */
  manual: boolean;
  appliesWhen: string | null;
  requires: string;
  note: string | null;
  errata: readonly string[];
}

export function wordingFor(rule: Rule, { tables }: RuleSet, locale: Locale): Wording {
  return new Wording(FACTS[rule.elements[0] as ElementKind], tables, locale);
}

function referral({ otherwise }: Rule, wording: Wording, locale: Locale): string {
  if (!otherwise) return '';
  const condition = otherwise.when && wording.condition(otherwise.when);
  return locale === 'ru'
    ? `; иначе${condition ? `, если ${condition},` : ''} — проверка вручную`
    : `; else${condition ? `, if ${condition},` : ''} a check by hand`;
}

function appliesWhen({ when, onlyUnder, unless }: Rule, wording: Wording, locale: Locale): string | null {
  const named = (ids: readonly string[]): string =>
    ids.map((id) => STANDARDS[id as StandardId][locale]).join(text(' или ', ' or ')[locale]);
  const parts = [
    onlyUnder && `${text('проверка ведётся по', 'checked by')[locale]} ${named(onlyUnder)}`,
    unless && `${text('проверка не ведётся по', 'not checked by')[locale]} ${named(unless)}`,
    when && wording.condition(when),
  ];
  return parts.filter(Boolean).join('; ') || null;
}

export function describeRule(rule: Rule, ruleSet: RuleSet, locale: Locale): RuleDescription {
  const { id, clause, level, elements, errata, require, manual, title } = rule;
  const wording = wordingFor(rule, ruleSet, locale);
  return {
    id,
    standard: documentOf(rule),
    clause,
    level,
    elements,
    title: title[locale],
    manual: require === undefined,
    appliesWhen: appliesWhen(rule, wording, locale),
    requires: require ? wording.condition(require) + referral(rule, wording, locale) : (manual ?? title)[locale],
    note:
      notesOf(rule)
        .map((note) => note[locale])
        .join(' ') || null,
    errata,
  };
}

export function tablesOf(rule: Rule, { tables }: RuleSet): Table[] {
  return [...new Set(conditionsOf(rule).flatMap(factsIn))].flatMap((name) => tables.get(name) ?? []);
}

export function errataNamed(ids: readonly string[], { errata }: RuleSet): Erratum[] {
  return ids.flatMap((id) => errata.get(id) ?? []);
}
