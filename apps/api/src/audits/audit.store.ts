import { Injectable } from '@nestjs/common';
import type { Renames } from '@normcheck/project';
import { In, type EntityManager, type FindOptionsWhere } from 'typeorm';
import { ownedBy, visibleRow, type Viewer } from '../accounts/viewer';
import type { Page, Window } from '../common/windows';
import { Database } from '../database/database';
import { chunksOf, insertMany, insertOne } from '../database/inserts';
import { childPages, firstChildren, rowsById, tablePage, type ChildList } from '../database/pages';
import { AuditRow, FindingRow, ResultRow, type RevisionRow } from '../database/rows';
import { retally, reviewColumns } from '../reviews/finding-states';
import { Ledger } from '../reviews/ledger';
import { columnsOf, type PackedAudit, type PackedResult } from './packing';

const AUDITS: ChildList<AuditRow> = { entity: AuditRow, parent: 'revisionId', sortKey: 'id', order: 'DESC' };
const RESULTS_PER_STATEMENT = 50;

/** The id of each result, stored now or before. */
async function storeResults(manager: EntityManager, results: readonly PackedResult[]): Promise<(number | undefined)[]> {
  const ids = new Map<string, number>();
  // In one order, so that two submissions that share results cannot deadlock.
  const sorted = results.toSorted((one, other) => (one.hash < other.hash ? -1 : 1));
  for (const some of chunksOf(sorted, RESULTS_PER_STATEMENT)) {
    await insertMany(manager, ResultRow, some, { skipExisting: true });
    const where = { hash: In(some.map(({ hash }) => hash)) };
    for (const { id, hash } of await manager.find(ResultRow, { select: ['id', 'hash'], where })) ids.set(hash, id);
  }
  return results.map(({ hash }) => ids.get(hash));
}

const hasHad = (manager: EntityManager, projectId: number, element: string): Promise<boolean> =>
  manager
    .createQueryBuilder(FindingRow, 'finding')
    .where({ element })
    .andWhere('finding.auditId IN (SELECT id FROM audit WHERE project_id = :projectId)', { projectId })
    .getExists();

@Injectable()
export class AuditStore {
  constructor(private readonly database: Database) {}

  /** Runs inside the caller's transaction. The new audit takes over the project's review. */
  async insert(
    manager: EntityManager,
    revision: RevisionRow,
    packed: PackedAudit,
    createdAt: string,
    renames: Renames = new Map(),
  ): Promise<AuditRow> {
    const [{ verdict, rulesVersion, summary, notices }, { projectId }] = [packed, revision];
    const previous = await manager.findOneBy(AuditRow, { projectId, isCurrent: true });
    if (previous) await manager.update(AuditRow, previous.id, { isCurrent: false });
    const audit = await insertOne(manager, AuditRow, {
      ...{ projectId, revisionId: revision.id, previousId: previous?.id ?? null },
      ...{ verdict, rulesVersion, summary, notices, createdAt },
      ...{ isCurrent: true, tallies: [], signOff: null, returned: null, objections: [] },
    });
    const resultIds = await storeResults(manager, packed.results);
    const ledger = await Ledger.carriedTo(
      manager,
      projectId,
      packed.elements.map(({ id }) => id),
      renames,
    );
    await ledger.meet(columnsOf(packed));
    const renamed = new Set(renames.values());
    await ledger.extendTo(columnsOf(packed), async (id) => !renamed.has(id) && !(await hasHad(manager, projectId, id)));
    function* rows(): Generator<Omit<FindingRow, 'id'>> {
      for (const columns of columnsOf(packed))
        yield {
          ...columns,
          ...reviewColumns(columns.status, ledger.shownBy(columns)),
          auditId: audit.id,
          resultId: resultIds[columns.resultId] as number,
        };
    }
    await insertMany(manager, FindingRow, rows());
    return retally(manager, audit);
  }

  find(id: string, viewer: Viewer): Promise<AuditRow | undefined> {
    return this.database.read((manager) => visibleRow(manager, AuditRow, id, viewer));
  }

  page(window: Window, viewer: Viewer): Promise<Page<AuditRow>> {
    return this.database.read((manager) => tablePage(manager, AuditRow, window, ownedBy(viewer, 'item.projectId')));
  }

  audits(ids: readonly number[]): Promise<Map<number, AuditRow>> {
    return this.database.read((manager) => rowsById(manager, AuditRow, ids));
  }

  latestOf(revisionIds: readonly number[]): Promise<Map<number, AuditRow>> {
    return this.database.read((manager) => firstChildren(manager, AUDITS, revisionIds));
  }

  allOf(revisionIds: readonly number[], window: Window): Promise<Map<number, Page<AuditRow>>> {
    return this.database.read((manager) => childPages(manager, AUDITS, revisionIds, window));
  }

  findingsOf(
    auditIds: readonly number[],
    where: FindOptionsWhere<FindingRow>[],
    window: Window,
    sortKey: 'ordinal' | 'clauseOrdinal' = 'ordinal',
  ): Promise<Map<number, Page<FindingRow>>> {
    const list: ChildList<FindingRow> = { entity: FindingRow, parent: 'auditId', sortKey, order: 'ASC', where };
    return this.database.read((manager) => childPages(manager, list, auditIds, window));
  }
}
