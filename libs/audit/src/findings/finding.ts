import type { TitledStep } from '@normcheck/facts';
import type { ChecklistAnswer, Text, Unit } from '@normcheck/project';
import type { Level, Status } from '@normcheck/rules';

export const VERDICTS = ['compliant', 'non-compliant', 'incomplete'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Quantity {
  value: number;
  unit: Unit;
}

export interface MissingInput {
  /** As the finding's element reaches it: `slab.thickness` for a beam. */
  path: string;
  /** The element in which to give it, and the field there. */
  element: string;
  field: string;
  label: Text;
}

/** Who did something in a review, when, and what they wrote. */
export interface Signature {
  by: string;
  at: string;
  text?: string;
}

/** A change that clears a failed finding, proved by auditing again. */
export interface Suggestion {
  /** Set where it is not the finding's own. */
  element?: string;
  /** New values by path; null takes a value away. */
  set: Readonly<Record<string, number | string | boolean | null>>;
  message: Text;
}

export interface Advice {
  /** The least change first. */
  suggestions: readonly Suggestion[];
  /** Why there are none. */
  note?: Text;
}

export interface Finding {
  element: string;
  rule: string;
  standard: string;
  clause: string;
  level: Level;
  title: Text;
  status: Status;
  /** What `actual` measures, so that a drawing can mark it. */
  fact?: string;
  actual?: Quantity;
  limit?: Quantity;
  utilisation?: number;
  message: Text;
  missing: readonly MissingInput[];
  errata: readonly string[];
  notes: readonly Text[];
  steps: readonly TitledStep[];
  /** Set when a person decided the status. Only an answer given in a review has a time. */
  answer?: Pick<ChecklistAnswer, 'answer' | 'by' | 'comment'> & { at?: string };
  /** With an answer: the message that put the question. */
  question?: Text;
  /** For a breach, even one that goes to a person: the value of every fact that the rule reads, as JSON. */
  compared?: string;
  /** Set when a reviewer accepted it as it is. */
  waiver?: Signature;
  /** For a breach, when it was asked for. */
  advice?: Advice;
}

export type FindingCore = Omit<Finding, 'element' | 'message' | 'errata' | 'notes' | 'steps'>;

/** A spread would write out the working, which a finding may leave until it is asked for. */
export function amended(finding: Finding, changes: Partial<Finding>): Finding {
  return Object.defineProperties({} as Finding, {
    ...Object.getOwnPropertyDescriptors(finding),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}

export const NOTICE_CODES = [
  'scope',
  'nothing-checked',
  'unused-answer',
  'unused-input',
  'skipped-in-file',
  'taken-for',
] as const;

/** Something about the audit as a whole. `nothing-checked` keeps the verdict from being compliant. */
export interface Notice {
  code: (typeof NOTICE_CODES)[number];
  message: Text;
  /** Of `unused-input`: each distinct list of fields once, and which of them each element has. */
  inputs?: { lists: readonly (readonly string[])[]; elements: readonly (readonly [id: string, list: number])[] };
}

export type Summary = Partial<Record<Status, number>>;

export interface Audit {
  project: string;
  verdict: Verdict;
  rulesVersion: string;
  summary: Summary;
  notices: readonly Notice[];
  findings: readonly Finding[];
}
