import { readdirSync, readFileSync } from 'node:fs';
import { Injectable } from '@nestjs/common';
import { packagePath, quote } from '@normcheck/project';
import { inputHashOf } from '@normcheck/reports';
import type { EntityManager } from 'typeorm';
import { AuditStore } from '../audits/audit.store';
import { Auditor, type AuditedDocument } from '../audits/auditor';
import { notFound } from '../common/errors';
import { Database } from '../database/database';
import { rowByClientId } from '../database/pages';
import { ProjectRow, RevisionRow } from '../database/rows';

@Injectable()
export class Submissions {
  constructor(
    private readonly database: Database,
    private readonly auditor: Auditor,
    private readonly audits: AuditStore,
  ) {}

  /** Audits first, outside the queue, so that bad input stores nothing and holds nobody up. */
  async submit(input: unknown, projectId?: string): Promise<RevisionRow> {
    const audited = await this.auditor.audit(input);
    return this.database.write((manager) => this.store(manager, audited, projectId));
  }

  /** Loads all the demo projects or none, and only into a database that has no project. */
  async loadDemos(): Promise<void> {
    await this.database.write(async (manager) => {
      if (await manager.exists(ProjectRow)) return;
      for (const file of readdirSync(packagePath('seeds', 'projects')).sort()) {
        await this.store(
          manager,
          await this.auditor.audit(readFileSync(packagePath('seeds', 'projects', file), 'utf8')),
        );
      }
    });
  }

  private async store(
    manager: EntityManager,
    { document, audit }: AuditedDocument,
    projectId?: string,
  ): Promise<RevisionRow> {
    const createdAt = new Date().toISOString();
    const project =
      projectId === undefined
        ? manager.create(ProjectRow, { createdAt })
        : await rowByClientId(manager, ProjectRow, projectId);
    if (!project) throw notFound('projectId', `there is no project ${quote(projectId)}`);
    project.name = audit.project;
    await manager.save(project);

    const revision = await manager.save(
      manager.create(RevisionRow, {
        projectId: project.id,
        number: (await manager.countBy(RevisionRow, { projectId: project.id })) + 1,
        document: JSON.stringify(document),
        documentHash: inputHashOf(document),
        createdAt,
      }),
    );
    await this.audits.insert(manager, revision.id, audit, createdAt);
    return revision;
  }
}
