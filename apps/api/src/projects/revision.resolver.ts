import { Args, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { GraphQLJSON } from 'graphql-type-json';
import type { Viewer } from '../accounts/viewer';
import { AuditModel, AuditPage } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { AuditStore } from '../audits/audit.store';
import { IdArgument } from '../common/arguments';
import { Batches } from '../common/batches';
import { Batched, Viewing } from '../common/context';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { PageArgs, windowOf } from '../common/paging';
import type { Page } from '../common/windows';
import { RevisionRow, type AuditRow, type ProjectRow } from '../database/rows';
import { ProjectFormatEnum, ProjectModel, RevisionModel } from './project.model';
import { ProjectStore } from './project.store';

@Resolver(() => RevisionModel)
export class RevisionResolver {
  constructor(
    private readonly store: ProjectStore,
    private readonly audits: AuditStore,
  ) {}

  @Query(() => RevisionModel, { nullable: true, description: 'A stored revision.' })
  revision(
    @IdArgument('id', "The revision's id.") id: string,
    @Viewing() viewer: Viewer,
  ): Promise<RevisionRow | undefined> {
    return this.store.findRevision(id, viewer);
  }

  @ResolveField(() => ProjectModel, { description: 'The project that it revises.' })
  project(@Parent() { projectId }: RevisionRow, @Batched() batches: Batches): Promise<ProjectRow> {
    return batches.load('project', projectId, (ids) => this.store.projects(ids));
  }

  @ResolveField(() => GraphQLJSON, {
    description: 'The project as submitted and merged, with its own units and defaults.',
  })
  document(@Parent() { id }: RevisionRow, @Batched() batches: Batches): Promise<unknown> {
    return batches.load('document', id, (ids) => this.store.documents(ids, batches.budget));
  }

  @ResolveField(() => String, { description: 'The path on this server from which to download it as a project file.' })
  fileUrl(
    @Parent() { id }: RevisionRow,
    @Args('format', { type: () => ProjectFormatEnum, description: 'What to write.' }) format: string,
    @Args() args: LocaleArgs,
  ): string {
    return `/revisions/${id}/file?format=${format}&locale=${localeOf(args)}`;
  }

  @ResolveField(() => AuditModel, { description: 'Its newest audit.' })
  audit(@Parent() { id }: RevisionRow, @Batched() batches: Batches): Promise<AuditRow> {
    return batches.load('audit', id, (ids) => this.audits.latestOf(ids));
  }

  @ResolveField(() => AuditPage, { name: 'audits', description: 'All its audits, newest first.' })
  allAudits(
    @Parent() { id }: RevisionRow,
    @Args() args: PageArgs,
    @Batched() batches: Batches,
  ): Promise<Page<AuditRow>> {
    const window = windowOf(args);
    return batches.load(['audits', window], id, (ids) => this.audits.allOf(ids, window));
  }
}

@Resolver(() => AuditModel)
export class AuditRevisionResolver {
  constructor(private readonly store: ProjectStore) {}

  @ResolveField(() => RevisionModel, {
    nullable: true,
    description: 'The revision audited; null for the result of `check`.',
  })
  revision(@Parent() audit: AnyAudit, @Batched() batches: Batches): Promise<RevisionRow> | null {
    return 'revisionId' in audit
      ? batches.load('revision', audit.revisionId, (ids) => this.store.revisions(ids))
      : null;
  }
}
