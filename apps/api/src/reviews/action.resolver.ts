import { Args, ArgsType, Field, ID, Mutation, Resolver } from '@nestjs/graphql';
import { OpenTo } from '../accounts/access.guard';
import type { Viewer } from '../accounts/viewer';
import { AnswerEnum } from '../audits/finding.model';
import { IdArgument, OptionalText, required, TextArgument, written } from '../common/arguments';
import { Viewing } from '../common/context';
import type { AuditRow, EventRow } from '../database/rows';
import { ReviewActions } from './decisions';
import { EventModel, ReviewModel } from './review.model';

const AUDIT_ID = "The project's newest audit.";

@ArgsType()
class FindingKeyArgs {
  @Field(() => ID, { description: AUDIT_ID }) auditId!: string;
  @Field(() => String, { description: "The element's id." }) element!: string;
  @Field(() => String, { description: "The rule's id." }) rule!: string;
}

@ArgsType()
class AnswerArgs {
  @Field(() => ID, { description: AUDIT_ID }) auditId!: string;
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
    @Args() { auditId, rule, elements, answer, comment }: AnswerArgs,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.answer({ auditId, viewer }, rule, elements, answer, written('comment', comment));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: 'Accepts a finding as it is. Every report still shows it. For reviewers.',
  })
  waiveFinding(
    @Args() { auditId, ...key }: FindingKeyArgs,
    @TextArgument('reason', 'Why it is acceptable; not empty.') reason: string,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.waive({ auditId, viewer }, key, required('reason', reason));
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: "Takes back a finding's waiver or, if it has none, its answer. For reviewers.",
  })
  withdrawDecision(@Args() { auditId, ...key }: FindingKeyArgs, @Viewing() viewer: Viewer): Promise<AuditRow> {
    return this.actions.withdraw({ auditId, viewer }, key);
  }

  @Mutation(() => EventModel, { description: 'Comments on a finding, an element, a rule or the whole project.' })
  addComment(
    @IdArgument('auditId', AUDIT_ID) auditId: string,
    @TextArgument('text', 'Not empty.') words: string,
    @OptionalText('element', "The element's id.") element: string | null | undefined,
    @OptionalText('rule', "The rule's id.") rule: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<EventRow> {
    return this.actions.comment({ auditId, viewer }, required('text', words), element, rule);
  }

  @OpenTo('reviewers')
  @Mutation(() => ReviewModel, {
    description: 'Closes the review for good. Refused while a mandatory finding is open. For reviewers.',
  })
  signOffReview(
    @IdArgument('auditId', AUDIT_ID) auditId: string,
    @OptionalText('comment', 'Shown in the reports.') comment: string | null | undefined,
    @Viewing() viewer: Viewer,
  ): Promise<AuditRow> {
    return this.actions.signOff({ auditId, viewer }, written('comment', comment));
  }
}
