import { ArgsType, Field, Float, InputType, ObjectType } from '@nestjs/graphql';
import type { ElementChange } from '@normcheck/project';
import { GraphQLJSON } from 'graphql-type-json';
import { FindingModel } from '../audits/finding.model';
import { ElementKindEnum, enumOf } from '../common/enums';
import { PageArgs, pageType } from '../common/paging';

const FieldTypeEnum = enumOf('FieldType', 'What a field holds.', ['number', 'boolean', 'string', 'group', 'list']);

@InputType('ElementChange', { description: 'An edit of one element. Paths are such as `openings[0].width`.' })
export class ElementChangeInput implements ElementChange {
  @Field(() => String, { description: "The element's id." }) element!: string;
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'Values by path, as a file would give them; null cancels a default.',
  })
  set?: Record<string, unknown> | null;
  @Field(() => [String], { nullable: true, description: 'Paths to take out, so that they follow the defaults again.' })
  unset?: string[] | null;
}

@ObjectType('Element', { description: 'An element of a revision.' })
export class ElementModel {
  @Field(() => String, { description: 'Its id in the project.' }) id!: string;
  @Field(() => ElementKindEnum, { description: 'Its kind.' }) kind!: string;
  @Field(() => GraphQLJSON, { description: 'As the file gives it.' }) written!: unknown;
  @Field(() => GraphQLJSON, { description: 'In fixed units, with the defaults applied.' }) values!: unknown;
}

@ObjectType('Preview', { description: 'An element as a change would leave it.' })
export class PreviewModel {
  @Field(() => ElementModel, { nullable: true, description: 'Null if there are input errors.' }) element?: ElementModel;
  @Field(() => [FindingModel], { description: "Its own findings, with no review's decisions." }) findings!: unknown[];
  @Field(() => [String], { description: 'The other elements whose findings may change with it.' })
  otherElements!: string[];
}

@ObjectType('FieldOption', { description: 'A value to offer.' })
export class FieldOptionModel {
  @Field(() => String, { description: 'As a file gives it.' }) value!: string;
  @Field(() => String, { description: 'As a person reads it.' }) label!: string;
}

@ObjectType('FormField', { description: 'A field of the project format, for building a form.' })
export class FormFieldModel {
  @Field(() => String, { description: 'Dotted; `[]` stands for an item of a list, as in `openings[].width`.' })
  path!: string;
  @Field(() => String, { description: 'The path of the group or the list that holds it; empty at the top.' })
  parent!: string;
  @Field(() => FieldTypeEnum, { description: 'What it holds.' }) type!: string;
  @Field(() => String, { description: 'Its name.' }) label!: string;
  @Field(() => String, { description: 'Of a bare number, in the language asked for; may be empty.' }) unit!: string;
  @Field(() => Float, { nullable: true, description: 'The least plausible number.' }) least?: number;
  @Field(() => Float, { nullable: true, description: 'The largest plausible number.' }) most?: number;
  @Field(() => [FieldOptionModel], { description: "Its choices, or the catalogue's names." })
  options!: FieldOptionModel[];
  @Field(() => Boolean, { description: 'Whether it must be one of the options.' }) isChoice!: boolean;
  @Field(() => Boolean, { description: 'A group that a design may simply not have.' }) isOptionalPart!: boolean;
}

@ObjectType('ElementForm', { description: 'The fields of one kind of element.' })
export class ElementFormModel {
  @Field(() => ElementKindEnum, { description: 'The kind.' }) kind!: string;
  @Field(() => String, { description: 'Its name.' }) label!: string;
  @Field(() => [FormFieldModel], { description: 'Depth first.' }) fields!: FormFieldModel[];
}

export const ElementPage = pageType(ElementModel, 'Element');

@ArgsType()
export class ElementArgs extends PageArgs {
  @Field(() => String, { nullable: true, description: 'Part of the id; case and look-alike letters do not matter.' })
  search?: string | null;
}
