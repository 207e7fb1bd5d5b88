import { Field, ID, ObjectType } from '@nestjs/graphql';
import { STAGES, type Stage } from '@normcheck/elements';
import { enumOf } from '../common/enums';
import { FindingModel } from './finding.model';

const StageEnum = enumOf('Stage', 'The bare deck under wet concrete, or the finished slab.', STAGES);

@ObjectType('ComparisonCell', { description: 'One check by one method.' })
export class ComparisonCellModel {
  @Field(() => String, { description: 'The id of the standard.' }) method!: string;
  @Field(() => [FindingModel], { description: 'Empty where the method has no such check.' }) findings!: FindingModel[];
}

@ObjectType('ComparisonRow', { description: 'One check by each of the methods.' })
export class ComparisonRowModel {
  @Field(() => ID, { description: 'Stable across releases, such as sagging.' }) id!: string;
  @Field(() => StageEnum, { description: 'When the check applies.' }) stage!: Stage;
  @Field(() => [ComparisonCellModel], { description: 'In the order of the methods.' }) cells!: ComparisonCellModel[];
}

@ObjectType('Comparison', { description: 'The calculations of one slab by three methods. Detailing is left out.' })
export class ComparisonModel {
  @Field(() => String, { description: "The project's name." }) project!: string;
  @Field(() => String, { description: "The slab's id." }) element!: string;
  @Field(() => String, { description: 'The version of the rules and the catalogue.' }) rulesVersion!: string;
  @Field(() => [String], { description: 'The ids of the standards compared.' }) methods!: string[];
  @Field(() => [ComparisonRowModel], { description: 'The checks that apply to the slab.' }) rows!: ComparisonRowModel[];
}
