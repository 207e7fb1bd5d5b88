import { carriedOver, stateOf, type Decisions } from '@normcheck/audit';
import type { Status } from '@normcheck/rules';
import { IsNull, Not, type EntityManager } from 'typeorm';
import type { FindingColumns } from '../audits/packing';
import { AuditRow, FindingRow, type Tally } from '../database/rows';

export type ReviewColumns = Pick<FindingRow, 'state' | 'isStale' | 'answer' | 'waiver'>;

export function reviewColumns(status: Status, decisions: Decisions): ReviewColumns {
  const { answer, waiver } = decisions;
  return { answer, waiver, state: stateOf(status, decisions), isStale: Boolean(answer?.isStale || waiver?.isStale) };
}

const UNDECIDED: Decisions = { answer: null, waiver: null };

/** What each finding of a new audit inherits from the audit before it. */
export async function decisionsAfter(
  manager: EntityManager,
  previous: AuditRow | null,
): Promise<(finding: FindingColumns) => ReviewColumns> {
  const decided = previous
    ? await manager.find(FindingRow, {
        select: ['id', 'element', 'rule', 'basis', 'answer', 'waiver'],
        where: [
          { auditId: previous.id, answer: Not(IsNull()) },
          { auditId: previous.id, waiver: Not(IsNull()) },
        ],
      })
    : [];
  const byFinding = new Map(decided.map((row) => [`${row.rule} ${row.element}`, row]));
  return (finding) => {
    const earlier = finding.basis === null ? undefined : byFinding.get(`${finding.rule} ${finding.element}`);
    return reviewColumns(finding.status, earlier ? carriedOver(earlier, finding) : UNDECIDED);
  };
}

/** Counts an audit's findings anew, so that a list of projects need not. */
export async function retally(manager: EntityManager, audit: AuditRow): Promise<AuditRow> {
  const query = manager
    .createQueryBuilder(FindingRow, 'finding')
    .select('COUNT(*)', 'count')
    .where({ auditId: audit.id });
  for (const column of ['state', 'level', 'isQuestion', 'isStale'])
    query.addSelect(`finding.${column}`, column).addGroupBy(`finding.${column}`);
  const tallies = (await query.getRawMany<Tally>()).map((raw) => ({
    ...raw,
    count: Number(raw.count),
    isQuestion: Boolean(raw.isQuestion),
    isStale: Boolean(raw.isStale),
  }));
  await manager.update(AuditRow, audit.id, { tallies });
  return { ...audit, tallies };
}
