import { Args, Context, ID, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { GraphQLJSON } from 'graphql-type-json';
import { AuditModel } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { AuditStore } from '../audits/audit.store';
import { Batches } from '../common/batches';
import { RevisionRow, type AuditRow, type ProjectRow } from '../database/rows';
import { ProjectModel, RevisionModel } from './project.model';
import { ProjectStore } from './project.store';

@Resolver(() => RevisionModel)
export class RevisionResolver {
  constructor(
    private readonly store: ProjectStore,
    private readonly audits: AuditStore,
  ) {}

  @Query(() => RevisionModel, { nullable: true, description: 'A stored revision.' })
  revision(
    @Args('id', { type: () => ID, description: "The revision's id." }) id: string,
  ): Promise<RevisionRow | undefined> {
    return this.store.findRevision(id);
  }

  @ResolveField(() => ProjectModel, { description: 'The project that it revises.' })
  project(@Parent() { projectId }: RevisionRow, @Context('batches') batches: Batches): Promise<ProjectRow> {
    return batches.load('project', projectId, (ids) => this.store.projects(ids));
  }

  @ResolveField(() => GraphQLJSON, { description: 'The project as submitted, with its own units and defaults.' })
  document(@Parent() { id }: RevisionRow, @Context('batches') batches: Batches): Promise<unknown> {
    return batches.load('document', id, (ids) => this.store.documents(ids));
  }

  @ResolveField(() => AuditModel, { description: 'Its audit.' })
  audit(@Parent() { id }: RevisionRow, @Context('batches') batches: Batches): Promise<AuditRow> {
    return batches.load('audit', id, (ids) => this.audits.latestOf(ids));
  }
}

@Resolver(() => AuditModel)
export class AuditRevisionResolver {
  constructor(private readonly store: ProjectStore) {}

  @ResolveField(() => RevisionModel, {
    nullable: true,
    description: 'The revision audited; null for the result of `check`.',
  })
  revision(@Parent() audit: AnyAudit, @Context('batches') batches: Batches): Promise<RevisionRow> | null {
    return 'revisionId' in audit
      ? batches.load('revision', audit.revisionId, (ids) => this.store.revisions(ids))
      : null;
  }
}
