import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { ownedBy, visibleRow, type Viewer } from '../accounts/viewer';
import { notFound } from '../common/errors';
import type { Page, Window } from '../common/windows';
import { Database } from '../database/database';
import { childPages, firstChildren, rowByClientId, rowsById, tablePage, type ChildList } from '../database/pages';
import { AccountRow, ProjectRow, RevisionRow } from '../database/rows';
import { COSTS, type Budget } from '../limits/budget';

const REVISIONS: ChildList<RevisionRow> = {
  entity: RevisionRow,
  parent: 'projectId',
  sortKey: 'number',
  order: 'DESC',
};

@Injectable()
export class ProjectStore {
  constructor(private readonly database: Database) {}

  page(window: Window, viewer: Viewer, order: 'ASC' | 'DESC'): Promise<Page<ProjectRow>> {
    return this.database.read((manager) => tablePage(manager, ProjectRow, window, ownedBy(viewer, 'item.id'), order));
  }

  find(id: string, viewer: Viewer): Promise<ProjectRow | undefined> {
    return this.database.read((manager) => rowByClientId(manager, ProjectRow, id, ownedBy(viewer, 'item.id')));
  }

  findRevision(id: string, viewer: Viewer): Promise<RevisionRow | undefined> {
    return this.database.read((manager) => visibleRow(manager, RevisionRow, id, viewer));
  }

  async revisionNamed(id: string, viewer: Viewer): Promise<RevisionRow> {
    const revision = await this.findRevision(id, viewer);
    if (revision) return revision;
    throw notFound('revisionId', 'revision', id);
  }

  accounts(ids: readonly number[]): Promise<Map<number, AccountRow>> {
    return this.database.read((manager) => rowsById(manager, AccountRow, ids));
  }

  projects(ids: readonly number[]): Promise<Map<number, ProjectRow>> {
    return this.database.read((manager) => rowsById(manager, ProjectRow, ids));
  }

  revisions(ids: readonly number[]): Promise<Map<number, RevisionRow>> {
    return this.database.read((manager) => rowsById(manager, RevisionRow, ids));
  }

  revisionsOf(projectIds: readonly number[], window: Window): Promise<Map<number, Page<RevisionRow>>> {
    return this.database.read((manager) => childPages(manager, REVISIONS, projectIds, window));
  }

  latestRevisionsOf(projectIds: readonly number[]): Promise<Map<number, RevisionRow>> {
    return this.database.read((manager) => firstChildren(manager, REVISIONS, projectIds));
  }

  async documents(revisionIds: readonly number[], budget: Budget): Promise<Map<number, unknown>> {
    const size = await this.database.read((manager) =>
      manager
        .createQueryBuilder(RevisionRow, 'item')
        .select('SUM(LENGTH(item.document))', 'total')
        .whereInIds(revisionIds)
        .getRawOne<{ total: number | string }>(),
    );
    budget.spend(COSTS.documentCharacter * Number(size?.total));
    const rows = await this.database.read((manager) =>
      manager.find(RevisionRow, { select: { id: true, document: true }, where: { id: In(revisionIds) } }),
    );
    return new Map(rows.map(({ id, document }) => [id, JSON.parse(document)]));
  }
}
