import { Args, ArgsType, Field, ID, Mutation, Resolver } from '@nestjs/graphql';
import { OpenTo } from '../accounts/access.guard';
import type { Viewer } from '../accounts/viewer';
import { AnswerEnum } from '../audits/finding.model';
import { oneLine, OptionalText, realReason, required, TextArgument, written } from '../common/arguments';
import { Viewing } from '../common/context';
import { badArgument } from '../common/errors';
import type { AuditRow, EventRow } from '../database/rows';
import { ReviewActions, type Acting } from './decisions';
import { EventModel, ReviewModel } from './review.model';

const AUDIT_ID = "The project's newest audit.";

@ArgsType()
class ActingArgs {
  @Field(() => ID, { description: AUDIT_ID }) auditId!: string;
  @Field(() => String, { nullable: true, description: 'On a server with no accounts: the name to sign with.' })
  signer?: string | null;
}

function actingAs(viewer: Viewer, { auditId, signer }: ActingArgs): Acting {
  if (typeof signer !== 'string') return { auditId, viewer };
  if (viewer.accountId !== null) throw badArgument('signer', 'an account signs with its own name');
  return { auditId, viewer: { ...viewer, name: oneLine('signer', signer) } };
}

@ArgsType()
class FindingKeyArgs extends ActingArgs {
  @Field(() => String, { description: "The element's id." }) element!: string;
  @Field(() => String, { description: "The rule's id." }) rule!: string;
}

@ArgsType()
class AnswerArgs extends ActingArgs {
  @Field(() => String, { description: "The rule's id." }) rule!: string;
  @Field(() => [String], { nullable: true, description: 'If left out, every element that waits for this answer.' })
  elements?: string[] | null;
  @Field(() => AnswerEnum, { description: 'Whether the requirement is met.' }) answer!: 'pass' | 'fail';
  @Field(() => String, { nullable: true, description: 'What the answer rests on.' }) comment?: string | null;
}

@Resolver()
export class ActionResolver {
  constructor(private readonly actions: ReviewActions) {}

  @Mutation(() => ReviewModel, { description: 'Settles MANUAL findings and no others: all that are named, or none.' })
  answerChecklistItem(
    @Args() { rule, elements, answer, comment, ...args }: AnswerArgs,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.answer(actingAs(viewer, args), rule, elements, answer, written('comment', comment));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: 'Accepts a finding as it is. Every report still shows it. For reviewers.',
  })
  waiveFinding(
    @Args() { element, rule, ...args }: FindingKeyArgs,
    @TextArgument('reason', 'Why it is acceptable, in words.') reason: string,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.waive(actingAs(viewer, args), { element, rule }, realReason('reason', reason));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: "Takes back a finding's waiver or, if it has none, its answer. For reviewers.",
  })
  withdrawDecision(@Args() { element, rule, ...args }: FindingKeyArgs, @Viewing() viewer: Viewer): Promise<AuditRow> {
    return this.actions.withdraw(actingAs(viewer, args), { element, rule });
  }

  @Mutation(() => EventModel, { description: 'Comments on a finding, an element, a rule or the whole project.' })
  addComment(
    @Args() args: ActingArgs,
    @TextArgument('text', 'Not empty.') words: string,
    @OptionalText('element', "The element's id.") element: string | null | undefined,
    @OptionalText('rule', "The rule's id.") rule: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<EventRow> {
    return this.actions.comment(actingAs(viewer, args), required('text', words), element, rule);
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description:
      'Closes the review for good. Refused while a mandatory finding or an objection is open. For reviewers.',
  })
  signOffReview(
    @Args() args: ActingArgs,
    @OptionalText('comment', 'Shown in the reports.') comment: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.signOff(actingAs(viewer, args), written('comment', comment));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: "Closes a reviewer's FAIL. If its question is still there, it waits for an answer. For reviewers.",
  })
  closeObjection(
    @Args() { element, rule, ...args }: FindingKeyArgs,
    @TextArgument('reason', 'Why it no longer holds, in words.') reason: string,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.closeObjection(actingAs(viewer, args), { element, rule }, realReason('reason', reason));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, { description: 'Closes the review with a negative conclusion. For reviewers.' })
  returnRevision(
    @Args() args: ActingArgs,
    @TextArgument('reason', 'What must change, in words. Shown in the reports.') reason: string,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.sendBack(actingAs(viewer, args), realReason('reason', reason));
  }
}
