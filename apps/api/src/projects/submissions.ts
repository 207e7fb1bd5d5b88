import { readdirSync, readFileSync } from 'node:fs';
import { Injectable } from '@nestjs/common';
import { packagePath, text, type ElementChange } from '@normcheck/project';
import type { EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { AuditStore } from '../audits/audit.store';
import { notFound, refusal } from '../common/errors';
import { Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { ProjectRow, RevisionRow, type AuditRow } from '../database/rows';
import { Jobs, laneFor } from '../jobs/jobs';
import { jsonOf, type ProjectInput } from '../jobs/project-input';
import type { AuditedDocument } from '../jobs/tasks/audits';
import { logAction } from '../reviews/actions';
import { Documents } from './documents';
import { ProjectStore } from './project.store';

export interface Submitting {
  viewer: Viewer;
  progress?: Int32Array;
}

const DEMO: Viewer = { name: 'normcheck', role: 'reviewer', accountId: null };

async function requireLatest(manager: EntityManager, { projectId, number }: RevisionRow): Promise<void> {
  if (await manager.existsBy(RevisionRow, { projectId, number: number + 1 }))
    throw refusal('CONFLICT', text('у проекта есть более новая редакция', 'the project has a newer revision'));
}

/** An audit is made before its transaction, so that bad input stores nothing and holds nobody up. */
@Injectable()
export class Submissions {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly projects: ProjectStore,
    private readonly documents: Documents,
    private readonly audits: AuditStore,
  ) {}

  async submit(
    input: ProjectInput,
    projectId: string | undefined,
    { viewer, progress }: Submitting,
  ): Promise<RevisionRow> {
    const project = projectId === undefined ? undefined : await this.projects.find(projectId, viewer);
    if (projectId !== undefined && !project) throw notFound('projectId', 'project', projectId);
    const audited = await this.jobs.run(laneFor(input), 'audit', input, progress);
    const scope = project ? `project ${project.id}` : `new project ${audited.document.hash}`;
    return this.database.write(scope, (manager) => this.store(manager, audited, viewer, project?.id));
  }

  async revise(
    revisionId: string,
    changes: readonly ElementChange[],
    { viewer, progress }: Submitting,
  ): Promise<RevisionRow> {
    const revision = await this.projects.revisionNamed(revisionId, viewer);
    const stored = await this.documents.of(revision.id);
    const audited = await this.jobs.run(
      laneFor({ content: stored.bytes }),
      'auditChanged',
      { stored, changes },
      progress,
    );
    return this.database.write(`project ${revision.projectId}`, async (manager) => {
      await requireLatest(manager, revision);
      return this.store(manager, audited, viewer, revision.projectId);
    });
  }

  async auditAgain(revisionId: string, { viewer, progress }: Submitting): Promise<AuditRow> {
    const revision = await this.projects.revisionNamed(revisionId, viewer);
    const input: ProjectInput = { form: 'json', content: jsonOf(await this.documents.of(revision.id)) };
    const audited = await this.jobs.run(laneFor(input), 'audit', input, progress);
    return this.database.write(`project ${revision.projectId}`, async (manager) => {
      await requireLatest(manager, revision);
      const audit = await this.audits.insert(manager, revision, audited.audit, new Date().toISOString());
      await logAction(manager, audit, 'audited-again', viewer);
      return audit;
    });
  }

  /** Loads all the demo projects or none, and only into a database that has no project. */
  async loadDemos(): Promise<void> {
    await this.database.write('demos', async (manager) => {
      if (await manager.exists(ProjectRow)) return;
      for (const file of readdirSync(packagePath('seeds', 'projects')).sort()) {
        const content = readFileSync(packagePath('seeds', 'projects', file), 'utf8');
        await this.store(manager, await this.jobs.run('quick', 'audit', { form: 'text', content }), DEMO);
      }
    });
  }

  private async store(
    manager: EntityManager,
    { document, audit }: AuditedDocument,
    viewer: Viewer,
    revised?: number,
  ): Promise<RevisionRow> {
    const [name, createdAt] = [audit.project, new Date().toISOString()];
    const projectId =
      revised ?? (await insertOne(manager, ProjectRow, { name, createdAt, ownerId: viewer.accountId })).id;
    await manager.update(ProjectRow, projectId, { name });
    const revision = await insertOne(manager, RevisionRow, {
      projectId,
      number: (await manager.countBy(RevisionRow, { projectId })) + 1,
      document: document.json,
      documentHash: document.hash,
      createdAt,
    });
    await logAction(manager, await this.audits.insert(manager, revision, audit, createdAt), 'submitted', viewer);
    return revision;
  }
}
