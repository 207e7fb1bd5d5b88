import { Injectable } from '@nestjs/common';
import { quote, text, UsageError } from '@normcheck/project';
import type { EntityManager } from 'typeorm';
import { accountNamed } from '../accounts/accounts';
import type { Viewer } from '../accounts/viewer';
import { refusal } from '../common/errors';
import { Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { AuditRow, MemberRow, ProjectRow, type AccountRow } from '../database/rows';
import type { Action } from '../reviews/action-names';
import { logAction } from '../reviews/actions';
import { ProjectStore, projectToChange } from './project.store';

/** What to put in the log; nothing if the project already was as asked. */
type Change = (manager: EntityManager, project: ProjectRow) => Promise<[action: Action, text?: string] | undefined>;

async function activeAccount(manager: EntityManager, name: string): Promise<AccountRow> {
  const account = await accountNamed(manager, name);
  if (account.passwordHash !== null) return account;
  throw new UsageError(`пользователь ${quote(name)} отключён`, `the user ${quote(name)} is disabled`);
}

/** What a project's owner, or a reviewer, may do to it as a whole. */
@Injectable()
export class Management {
  constructor(
    private readonly database: Database,
    private readonly projects: ProjectStore,
  ) {}

  rename(projectId: string, viewer: Viewer, name: string): Promise<ProjectRow> {
    return this.change(projectId, viewer, async (manager, project) => {
      await manager.update(ProjectRow, project.id, { name, isRenamed: true });
      return name === project.name ? undefined : ['renamed', `${project.name} → ${name}`];
    });
  }

  archive(projectId: string, viewer: Viewer, isArchived: boolean): Promise<ProjectRow> {
    return this.change(projectId, viewer, async (manager, project) => {
      await manager.update(ProjectRow, project.id, { isArchived });
      return isArchived === project.isArchived ? undefined : [isArchived ? 'archived' : 'restored'];
    });
  }

  share(projectId: string, viewer: Viewer, name: string, isShared: boolean): Promise<ProjectRow> {
    return this.change(projectId, viewer, async (manager, project) => {
      const account = await (isShared ? activeAccount : accountNamed)(manager, name);
      const member = { projectId: project.id, accountId: account.id };
      if (account.id === project.ownerId || isShared === (await manager.existsBy(MemberRow, member))) return undefined;
      await (isShared ? insertOne(manager, MemberRow, member) : manager.delete(MemberRow, member));
      return [isShared ? 'shared' : 'unshared', account.name];
    });
  }

  handOver(projectId: string, viewer: Viewer, name: string): Promise<ProjectRow> {
    return this.change(projectId, viewer, async (manager, project) => {
      const account = await activeAccount(manager, name);
      await manager.update(ProjectRow, project.id, { ownerId: account.id });
      await manager.delete(MemberRow, { projectId: project.id, accountId: account.id });
      return account.id === project.ownerId ? undefined : ['handed-over', account.name];
    });
  }

  private async change(projectId: string, viewer: Viewer, change: Change): Promise<ProjectRow> {
    const { id } = await this.projects.projectNamed(projectId, viewer);
    return this.database.write(`project ${id}`, async (manager) => {
      const project = await projectToChange(manager, id, viewer, { evenArchived: true });
      if (viewer.role !== 'reviewer' && project.ownerId !== viewer.accountId)
        throw refusal(
          'FORBIDDEN',
          text('это может только владелец проекта или эксперт', "only the project's owner or a reviewer may do this"),
        );
      const [action, words] = (await change(manager, project)) ?? [];
      if (action) {
        const audit = await manager.findOneByOrFail(AuditRow, { projectId: id, isCurrent: true });
        await logAction(manager, audit, action, viewer, { text: words });
      }
      return manager.findOneByOrFail(ProjectRow, { id });
    });
  }
}
