import { reviewVerdict, type ReviewState, type ReviewVerdict } from '@normcheck/audit';
import type { AuditRow, Tally } from '../database/rows';
import type { ReviewCountsModel } from './review.model';

export const OPEN_STATES: readonly ReviewState[] = ['fail', 'missing-data', 'manual', 'error'];

export function verdictOfReview({ tallies, notices, objections, returned }: AuditRow): ReviewVerdict {
  const waiting = objections.length > 0 ? [{ level: 'mandatory', state: 'manual' } as const] : [];
  return returned ? 'non-compliant' : reviewVerdict([...tallies, ...waiting], notices);
}

export function countsOf({ tallies, objections }: AuditRow): ReviewCountsModel {
  const count = (test: (tally: Tally) => boolean): number =>
    tallies.reduce((sum, each) => sum + (test(each) ? each.count : 0), 0);
  const inState = (wanted: ReviewState): number => count(({ state }) => state === wanted);
  return {
    open: count(({ state, level }) => level === 'mandatory' && OPEN_STATES.includes(state)) + objections.length,
    objections: objections.length,
    violations: count(({ state, level }) => level === 'mandatory' && state === 'fail'),
    warnings: count(({ state, level }) => level !== 'mandatory' && state === 'fail'),
    missingData: inState('missing-data'),
    manual: inState('manual'),
    error: inState('error'),
    waived: inState('waived'),
    pass: inState('pass'),
    stale: count(({ isStale }) => isStale),
    questions: count(({ isQuestion }) => isQuestion),
  };
}
