import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import type { Verdict } from '@normcheck/audit';
import { NoticeCodeEnum, ProblemCodeEnum, VerdictEnum } from '../common/enums';
import { pageType } from '../common/paging';

@ObjectType('Summary', { description: 'How many findings have each status.' })
export class SummaryModel {
  @Field(() => Int, { description: 'Passed.' }) pass!: number;
  @Field(() => Int, { description: 'Violations and warnings together.' }) fail!: number;
  @Field(() => Int, { description: 'Waiting for input.' }) missingData!: number;
  @Field(() => Int, { description: 'Waiting for a person.' }) manual!: number;
  @Field(() => Int, { description: 'Not checked through a fault of the program.' }) error!: number;
}

@ObjectType('Notice', { description: 'A remark on the audit as a whole.' })
export class NoticeModel {
  @Field(() => NoticeCodeEnum, { description: 'Its kind.' }) code!: string;
  @Field(() => String, { description: 'Its text.' }) message!: string;
}

@ObjectType('UnusedInputs', { description: 'The fields that an element gives and that no check reads.' })
export class UnusedInputsModel {
  @Field(() => String, { description: "The element's id." })
  element!: string;

  @Field(() => [String], { description: 'Their paths, such as deck.zincMass or openings[0].barCount.' })
  fields!: readonly string[];
}

@ObjectType('Audit', { description: 'A project checked against one version of the rules.' })
export class AuditModel {
  @Field(() => ID, { nullable: true, description: 'Null for the result of `check`, which is not stored.' }) id?: number;
  @Field(() => VerdictEnum, { description: 'The overall result.' }) verdict!: Verdict;
  @Field(() => String, { description: 'The version of the program, the rules and the catalogue.' })
  rulesVersion!: string;
  @Field(() => String, { nullable: true, description: 'When it was stored, in ISO 8601.' }) createdAt?: string;
}

export const AuditPage = pageType(AuditModel, 'Audit');

@ObjectType('InputProblem', { description: 'A reason that a project cannot be audited.' })
export class InputProblemModel {
  @Field(() => ProblemCodeEnum, { description: 'Its kind.' }) code!: string;
  @Field(() => String, { description: 'The field, such as elements[0].spans[1]; empty for the whole file.' })
  path!: string;
  @Field(() => String, { nullable: true, description: 'The id of the element that has the field.' }) element?: string;
  @Field(() => Int, { nullable: true, description: 'From 1, for a project sent as text.' }) line?: number;
  @Field(() => Int, { nullable: true, description: 'From 1, for a project sent as text.' }) column?: number;
  @Field(() => String, { nullable: true, description: 'The sheet, for a workbook.' }) sheet?: string;
  @Field(() => String, { nullable: true, description: 'The cell, such as B4, for a workbook or a CSV file.' })
  cell?: string;
  @Field(() => String, { description: 'The cause, and the likely fix.' }) message!: string;
}
