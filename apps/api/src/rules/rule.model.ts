import { ArgsType, Field, ID, ObjectType } from '@nestjs/graphql';
import type { RuleDescription } from '@normcheck/audit';
import type { Level } from '@normcheck/rules';
import { ElementKindEnum, LevelEnum } from '../common/enums';
import { LocalisedPageArgs } from '../common/locale.args';
import { pageType } from '../common/paging';

@ObjectType('Rule', { description: 'One requirement of a standard, or of the office.' })
export class RuleModel implements RuleDescription {
  @Field(() => ID, { description: 'Stable across releases.' }) id!: string;
  @Field(() => String, { description: 'The designation of the standard.' }) standard!: string;
  @Field(() => String, { description: 'The clause of the standard.' }) clause!: string;
  @Field(() => LevelEnum, { description: 'How binding it is.' }) level!: Level;
  @Field(() => [ElementKindEnum], { description: 'The kinds of element that it checks.' }) elements!: readonly string[];
  @Field(() => String, { description: 'What it is about.' }) title!: string;
  @Field(() => Boolean, { description: 'Whether a person answers it on the checklist.' }) manual!: boolean;
  @Field(() => String, { nullable: true, description: 'When it applies; null if always.' }) appliesWhen!: string | null;
  @Field(() => String, { description: 'What it requires.' }) requires!: string;
  @Field(() => String, { nullable: true, description: 'How the clause is read.' }) note!: string | null;
  @Field(() => [String], { description: 'The ids of the errata that it depends on.' }) errata!: readonly string[];
}

@ObjectType('Erratum', { description: 'An unofficial correction to the text of a standard.' })
export class ErratumModel {
  @Field(() => ID, { description: 'As findings and rules name it.' }) id!: string;
  @Field(() => String, { description: 'The id of the standard.' }) standard!: string;
  @Field(() => String, { description: 'Where in the standard.' }) place!: string;
  @Field(() => String, { description: 'What is wrong there.' }) problem!: string;
  @Field(() => String, { description: 'What the program does.' }) resolution!: string;
}

export const RulePage = pageType(RuleModel, 'Rule');
export const ErratumPage = pageType(ErratumModel, 'Erratum');

@ArgsType()
export class RuleArgs extends LocalisedPageArgs {
  @Field(() => String, { nullable: true, description: 'An id (sto-0047) or a designation (СТО 0047-2005).' })
  standard?: string | null;
  @Field(() => String, { nullable: true, description: 'A clause, such as 6.5.' }) clause?: string | null;
  @Field(() => ElementKindEnum, { nullable: true, description: 'A kind of element.' }) element?: string | null;
  @Field(() => LevelEnum, { nullable: true, description: 'A level.' }) level?: Level | null;
}
