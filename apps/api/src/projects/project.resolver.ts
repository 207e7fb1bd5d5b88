import { Args, Context, ID, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { GraphQLJSON } from 'graphql-type-json';
import { PROJECT_ARGUMENT } from '../audits/auditor';
import { Batches } from '../common/batches';
import { PageArgs, windowOf, type Page } from '../common/paging';
import { ProjectRow, type RevisionRow } from '../database/rows';
import { ProjectModel, ProjectPage, RevisionModel, RevisionPage } from './project.model';
import { ProjectStore } from './project.store';
import { Submissions } from './submissions';

@Resolver(() => ProjectModel)
export class ProjectResolver {
  constructor(
    private readonly store: ProjectStore,
    private readonly submissions: Submissions,
  ) {}

  @Query(() => ProjectPage, { description: 'The stored projects, oldest first.' })
  projects(@Args() args: PageArgs): Promise<Page<ProjectRow>> {
    return this.store.page(windowOf(args));
  }

  @Query(() => ProjectModel, { nullable: true, description: 'A stored project.' })
  project(
    @Args('id', { type: () => ID, description: "The project's id." }) id: string,
  ): Promise<ProjectRow | undefined> {
    return this.store.find(id);
  }

  @Mutation(() => RevisionModel, {
    description:
      'Audits a project and stores it as a revision, with the audit. Bad input is an INVALID_PROJECT error and stores nothing.',
  })
  submitProject(
    @Args('project', { type: () => GraphQLJSON, description: PROJECT_ARGUMENT }) project: unknown,
    @Args('projectId', {
      type: () => ID,
      nullable: true,
      description: 'The project that this revises; a new one if left out.',
    })
    projectId?: string | null,
  ): Promise<RevisionRow> {
    return this.submissions.submit(project, projectId ?? undefined);
  }

  @ResolveField(() => RevisionPage, { description: 'Its revisions, newest first.' })
  revisions(
    @Parent() { id }: ProjectRow,
    @Args() args: PageArgs,
    @Context('batches') batches: Batches,
  ): Promise<Page<RevisionRow>> {
    const window = windowOf(args);
    return batches.load(['revisions', window], id, (ids) => this.store.revisionsOf(ids, window));
  }

  @ResolveField(() => RevisionModel, { description: 'Its newest revision.' })
  latestRevision(@Parent() { id }: ProjectRow, @Context('batches') batches: Batches): Promise<RevisionRow> {
    return batches.load('latestRevision', id, (ids) => this.store.latestRevisionsOf(ids));
  }
}
