import { Field, Float, ObjectType } from '@nestjs/graphql';
import type { Level, Status } from '@normcheck/rules';
import { enumOf, LevelEnum, StatusEnum } from '../common/enums';
import { pageType } from '../common/paging';

export const AnswerEnum = enumOf('AnswerValue', 'What a person answered.', ['pass', 'fail']);

@ObjectType('Quantity', { description: 'A number, not rounded, with its unit.' })
export class QuantityModel {
  @Field(() => Float, { description: 'The number.' }) value!: number;
  @Field(() => String, { description: 'Such as mm or MPa; empty for a ratio or a count.' }) unit!: string;
}

@ObjectType('Step', { description: 'One line of the working.' })
export class StepModel {
  @Field(() => String, { nullable: true, description: 'What is computed.' }) title?: string;
  @Field(() => String, { description: 'The symbol of the result.' }) symbol!: string;
  @Field(() => String, { description: 'The formula in symbols.' }) formula!: string;
  @Field(() => String, { description: 'The formula with the numbers put in.' }) substitution!: string;
  @Field(() => Float, { description: 'The result, not rounded.' }) result!: number;
  @Field(() => String, { description: 'The unit of the result.' }) unit!: string;
  @Field(() => String, { nullable: true, description: 'The clause or formula number in the standard.' })
  reference?: string;
}

@ObjectType('ChecklistAnswer', { description: "A person's answer from the project's checklist." })
export class AnswerModel {
  @Field(() => AnswerEnum, { description: 'The answer.' }) answer!: string;
  @Field(() => String, { description: 'Who gave it.' }) by!: string;
  @Field(() => String, { nullable: true, description: 'Their comment.' }) comment?: string;
}

@ObjectType('MissingInput', { description: 'A field that a finding waits for.' })
export class MissingInputModel {
  @Field(() => String, { description: 'The id of the element in which to give it.' }) element!: string;
  @Field(() => String, { description: 'Its path in that element.' }) field!: string;
  @Field(() => String, { description: 'Its name.' }) label!: string;
}

@ObjectType('Finding', { description: 'The result of one rule for one element.' })
export class FindingModel {
  @Field(() => String, { description: "The element's id." }) element!: string;
  @Field(() => String, { description: "The rule's id." }) rule!: string;
  @Field(() => String, { description: 'The designation of the standard, such as СТО 0047-2005.' }) standard!: string;
  @Field(() => String, { description: 'The clause of the standard.' }) clause!: string;
  @Field(() => LevelEnum, { description: 'How binding the rule is.' }) level!: Level;
  @Field(() => StatusEnum, { description: 'The result.' }) status!: Status;
  @Field(() => QuantityModel, { nullable: true, description: 'What the design has, in the governing condition.' })
  actual?: QuantityModel;
  @Field(() => QuantityModel, { nullable: true, description: 'What that condition allows.' }) limit?: QuantityModel;
  @Field(() => Float, { nullable: true, description: 'Above 1 is a breach. Null where no ratio has a meaning.' })
  utilisation?: number;
  @Field(() => [String], { description: 'The ids of the errata that the result depends on.' }) errata!: string[];
  @Field(() => AnswerModel, { nullable: true, description: 'Set when a person decided the status.' })
  answer?: AnswerModel;
}

export const FindingPage = pageType(FindingModel, 'Finding');
