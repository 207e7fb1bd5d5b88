import type { Step } from '@normcheck/calc';
import type { TitledStep } from '@normcheck/facts';
import { localiseDecimals, type Locale } from '@normcheck/project';
import type { Finding, Quantity, Suggestion } from './finding';

export interface PlainStep extends Step {
  title?: string;
}

/** A finding in one language, as programs receive it. */
export interface PlainFinding extends Pick<
  Finding,
  'element' | 'rule' | 'standard' | 'clause' | 'level' | 'status' | 'errata' | 'answer'
> {
  title: string;
  actual: Quantity | null;
  limit: Quantity | null;
  utilisation: number | null;
  message: string;
  missing: string[];
  notes: string[];
  steps: PlainStep[];
  suggestions?: (Omit<Suggestion, 'message'> & { message: string })[];
  suggestionsNote?: string;
}

export function plainStep(step: TitledStep, locale: Locale): PlainStep {
  return {
    ...step,
    title: step.title?.[locale],
    formula: localiseDecimals(step.formula, locale),
    substitution: localiseDecimals(step.substitution, locale),
  };
}

export function plainFinding(finding: Finding, locale: Locale): PlainFinding {
  const { element, rule, standard, clause, level, status, errata, answer, advice } = finding;
  return {
    element,
    rule,
    standard,
    clause,
    level,
    title: finding.title[locale],
    status,
    actual: finding.actual ?? null,
    limit: finding.limit ?? null,
    utilisation: finding.utilisation ?? null,
    message: finding.message[locale],
    missing: finding.missing.map(({ path }) => path),
    errata,
    notes: finding.notes.map((note) => note[locale]),
    steps: finding.steps.map((step) => plainStep(step, locale)),
    answer,
    suggestions: advice?.suggestions.map((each) => ({ ...each, message: each.message[locale] })),
    suggestionsNote: advice?.note?.[locale],
  };
}
