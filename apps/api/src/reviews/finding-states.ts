import { isObjection, stateOf, type Decisions } from '@normcheck/audit';
import type { Status } from '@normcheck/rules';
import { In, IsNull, Not, type EntityManager } from 'typeorm';
import { AuditRow, DecisionRow, FindingRow, type Objection, type Tally } from '../database/rows';
import { keyOf } from './ledger';

export type ReviewColumns = Pick<FindingRow, 'state' | 'isStale' | 'answer' | 'waiver'>;

export function reviewColumns(status: Status, decisions: Decisions): ReviewColumns {
  const { answer, waiver } = decisions;
  return { answer, waiver, state: stateOf(status, decisions), isStale: Boolean(answer?.isStale || waiver?.isStale) };
}

/** The project's open objections, less those that keep a mandatory question of this audit open. */
async function objectionsApart(manager: EntityManager, { id: auditId, projectId }: AuditRow): Promise<Objection[]> {
  const open = await manager.find(DecisionRow, { where: { projectId, isOpen: true }, order: { id: 'ASC' } });
  if (open.length === 0) return [];
  const questions = await manager.find(FindingRow, {
    select: ['id', 'element', 'rule', 'answer', 'waiver'],
    where: { auditId, state: In(['fail', 'manual']), level: 'mandatory', isQuestion: true, answer: Not(IsNull()) },
  });
  const held = new Set(questions.filter(isObjection).map(keyOf));
  return open.flatMap(({ element, rule, auditId: askedIn, resultId, place, answer }) =>
    answer && !held.has(keyOf({ element, rule })) ? [{ element, rule, auditId: askedIn, resultId, place, answer }] : [],
  );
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
  const objections = await objectionsApart(manager, audit);
  await manager.update(AuditRow, audit.id, { tallies, objections });
  return { ...audit, tallies, objections };
}
