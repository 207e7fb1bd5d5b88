import { inEachLocale, text, type Text } from '@normcheck/project';
import { STATUSES, type Status } from '@normcheck/rules';
import { answered, minuteOf } from '../findings/checklist';
import { amended, VERDICTS, type Audit, type Finding, type Notice, type Signature } from '../findings/finding';
import { summaryOf, verdictOf } from '../findings/verdict';
import { isSameBasis } from './basis';

export const REVIEW_STATES = [...STATUSES, 'waived'] as const;
export type ReviewState = (typeof REVIEW_STATES)[number];

export const REVIEW_VERDICTS = [...VERDICTS, 'compliant-with-waivers'] as const;
export type ReviewVerdict = (typeof REVIEW_VERDICTS)[number];

/** An answer or a waiver. A stale one is shown and decides nothing. */
export interface Decision extends Signature {
  answer?: 'pass' | 'fail';
  byReviewer: boolean;
  isStale: boolean;
}

export interface Decisions {
  answer: Decision | null;
  waiver: Decision | null;
}

export interface ReviewedAudit extends Omit<Audit, 'verdict'> {
  verdict: ReviewVerdict;
  signOff?: Signature | null;
  /** A reviewer's negative conclusion. */
  returned?: Signature | null;
}

export const WAIVABLE: readonly ReviewState[] = ['fail', 'missing-data', 'error'];

function answeredStatus(status: Status, { answer }: Decisions): Status {
  if (answer?.answer && !answer.isStale) return answer.answer;
  // An answer in the file does not close what the review has to look at again.
  return answer && status === 'pass' ? 'manual' : status;
}

export function stateOf(status: Status, decisions: Decisions): ReviewState {
  const decided = answeredStatus(status, decisions);
  return decisions.waiver?.isStale === false && WAIVABLE.includes(decided) ? 'waived' : decided;
}

/** A reviewer's "fail" that no reviewer has waived. */
export const isObjection = ({ answer, waiver }: Decisions): boolean =>
  answer?.answer === 'fail' && answer.byReviewer && !waiver;

export const UNDECIDED: Decisions = { answer: null, waiver: null };

/** Decisions as a project keeps them, with the inputs that they were made on. */
export interface KeptDecisions extends Decisions {
  basis: string | null;
  isOpen: boolean;
  closedOn: string | null;
}

/** A closed "fail" is settled only for the inputs that the reviewer saw in closing it. */
export const needsReviewer = (kept: KeptDecisions, basis: string | null): boolean =>
  isObjection(kept) && (kept.isOpen || !isSameBasis(kept.closedOn, basis));

/** Of all that a project keeps on one rule for one element, oldest first, what a finding shows. */
export function decisionsOn(
  { basis, isQuestion }: { basis: string | null; isQuestion: boolean },
  kept: readonly KeptDecisions[],
): Decisions {
  const fitting = basis === null ? [] : kept.filter(({ waiver }) => isQuestion || waiver);

  const chosen =
    fitting.findLast(({ isOpen }) => isOpen) ??
    fitting.findLast((each) => isSameBasis(each.basis, basis)) ??
    fitting.findLast((each) => !isObjection(each) || needsReviewer(each, basis));
  if (!chosen) return UNDECIDED;
  const dated = (decision: Decision | null): Decision | null =>
    decision && { ...decision, isStale: !isSameBasis(chosen.basis, basis) };
  return { answer: isQuestion ? dated(chosen.answer) : null, waiver: dated(chosen.waiver) };
}

export function reviewVerdict(
  findings: readonly { level: Finding['level']; state: ReviewState }[],
  notices: readonly Notice[],
): ReviewVerdict {
  const counted = findings.flatMap(({ level, state }) => (state === 'waived' ? [] : [{ level, status: state }]));
  const verdict = verdictOf(counted, notices);
  const restsOnWaivers = findings.some(({ level, state }) => level === 'mandatory' && state === 'waived');
  return verdict === 'compliant' && restsOnWaivers ? 'compliant-with-waivers' : verdict;
}

function stillOpen({ by, at, text: words }: Signature): Text {
  const said = `${by}, ${minuteOf(at)}${words ? ` — ${words}` : ''}`;
  return text(
    `не снято замечание эксперта «не выполнено» (${said})`,
    `a reviewer's answer "not met" is still open (${said})`,
  );
}

/** A waived finding keeps its status, so that every report still shows it. */
export function decided(finding: Finding, decisions: Decisions): Finding {
  const { answer, waiver } = decisions;
  const status = answeredStatus(finding.status, decisions);
  const withAnswer =
    answer?.answer && !answer.isStale
      ? answered(finding, { answer: answer.answer, by: answer.by, comment: answer.text, at: answer.at })
      : status === finding.status
        ? finding
        : amended(finding, { status, answer: undefined, message: finding.question ?? finding.message });
  if (waiver && stateOf(finding.status, decisions) === 'waived') return amended(withAnswer, { waiver });
  if (!answer?.isStale || answer.answer !== 'fail' || !answer.byReviewer) return withAnswer;
  const [{ message }, objected] = [withAnswer, stillOpen(answer)];
  return amended(withAnswer, { message: inEachLocale((locale) => `${message[locale]}; ${objected[locale]}`) });
}

/** An objection that no question of the audit holds, as a finding of its own. `asked` is the question that it answered. */
export function openObjection(asked: Omit<Finding, 'steps' | 'notes'>, answer: Signature): Finding {
  const { element, rule, standard, clause, title } = asked;
  const message = inEachLocale((locale) => `${title[locale]}: ${stillOpen(answer)[locale]}`);
  return {
    ...{ element, rule, standard, clause, title, message, level: 'mandatory', status: 'manual' },
    ...{ missing: [], errata: [], notes: [], steps: [] },
  };
}

/** `audit.findings` are already `decided`. */
export function reviewed(audit: Omit<ReviewedAudit, 'verdict' | 'summary'>): ReviewedAudit {
  const states = audit.findings.map(({ level, status, waiver }) => ({
    level,
    state: waiver ? ('waived' as const) : status,
  }));
  const verdict = audit.returned ? 'non-compliant' : reviewVerdict(states, audit.notices);
  return { ...audit, verdict, summary: summaryOf(audit.findings) };
}
