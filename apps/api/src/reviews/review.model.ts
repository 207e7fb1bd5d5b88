import { ArgsType, Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { REVIEW_STATES, REVIEW_VERDICTS, type ReviewState } from '@normcheck/audit';
import { FindingArgs } from '../audits/finding-filter';
import { AnswerEnum } from '../audits/finding.model';
import { enumOf } from '../common/enums';
import { PageArgs, pageType } from '../common/paging';
import { ACTIONS, type Action } from './action-names';

const StateEnum = enumOf('ReviewState', "A finding's status after the review's answers and waivers.", REVIEW_STATES);
const OrderEnum = enumOf('FindingOrder', 'What findings are sorted by first.', ['element', 'clause']);
const ActionEnum = enumOf('ReviewAction', 'What was done.', ACTIONS);
export const ReviewVerdictEnum = enumOf(
  'ReviewVerdict',
  'As Verdict, after answers and waivers. COMPLIANT_WITH_WAIVERS rests on a waiver of a mandatory finding.',
  REVIEW_VERDICTS,
);

@ObjectType('Signature', { description: 'Who signed, and when.' })
export class SignatureModel {
  @Field(() => String, { description: "The user's name." }) by!: string;
  @Field(() => String, { description: 'When, in ISO 8601.' }) at!: string;
  @Field(() => String, { nullable: true, description: 'Their comment, or the reason for a waiver.' }) text?: string;
}

@ObjectType('Decision', { description: 'An answer or a waiver.' })
export class DecisionModel extends SignatureModel {
  @Field(() => AnswerEnum, { nullable: true, description: 'Null for a waiver.' }) answer?: string;
  @Field(() => Boolean, {
    description:
      "The inputs that it rests on have changed, so it decides nothing. A reviewer's FAIL still waits for a reviewer.",
  })
  isStale!: boolean;
  @Field(() => Boolean, { description: 'A reviewer made it, so a designer cannot change it.' }) byReviewer!: boolean;
}

@ObjectType('ReviewCounts', { description: 'The findings counted after answers and waivers.' })
export class ReviewCountsModel {
  @Field(() => Int, {
    description: 'Mandatory and neither passed nor waived, and the objections. They bar the sign-off.',
  })
  open!: number;
  @Field(() => Int, { description: 'As `Review.objections`.' }) objections!: number;
  @Field(() => Int, { description: 'Failed and mandatory.' }) violations!: number;
  @Field(() => Int, { description: 'Failed and recommended.' }) warnings!: number;
  @Field(() => Int, { description: 'Waiting for input.' }) missingData!: number;
  @Field(() => Int, { description: 'Questions waiting for an answer.' }) manual!: number;
  @Field(() => Int, { description: 'Not checked through a fault of the program.' }) error!: number;
  @Field(() => Int, { description: 'Waived.' }) waived!: number;
  @Field(() => Int, { description: 'Passed, by a check or by an answer.' }) pass!: number;
  @Field(() => Int, { description: 'With a stale answer or waiver.' }) stale!: number;
  @Field(() => Int, { description: 'All the questions of the checklist, answered or not.' }) questions!: number;
}

@ObjectType('Review', { description: 'What people have decided about a stored audit. The audit itself never changes.' })
export class ReviewModel {
  @Field(() => Boolean, { description: 'False once the project has a newer audit, which takes the review over.' })
  isCurrent!: boolean;
  @Field(() => SignatureModel, { nullable: true, description: 'Once it is set, the review cannot change.' })
  signOff!: SignatureModel | null;
  @Field(() => SignatureModel, {
    nullable: true,
    description: 'A negative conclusion. Once it is set, the review cannot change.',
  })
  returned!: SignatureModel | null;
}

@ObjectType('Objection', {
  description:
    "A reviewer's FAIL that is still open, though its element or its question has gone, or is only a recommendation.",
})
export class ObjectionModel {
  @Field(() => String, { description: 'The last id of its element.' }) element!: string;
  @Field(() => String, { description: "The rule's id." }) rule!: string;
  @Field(() => DecisionModel, { description: "The reviewer's answer." }) answer!: DecisionModel;
}

@ObjectType('ReviewItem', { description: 'A finding with what was decided about it.' })
export class ReviewItemModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => StateEnum, { description: 'Where it stands.' }) state!: ReviewState;
  @Field(() => Boolean, { description: 'Whether it is a question of the checklist.' }) isQuestion!: boolean;
  @Field(() => DecisionModel, { nullable: true, description: "It outweighs an answer in the project's file." })
  answer!: DecisionModel | null;
  @Field(() => DecisionModel, { nullable: true, description: "A reviewer's acceptance of it as it is." })
  waiver!: DecisionModel | null;
}

@ObjectType('RuleProgress', { description: 'The findings of one rule.' })
export class RuleProgressModel {
  @Field(() => Int, { description: 'How many there are.' }) total!: number;
  @Field(() => Int, { description: 'How many are neither passed nor waived.' }) open!: number;
  @Field(() => Int, { description: 'How many wait for an answer.' }) unanswered!: number;
  @Field(() => Int, { description: 'How many have a stale answer or waiver.' }) stale!: number;
}

@ObjectType('ReviewEvent', { description: "An entry of a project's log, which is only ever added to." })
export class EventModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => ActionEnum, { description: 'What was done.' }) action!: Action;
  @Field(() => String, { description: 'Who did it.' }) by!: string;
  @Field(() => String, { description: 'When, in ISO 8601.' }) at!: string;
  @Field(() => String, { nullable: true, description: 'The rule that it concerns.' }) rule!: string | null;
  @Field(() => [String], { description: 'The elements that it concerns.' }) elements!: readonly string[];
  @Field(() => AnswerEnum, { nullable: true, description: 'The answer given.' }) answer!: string | null;
  @Field(() => String, { nullable: true, description: 'The comment or the reason.' }) text!: string | null;
}

export const ReviewItemPage = pageType(ReviewItemModel, 'ReviewItem');
export const RuleProgressPage = pageType(RuleProgressModel, 'RuleProgress');
export const ObjectionPage = pageType(ObjectionModel, 'Objection');
export const EventPage = pageType(EventModel, 'ReviewEvent');

@ArgsType()
export class ItemArgs extends FindingArgs {
  @Field(() => [StateEnum], { nullable: true, description: 'Any of these states.' }) state?: ReviewState[] | null;
  @Field(() => Boolean, { nullable: true, description: 'Only the questions of the checklist, or only the rest.' })
  isQuestion?: boolean | null;
  @Field(() => Boolean, { nullable: true, description: 'Only those with a stale answer or waiver, or only the rest.' })
  isStale?: boolean | null;
  @Field(() => OrderEnum, { nullable: true, description: 'ELEMENT if left out.' }) order?: 'element' | 'clause' | null;
}

@ArgsType()
export class RuleProgressArgs extends PageArgs {
  @Field(() => Boolean, { nullable: true, description: 'Count only the questions of the checklist.' })
  questionsOnly?: boolean | null;
}

@ArgsType()
export class EventArgs extends PageArgs {
  @Field(() => String, { nullable: true, description: 'Only the entries about this element alone.' }) element?:
    string | null;
  @Field(() => String, { nullable: true, description: 'Only the entries about this rule.' }) rule?: string | null;
}
