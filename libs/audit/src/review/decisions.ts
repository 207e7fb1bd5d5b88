import { STATUSES, type Status } from '@normcheck/rules';
import { answered } from '../findings/checklist';
import { amended, VERDICTS, type Audit, type Finding, type Notice, type Signature } from '../findings/finding';
import { summaryOf, verdictOf } from '../findings/verdict';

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

/** The decisions on a finding's predecessor, as they pass to it. A stale one stays so until a person acts. */
export function carriedOver(
  earlier: Decisions & { basis: string | null },
  { basis, isQuestion }: { basis: string | null; isQuestion: boolean },
): Decisions {
  const carry = (decision: Decision | null): Decision | null =>
    decision && basis !== null ? { ...decision, isStale: decision.isStale || basis !== earlier.basis } : null;
  return { answer: isQuestion ? carry(earlier.answer) : null, waiver: carry(earlier.waiver) };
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

/** A waived finding keeps its status, so that every report still shows it. */
export function decided(finding: Finding, decisions: Decisions): Finding {
  const { answer, waiver } = decisions;
  const status = answeredStatus(finding.status, decisions);
  const withAnswer =
    answer?.answer && !answer.isStale
      ? answered(finding, { answer: answer.answer, by: answer.by, comment: answer.text })
      : status === finding.status
        ? finding
        : amended(finding, { status, answer: undefined, message: finding.question ?? finding.message });
  return waiver && stateOf(finding.status, decisions) === 'waived' ? amended(withAnswer, { waiver }) : withAnswer;
}

/** `audit.findings` are already `decided`. */
export function reviewed(audit: Omit<ReviewedAudit, 'verdict' | 'summary'>): ReviewedAudit {
  const states = audit.findings.map(({ level, status, waiver }) => ({
    level,
    state: waiver ? ('waived' as const) : status,
  }));
  return { ...audit, verdict: reviewVerdict(states, audit.notices), summary: summaryOf(audit.findings) };
}
