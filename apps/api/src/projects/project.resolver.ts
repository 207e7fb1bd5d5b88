import { Args, ArgsType, Field, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Viewer } from '../accounts/viewer';
import { IdArgument } from '../common/arguments';
import { Batches } from '../common/batches';
import { Batched, Viewing } from '../common/context';
import { PageArgs, windowOf } from '../common/paging';
import type { Page } from '../common/windows';
import { ProjectRow, type RevisionRow } from '../database/rows';
import { ProjectModel, ProjectPage, RevisionModel, RevisionPage } from './project.model';
import { ProjectStore } from './project.store';

@ArgsType()
class ProjectArgs extends PageArgs {
  @Field(() => Boolean, { nullable: true, description: 'Oldest first if left out.' }) newestFirst?: boolean | null;
  @Field(() => Boolean, { nullable: true, description: 'List the archived ones instead.' }) archived?: boolean | null;
}

@Resolver(() => ProjectModel)
export class ProjectResolver {
  constructor(private readonly store: ProjectStore) {}

  @Query(() => ProjectPage, {
    description: "The stored projects: all for a reviewer; a designer's own and shared ones.",
  })
  projects(@Args() args: ProjectArgs, @Viewing() viewer: Viewer): Promise<Page<ProjectRow>> {
    return this.store.page(windowOf(args), viewer, args.newestFirst ? 'DESC' : 'ASC', args.archived === true);
  }

  @Query(() => ProjectModel, { nullable: true, description: 'A stored project.' })
  project(
    @IdArgument('id', "The project's id.") id: string,
    @Viewing() viewer: Viewer,
  ): Promise<ProjectRow | undefined> {
    return this.store.find(id, viewer);
  }

  @ResolveField(() => String, {
    nullable: true,
    description: 'Who first submitted it, or was handed it; null if there was no login then.',
  })
  async owner(@Parent() { ownerId }: ProjectRow, @Batched() batches: Batches): Promise<string | null> {
    return ownerId === null ? null : (await batches.load('account', ownerId, (ids) => this.store.accounts(ids))).name;
  }

  @ResolveField(() => [String], { description: 'The accounts that it is shared with.' })
  sharedWith(@Parent() { id }: ProjectRow, @Batched() batches: Batches): Promise<string[]> {
    return batches.load('members', id, (ids) => this.store.membersOf(ids));
  }

  @ResolveField(() => RevisionModel, {
    description:
      "The viewer's last upload, or else the first revision: what their copy of the file most likely follows.",
  })
  lastUpload(
    @Parent() { id }: ProjectRow,
    @Viewing() viewer: Viewer,
    @Batched() batches: Batches,
  ): Promise<RevisionRow> {
    return batches.load('lastUpload', id, (ids) => this.store.lastUploadsOf(ids, viewer));
  }

  @ResolveField(() => RevisionPage, { description: 'Its revisions, newest first.' })
  revisions(
    @Parent() { id }: ProjectRow,
    @Args() args: PageArgs,
    @Batched() batches: Batches,
  ): Promise<Page<RevisionRow>> {
    const window = windowOf(args);
    return batches.load(['revisions', window], id, (ids) => this.store.revisionsOf(ids, window));
  }

  @ResolveField(() => RevisionModel, { description: 'Its newest revision.' })
  latestRevision(@Parent() { id }: ProjectRow, @Batched() batches: Batches): Promise<RevisionRow> {
    return batches.load('latestRevision', id, (ids) => this.store.latestRevisionsOf(ids));
  }
}
