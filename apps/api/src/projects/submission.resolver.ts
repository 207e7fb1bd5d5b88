import { Args, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Viewer } from '../accounts/viewer';
import { AuditModel } from '../audits/audit.model';
import { ProjectArgument } from '../audits/project-argument';
import { IdArgument, OptionalText, TextArgument } from '../common/arguments';
import { Viewing } from '../common/context';
import type { AuditRow, RevisionRow } from '../database/rows';
import { ElementChangeInput } from '../elements/element.model';
import type { ProjectInput } from '../jobs/project-input';
import { RevisionModel } from './project.model';
import { Submissions, type Submitting } from './submissions';

@ObjectType('Progress', { description: 'How far an audit has come. When `done` reaches `total`, it is being stored.' })
class ProgressModel {
  @Field(() => Int, { description: 'How much of the work is done, counted in elements.' }) done!: number;
  @Field(() => Int, { description: 'The elements in all; 0 while the project waits or is read.' }) total!: number;
}

const Ticket = (): ParameterDecorator => OptionalText('ticket', 'Any text by which to ask for `progress` meanwhile.');
const keyOf = (ticket: string, { accountId }: Viewer): string => `${accountId} ${ticket}`;

@Resolver()
export class SubmissionResolver {
  private readonly running = new Map<string, Int32Array>();

  constructor(private readonly submissions: Submissions) {}

  @Mutation(() => RevisionModel, {
    description:
      'Audits a project and stores it as a revision, with the audit. Bad input is an INVALID_PROJECT error and stores nothing.',
  })
  submitProject(
    @ProjectArgument() input: ProjectInput,
    @Args('projectId', {
      type: () => ID,
      nullable: true,
      description: 'The project that this revises; a new one if left out.',
    })
    projectId: string | null | undefined,
    @Ticket() ticket: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<RevisionRow> {
    return this.tracked(ticket, viewer, (submitting) =>
      this.submissions.submit(input, projectId ?? undefined, submitting),
    );
  }

  @Mutation(() => RevisionModel, {
    description: 'As `submitProject`, of a revision with some of its elements changed.',
  })
  reviseProject(
    @IdArgument('revisionId', "The project's newest revision.") revisionId: string,
    @Args('changes', { type: () => [ElementChangeInput], description: 'Made in this order.' })
    changes: ElementChangeInput[],
    @Ticket() ticket: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<RevisionRow> {
    return this.tracked(ticket, viewer, (submitting) => this.submissions.revise(revisionId, changes, submitting));
  }

  @Mutation(() => AuditModel, {
    description: 'Makes a new audit of a revision, by the rules now in force. The earlier ones stay.',
  })
  auditAgain(
    @IdArgument('revisionId', "The project's newest revision.") revisionId: string,
    @Ticket() ticket: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.tracked(ticket, viewer, (submitting) => this.submissions.auditAgain(revisionId, submitting));
  }

  @Query(() => ProgressModel, { nullable: true, description: "Of the viewer's own audit, while this server runs it." })
  progress(
    @TextArgument('ticket', 'As it was given to the mutation.') ticket: string,
    @Viewing() viewer: Viewer,
  ): ProgressModel | undefined {
    const [done, total] = this.running.get(keyOf(ticket, viewer)) ?? [];
    return done === undefined || total === undefined ? undefined : { done, total };
  }

  private async tracked<T>(
    ticket: string | null | undefined,
    viewer: Viewer,
    work: (submitting: Submitting) => Promise<T>,
  ): Promise<T> {
    if (!ticket) return work({ viewer });
    const progress = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    this.running.set(keyOf(ticket, viewer), progress);
    return work({ viewer, progress }).finally(() => this.running.delete(keyOf(ticket, viewer)));
  }
}
