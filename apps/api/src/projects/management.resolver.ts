import { Args, Mutation, Resolver } from '@nestjs/graphql';
import type { Viewer } from '../accounts/viewer';
import { IdArgument, oneLine, TextArgument } from '../common/arguments';
import { Viewing } from '../common/context';
import type { ProjectRow } from '../database/rows';
import { Management } from './management';
import { ProjectModel } from './project.model';

const FOR_OWNER = 'For its owner and for reviewers.';
const ProjectId = (): ParameterDecorator => IdArgument('projectId', "The project's id.");
const Account = (): ParameterDecorator => TextArgument('account', "The user's name, in any letter case.");
const Switch = (name: string, description: string): ParameterDecorator =>
  Args(name, { type: () => Boolean, nullable: true, description });

@Resolver()
export class ManagementResolver {
  constructor(private readonly management: Management) {}

  @Mutation(() => ProjectModel, {
    description: `Names a project. Its files and reports keep their own name. ${FOR_OWNER}`,
  })
  renameProject(
    @ProjectId() id: string,
    @TextArgument('name', 'One line.') name: string,
    @Viewing() viewer: Viewer,
  ): Promise<ProjectRow> {
    return this.management.rename(id, viewer, oneLine('name', name));
  }

  @Mutation(() => ProjectModel, {
    description: `Takes a project out of the list, and makes it read-only. ${FOR_OWNER}`,
  })
  archiveProject(
    @ProjectId() id: string,
    @Switch('archived', 'False restores it.') archived: boolean | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<ProjectRow> {
    return this.management.archive(id, viewer, archived ?? true);
  }

  @Mutation(() => ProjectModel, { description: `Lets another designer see, revise and answer it. ${FOR_OWNER}` })
  shareProject(
    @ProjectId() id: string,
    @Account() account: string,
    @Switch('shared', 'False takes that away.') shared: boolean | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<ProjectRow> {
    return this.management.share(id, viewer, account, shared ?? true);
  }

  @Mutation(() => ProjectModel, { description: `Gives it another owner. The last one no longer sees it. ${FOR_OWNER}` })
  handOverProject(@ProjectId() id: string, @Account() account: string, @Viewing() viewer: Viewer): Promise<ProjectRow> {
    return this.management.handOver(id, viewer, account);
  }
}
