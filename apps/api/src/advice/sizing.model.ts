import { Field, Float, Int, ObjectType } from '@nestjs/graphql';
import { GraphQLJSON } from 'graphql-type-json';
import { StatusEnum } from '../common/enums';
import { SelectionKindEnum, TableKindEnum } from './sizing.args';

@ObjectType('DesignCheck', { description: 'A rule, and what it says of one design.' })
class CheckModel {
  @Field(() => String, { description: "The rule's id." }) rule!: string;
  @Field(() => String, { description: 'The designation of the standard.' }) standard!: string;
  @Field(() => String, { description: 'The clause of the standard.' }) clause!: string;
  @Field(() => String, { description: 'What the rule is about.' }) title!: string;
  @Field(() => StatusEnum, { description: 'The result.' }) status!: string;
  @Field(() => Float, { nullable: true, description: 'Above 1 is a breach.' }) utilisation?: number;
  @Field(() => String, { description: 'What was found, in words.' }) message!: string;
}

@ObjectType('StudLayout', { description: 'The studs of a beam.' })
class StudLayoutModel {
  @Field(() => Int, { description: 'On the whole span.' }) count!: number;
  @Field(() => Int, { description: 'In one rib.' }) perRib!: number;
  @Field(() => Float, { description: 'The widest, in mm.' }) spacing!: number;
}

@ObjectType('Design', { description: 'A typical element of certain sizes.' })
class DesignModel {
  @Field(() => String, { description: 'Its sizes in words.' }) name!: string;
  @Field(() => String, { description: 'The sheet.' }) deck!: string;
  @Field(() => Float, { nullable: true, description: 'Of the slab, in mm.' }) depth?: number;
  @Field(() => String, { nullable: true, description: 'Of the beam.' }) section?: string;
  @Field(() => StudLayoutModel, { nullable: true, description: 'Of the beam.' }) connectors?: object;
  @Field(() => Float, { description: 'Of the deck in kg/m², or of the beam in kg/m.' }) mass!: number;
  @Field(() => CheckModel, { nullable: true, description: 'The most used of the checks that grow with the span.' })
  governing?: object;
  @Field(() => [CheckModel], { description: 'The recommendations that it does not meet.' }) warnings!: object[];
  @Field(() => [CheckModel], { description: 'The mandatory checks with no result.' }) undecided!: object[];
  @Field(() => GraphQLJSON, { description: 'A whole project of it, as `check` takes it.' }) project!: unknown;
}

@ObjectType({ isAbstract: true })
class BasisModel {
  @Field(() => String, { description: "The standard's id." }) standard!: string;
  @Field(() => [String], { description: 'What the result covers. Show them with it.' }) notes!: string[];
  @Field(() => [String], { description: 'All that is assumed besides the request.' }) assumptions!: string[];
}

@ObjectType('Selection', { description: 'The lightest designs that pass.' })
export class SelectionModel extends BasisModel {
  @Field(() => SelectionKindEnum, { description: 'What was chosen.' }) kind!: string;
  @Field(() => [DesignModel], { description: 'They pass. The lightest first.' }) designs!: object[];
  @Field(() => [DesignModel], { description: 'Lighter ones that fail nothing, and cannot be confirmed either.' })
  unconfirmed!: object[];
}

@ObjectType('TableCell', { description: 'The largest value that passes.' })
class CellModel {
  @Field(() => Float, { nullable: true, description: 'Null if even the least value does not pass.' }) value?: number;
  @Field(() => Float, {
    nullable: true,
    description: 'Where a check has no result: the largest value that fails no other. Not a pass.',
  })
  ceiling?: number;
  @Field(() => CheckModel, {
    nullable: true,
    description: 'What stops it one step higher. Null where the search ended first.',
  })
  limit?: object;
  @Field(() => String, { description: 'As a table prints it.' }) text!: string;
  @Field(() => String, { description: 'The letter of `limit` in the legend.' }) mark!: string;
  @Field(() => GraphQLJSON, { description: 'A whole project at `value`, or else at the least value.' })
  project!: unknown;
}

@ObjectType('TableRow', { description: 'One slab depth or sheet thickness.' })
class RowModel {
  @Field(() => Float, { description: 'In mm.' }) value!: number;
  @Field(() => [CellModel], { description: 'One for each column.' }) cells!: object[];
}

@ObjectType('SpanTable', { description: 'The table of one sheet or profile.' })
class TableModel {
  @Field(() => String, { description: 'The deck and the standard.' }) title!: string;
  @Field(() => [Float], { description: 'Spans, or for formwork depths of concrete, in mm.' }) columns!: number[];
  @Field(() => [RowModel], { description: 'Its rows.' }) rows!: object[];
  @Field(() => String, { description: 'Its chart, as a whole SVG document.' }) chart!: string;
}

@ObjectType('SpanTables', { description: 'Load-span tables of one deck.' })
export class SpanTablesModel extends BasisModel {
  @Field(() => TableKindEnum, { description: 'What the cells hold.' }) kind!: string;
  @Field(() => String, { description: 'What the cells, rows and columns are, in words.' }) axes!: string;
  @Field(() => Float, { description: 'Between two values of a cell, in kPa or mm.' }) step!: number;
  @Field(() => [TableModel], { description: 'The tables.' }) tables!: object[];
  @Field(() => [String], { description: 'What the letters and signs in the cells mean.' }) legend!: string[];
}
