import { Injectable } from '@nestjs/common';
import type { Audit, Finding } from '@normcheck/audit';
import type { EntityManager } from 'typeorm';
import { mapPage, type Page, type Window } from '../common/paging';
import { Database } from '../database/database';
import { childPages, firstChildren, rowByClientId, tablePage } from '../database/pages';
import { AuditRow, FindingRow } from '../database/rows';
import { columnsOf, findingWhere, type FindingArgs } from './finding-filter';

// Well under the limit that databases put on the parameters of one statement.
const FINDINGS_PER_INSERT = 500;

@Injectable()
export class AuditStore {
  constructor(private readonly database: Database) {}

  /** Runs inside the caller's transaction. */
  async insert(manager: EntityManager, revisionId: number, audit: Audit, createdAt: string): Promise<void> {
    const { verdict, rulesVersion, summary, notices, findings } = audit;
    const row = await manager.save(
      manager.create(AuditRow, { revisionId, verdict, rulesVersion, summary, notices, createdAt }),
    );
    const rows = findings.map((content, ordinal) => ({ auditId: row.id, ordinal, ...columnsOf(content), content }));
    for (let start = 0; start < rows.length; start += FINDINGS_PER_INSERT) {
      const some = rows.slice(start, start + FINDINGS_PER_INSERT);
      await manager.createQueryBuilder().insert().into<object>(FindingRow).values(some).updateEntity(false).execute();
    }
  }

  find(id: string): Promise<AuditRow | undefined> {
    return this.database.read((manager) => rowByClientId(manager, AuditRow, id));
  }

  page(window: Window): Promise<Page<AuditRow>> {
    return this.database.read((manager) => tablePage(manager, AuditRow, window));
  }

  latestOf(revisionIds: readonly number[]): Promise<Map<number, AuditRow>> {
    return this.database.read((manager) =>
      firstChildren(manager, { entity: AuditRow, parent: 'revisionId', sortKey: 'id', order: 'DESC' }, revisionIds),
    );
  }

  async findingsOf(
    auditIds: readonly number[],
    filter: FindingArgs,
    window: Window,
  ): Promise<Map<number, Page<Finding>>> {
    const pages = await this.database.read((manager) =>
      childPages(
        manager,
        { entity: FindingRow, parent: 'auditId', sortKey: 'ordinal', order: 'ASC', where: findingWhere(filter) },
        auditIds,
        window,
      ),
    );
    return new Map([...pages].map(([id, page]) => [id, mapPage(page, ({ content }) => content)]));
  }
}
