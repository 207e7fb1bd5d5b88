import { ArgsType, Field, Float, Int } from '@nestjs/graphql';
import { SELECTION_KINDS, TABLE_KINDS, type SelectionKind, type TableKind } from '@normcheck/advice';
import type { StandardId } from '@normcheck/project';
import { GraphQLJSON } from 'graphql-type-json';
import { enumOf } from '../common/enums';
import { LocaleArgs } from '../common/locale.args';

export const SelectionKindEnum = enumOf('SelectionKind', 'What to choose.', SELECTION_KINDS);
export const TableKindEnum = enumOf(
  'TableKind',
  'The load on a slab, the span of a deck as formwork, or the load on a roof deck.',
  TABLE_KINDS,
);

const Optional = (type: object, description: string): PropertyDecorator =>
  Field(() => type, { nullable: true, description });

@ArgsType()
class BriefArgs extends LocaleArgs {
  @Optional(String, 'Such as sto-035. By default sto-0047, and sto-0043 for a roof.') standard?: StandardId;
  @Optional(Int, 'Equal spans of the deck; 2 by default.') spanCount?: number;
  @Optional(Float, 'The weight of the finishes in kPa; 1 by default.') finishes?: number;
  @Optional(Boolean, 'A row of props in each span of the slab.') propped?: boolean;
  @Optional(Float, "The deck's tested m in MPa, for sto-035.") m?: number;
  @Optional(Float, "The deck's tested k in MPa, for sto-035.") k?: number;
  @Optional(Float, "A roof's design load over its characteristic load; 1.2 by default.") loadFactor?: number;
  @Optional(GraphQLJSON, 'Other values for fields of the element, by path.') set?: Record<string, unknown>;
}

@ArgsType()
export class SelectionArgs extends BriefArgs {
  @Optional(SelectionKindEnum, 'By default as `standard` and `spacing` imply.') kind?: SelectionKind;
  @Field(() => Float, { description: 'In mm.' }) span!: number;
  @Field(() => Float, { description: 'In kPa: the characteristic imposed load, or on a roof the total design load.' })
  load!: number;
  @Optional(Float, 'Of the beams, in mm.') spacing?: number;
  @Optional(String, 'Only this profile or sheet.') deck?: string;
  @Optional(Float, 'Only this slab depth, in mm.') depth?: number;
  @Optional(Int, 'How many designs to give; 5 by default.') limit?: number;
}

@ArgsType()
export class TableArgs extends BriefArgs {
  @Optional(TableKindEnum, 'By default as `standard` implies.') kind?: TableKind;
  @Field(() => String, { description: 'A profile such as Н75-750, or one of its sheets.' }) deck!: string;
  @Optional([Float], 'In mm.') spans?: number[];
  @Optional([Float], 'Of the slab in mm; for formwork, of the concrete above the deck.') depths?: number[];
}
