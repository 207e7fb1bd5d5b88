import { readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { packagePath, text, type ElementChange } from '@normcheck/project';
import { mergedMapping } from '@normcheck/schedules';
import type { EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { AuditStore } from '../audits/audit.store';
import { badArgument, refusal } from '../common/errors';
import { Database } from '../database/database';
import { insertOne } from '../database/inserts';
import { AuditRow, ProjectRow, RevisionRow } from '../database/rows';
import { Jobs, laneFor, type Watching } from '../jobs/jobs';
import { jsonOf, type ProjectInput, type StoredDocument } from '../jobs/project-input';
import type { AuditedRevision, Proposal } from '../jobs/tasks/revisions';
import { logAction } from '../reviews/actions';
import { Documents } from './documents';
import { ProjectStore, projectToChange } from './project.store';
import { stampOf, storedBefore, type Stamp } from './tickets';

export interface Submitting extends Watching {
  viewer: Viewer;
  ticket?: string;
}

export interface Destination {
  projectId?: string | null;
  baseRevisionId?: string | null;
  baseAsSent?: boolean | null;
}

const DEMO: Viewer = { name: 'normcheck', role: 'reviewer', accountId: null };
const MOST_CONFLICTS_NAMED = 20;

const isSuperseded = (manager: EntityManager, { projectId, number }: RevisionRow): Promise<boolean> =>
  manager.existsBy(RevisionRow, { projectId, number: number + 1 });

function editedByAnother(conflicts: readonly string[]): Error {
  const named =
    conflicts.slice(0, MOST_CONFLICTS_NAMED).join(', ') + (conflicts.length > MOST_CONFLICTS_NAMED ? '…' : '');
  const error = refusal(
    'CONFLICT',
    text(
      `в более новой редакции изменено то же самое: ${named}; ничего не сохранено`,
      `a newer revision has changed the same things: ${named}; nothing was stored`,
    ),
  );
  error.extensions['conflicts'] = conflicts;
  return error;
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

  async submit(input: ProjectInput, destination: Destination, submitting: Submitting): Promise<RevisionRow> {
    const [{ viewer, ticket }, { projectId, baseRevisionId, baseAsSent }] = [submitting, destination];
    const project = typeof projectId === 'string' ? await this.projects.projectNamed(projectId, viewer) : undefined;
    const from =
      typeof baseRevisionId === 'string'
        ? await this.projects.revisionNamed(baseRevisionId, viewer, 'baseRevisionId')
        : undefined;
    if (project && from && from.projectId !== project.id)
      throw badArgument('baseRevisionId', 'it is a revision of another project');
    if (baseAsSent && from?.isUpload !== true)
      throw badArgument('baseAsSent', 'it needs a base that was sent as a file');
    const base = from && (await (baseAsSent ? this.documents.asSent(from.id) : this.documents.of(from.id)));
    const revised = project?.id ?? from?.projectId;
    const kept =
      revised === undefined ? undefined : (await this.projects.projects([revised])).get(revised)?.columnMapping;
    const mapped = { ...input, columns: mergedMapping(kept ?? [], input.columns ?? []) };
    // A client that has lost its answer may since have seen its own revision, and name that as the base.
    return this.propose({ input: mapped, base }, revised, stampOf(ticket, viewer, [input, revised]), submitting);
  }

  async revise(revisionId: string, changes: readonly ElementChange[], submitting: Submitting): Promise<RevisionRow> {
    const { id, projectId } = await this.projects.revisionNamed(revisionId, submitting.viewer);
    const stamp = stampOf(submitting.ticket, submitting.viewer, [changes, id]);
    return this.propose({ changes, base: await this.documents.of(id) }, projectId, stamp, submitting);
  }

  async auditAgain(revisionId: string, { viewer, ...watching }: Submitting): Promise<AuditRow> {
    const revision = await this.projects.revisionNamed(revisionId, viewer);
    const input: ProjectInput = { form: 'json', content: jsonOf(await this.documents.of(revision.id)) };
    const { audit: packed } = await this.audited({ input }, undefined, watching);
    return this.database.write(`project ${revision.projectId}`, async (manager) => {
      await projectToChange(manager, revision.projectId, viewer);
      if (await isSuperseded(manager, revision))
        throw refusal('CONFLICT', text('у проекта есть более новая редакция', 'the project has a newer revision'));
      const current = await manager.findOneByOrFail(AuditRow, { projectId: revision.projectId, isCurrent: true });
      const isSame = current.rulesVersion === packed.rulesVersion && isDeepStrictEqual(current.summary, packed.summary);
      // The same audit again would only take the signature away.
      if (isSame && (current.signOff ?? current.returned)) return current;
      const audit = await this.audits.insert(manager, revision, packed, new Date().toISOString());
      await logAction(manager, audit, 'audited-again', viewer);
      watching.signal?.throwIfAborted();
      return audit;
    });
  }

  /** Loads all the demo projects or none, and only into a database that has no project. */
  async loadDemos(): Promise<void> {
    await this.database.write('demos', async (manager) => {
      if (await manager.exists(ProjectRow)) return;
      for (const file of readdirSync(packagePath('seeds', 'projects')).sort()) {
        const content = readFileSync(packagePath('seeds', 'projects', file), 'utf8');
        const audited = await this.audited({ input: { form: 'text', content } });
        await this.store(manager, audited, DEMO, { ticket: null, request: null, isUpload: true });
      }
    });
  }

  private async audited(proposal: Proposal, latest?: StoredDocument, watching?: Watching): Promise<AuditedRevision> {
    const sizes = ['input' in proposal ? proposal.input.content : '', proposal.base?.bytes ?? '', latest?.bytes ?? ''];
    const lane = laneFor({ content: sizes.reduce((one, other) => (other.length > one.length ? other : one)) });
    const outcome = await this.jobs.run(lane, 'revision', { proposal, latest }, watching);
    if ('conflicts' in outcome) throw editedByAnother(outcome.conflicts);
    return outcome;
  }

  /** If another revision comes during the audit, it starts again from that one. */
  private async propose(
    proposal: Proposal,
    projectId: number | undefined,
    stamp: Stamp,
    { viewer, ...watching }: Submitting,
  ): Promise<RevisionRow> {
    for (;;) {
      const [latest] = projectId === undefined ? [] : (await this.projects.latestRevisionsOf([projectId])).values();
      const retried = await this.database.read((manager) => storedBefore(manager, stamp));
      if (retried) return this.projects.revisionNamed(String(retried.id), viewer, 'ticket');
      const audited = await this.audited(proposal, latest && (await this.documents.of(latest.id)), watching);
      const scope = latest ? `project ${latest.projectId}` : `new project ${audited.document.hash}`;
      const stored = await this.database.write(scope, async (manager) => {
        watching.signal?.throwIfAborted();
        const project = latest && (await projectToChange(manager, latest.projectId, viewer));
        if ((latest && (await isSuperseded(manager, latest))) || (await storedBefore(manager, stamp))) return undefined;
        const revision = await this.store(
          manager,
          audited,
          viewer,
          { ...stamp, isUpload: 'input' in proposal },
          project,
        );
        if ('input' in proposal)
          await manager.update(ProjectRow, revision.projectId, { columnMapping: proposal.input.columns ?? [] });
        watching.signal?.throwIfAborted();
        return revision;
      });
      if (stored) return stored;
    }
  }

  private async store(
    manager: EntityManager,
    { document, sent, keptEdits, renames, audit }: AuditedRevision,
    viewer: Viewer,
    origin: Stamp & Pick<RevisionRow, 'isUpload'>,
    revised?: ProjectRow,
  ): Promise<RevisionRow> {
    const [name, createdAt] = [audit.project, new Date().toISOString()];
    const { id: projectId, isRenamed } =
      revised ??
      (await insertOne(manager, ProjectRow, {
        name,
        createdAt,
        ownerId: viewer.accountId,
        isRenamed: false,
        isArchived: false,
        columnMapping: [],
      }));
    if (!isRenamed) await manager.update(ProjectRow, projectId, { name });
    const revision = await insertOne(manager, RevisionRow, {
      ...{ projectId, number: (await manager.countBy(RevisionRow, { projectId })) + 1, createdAt },
      ...{ document: document.json, documentHash: document.hash, sentDocument: sent ?? null, keptEdits },
      ...{ authorId: viewer.accountId, ...origin },
    });
    await logAction(
      manager,
      await this.audits.insert(manager, revision, audit, createdAt, renames),
      'submitted',
      viewer,
    );
    return revision;
  }
}
