import { Injectable } from '@nestjs/common';
import { text } from '@normcheck/project';
import { In, IsNull, type EntityManager } from 'typeorm';
import { ownedBy, visibleRow, type Viewer } from '../accounts/viewer';
import { notFound, refusal } from '../common/errors';
import type { Page, Window } from '../common/windows';
import { Database } from '../database/database';
import {
  childPages,
  firstChildren,
  rowByClientId,
  rowsById,
  tablePage,
  type ChildList,
  type Restriction,
} from '../database/pages';
import { AccountRow, MemberRow, ProjectRow, RevisionRow } from '../database/rows';
import { COSTS, type Budget } from '../limits/budget';

const REVISIONS: ChildList<RevisionRow> = {
  entity: RevisionRow,
  parent: 'projectId',
  sortKey: 'number',
  order: 'DESC',
};

/** Runs under the project's lock: it may have been archived, or taken from the viewer, while they waited. */
export async function projectToChange(
  manager: EntityManager,
  id: number,
  viewer: Viewer,
  { evenArchived = false } = {},
): Promise<ProjectRow> {
  const project = await rowByClientId(manager, ProjectRow, String(id), ownedBy(viewer, 'item.id'));
  if (!project) throw notFound('projectId', 'project', String(id));
  if (!project.isArchived || evenArchived) return project;
  throw refusal(
    'CONFLICT',
    text('проект в архиве; сначала верните его оттуда', 'the project is archived; restore it first'),
  );
}

@Injectable()
export class ProjectStore {
  constructor(private readonly database: Database) {}

  page(window: Window, viewer: Viewer, order: 'ASC' | 'DESC', isArchived: boolean): Promise<Page<ProjectRow>> {
    const [isVisible = '1 = 1', parameters] = ownedBy(viewer, 'item.id') ?? [];
    const restriction: Restriction = [`${isArchived ? '' : 'NOT '}item.isArchived AND ${isVisible}`, { ...parameters }];
    return this.database.read((manager) => tablePage(manager, ProjectRow, window, restriction, order));
  }

  find(id: string, viewer: Viewer): Promise<ProjectRow | undefined> {
    return this.database.read((manager) => rowByClientId(manager, ProjectRow, id, ownedBy(viewer, 'item.id')));
  }

  findRevision(id: string, viewer: Viewer): Promise<RevisionRow | undefined> {
    return this.database.read((manager) => visibleRow(manager, RevisionRow, id, viewer));
  }

  async projectNamed(id: string, viewer: Viewer): Promise<ProjectRow> {
    const project = await this.find(id, viewer);
    if (project) return project;
    throw notFound('projectId', 'project', id);
  }

  async revisionNamed(id: string, viewer: Viewer, argument = 'revisionId'): Promise<RevisionRow> {
    const revision = await this.findRevision(id, viewer);
    if (revision) return revision;
    throw notFound(argument, 'revision', id);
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

  /** A revision with no recorded author may be anyone's. */
  lastUploadsOf(projectIds: readonly number[], { accountId }: Viewer): Promise<Map<number, RevisionRow>> {
    const where = [
      { isUpload: true, authorId: accountId ?? IsNull() },
      { isUpload: true, authorId: IsNull() },
      { number: 1 },
    ];
    return this.database.read((manager) => firstChildren(manager, { ...REVISIONS, where }, projectIds));
  }

  async membersOf(projectIds: readonly number[]): Promise<Map<number, string[]>> {
    const members = await this.database.read((manager) =>
      manager.find(MemberRow, { where: { projectId: In(projectIds) }, order: { id: 'ASC' } }),
    );
    const accounts = await this.accounts(members.map(({ accountId }) => accountId));
    const names = new Map(projectIds.map((id) => [id, [] as string[]]));
    for (const { projectId, accountId } of members) names.get(projectId)?.push(accounts.get(accountId)?.name ?? '');
    return names;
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
