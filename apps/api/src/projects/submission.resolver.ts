import { Args, ArgsType, Context, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Viewer } from '../accounts/viewer';
import { AuditModel } from '../audits/audit.model';
import { ProjectArgument } from '../audits/project-argument';
import { IdArgument, OptionalText, TextArgument } from '../common/arguments';
import { Viewing, type RequestContext } from '../common/context';
import type { AuditRow, RevisionRow } from '../database/rows';
import { ElementChangeInput } from '../elements/element.model';
import { departureOf } from '../http/departure';
import type { ProjectInput } from '../jobs/project-input';
import { RevisionModel } from './project.model';
import { Submissions, type Destination, type Submitting } from './submissions';

@ObjectType('Progress', { description: 'How far an audit has come. When `done` reaches `total`, it is being stored.' })
class ProgressModel {
  @Field(() => Int, { description: 'How much of the work is done, counted in elements.' }) done!: number;
  @Field(() => Int, { description: 'The elements in all; 0 while the project waits or is read.' }) total!: number;
}

@ArgsType()
class DestinationArgs implements Destination {
  @Field(() => ID, {
    nullable: true,
    description: 'The project that this revises; that of the base, or a new one, if left out.',
  })
  projectId?: string | null;

  @Field(() => ID, {
    nullable: true,
    description:
      'The revision that this was made from. Edits stored since are merged in, and one to the same element is a CONFLICT. If left out, this replaces them.',
  })
  baseRevisionId?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'This was made from the file that was sent for the base, which lacks its `keptEdits`.',
  })
  baseAsSent?: boolean | null;
}

const Ticket = (): ParameterDecorator =>
  OptionalText(
    'ticket',
    'Any text by which to ask for `progress` meanwhile. A retry with it stores no second revision.',
  );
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
    @Args() destination: DestinationArgs,
    @Ticket() ticket: string | null | undefined,
    @Context() context: RequestContext,
  ): Promise<RevisionRow> {
    return this.tracked(ticket, context, (submitting) => this.submissions.submit(input, destination, submitting));
  }

  @Mutation(() => RevisionModel, {
    description: 'As `submitProject`, of a revision with some of its elements changed.',
  })
  reviseProject(
    @IdArgument(
      'revisionId',
      'The revision that was edited. If a newer one has changed the same elements, it is a CONFLICT.',
    )
    revisionId: string,
    @Args('changes', { type: () => [ElementChangeInput], description: 'Made in this order.' })
    changes: ElementChangeInput[],
    @Ticket() ticket: string | null | undefined,
    @Context() context: RequestContext,
  ): Promise<RevisionRow> {
    return this.tracked(ticket, context, (submitting) => this.submissions.revise(revisionId, changes, submitting));
  }

  @Mutation(() => AuditModel, {
    description:
      'Makes a new audit of a revision, by the rules now in force. The earlier ones stay. A signed audit that would not change is given back as it is.',
  })
  auditAgain(
    @IdArgument('revisionId', "The project's newest revision.") revisionId: string,
    @Ticket() ticket: string | null | undefined,
    @Context() context: RequestContext,
  ): Promise<AuditRow> {
    return this.tracked(ticket, context, (submitting) => this.submissions.auditAgain(revisionId, submitting));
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
    { viewer, req }: RequestContext,
    work: (submitting: Submitting) => Promise<T>,
  ): Promise<T> {
    const submitting = { viewer: viewer as Viewer, signal: departureOf(req.res) };
    if (!ticket) return work(submitting);
    const [key, progress] = [
      keyOf(ticket, submitting.viewer),
      new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)),
    ];
    this.running.set(key, progress);
    return work({ ...submitting, ticket, progress }).finally(
      () => this.running.get(key) === progress && this.running.delete(key),
    );
  }
}
