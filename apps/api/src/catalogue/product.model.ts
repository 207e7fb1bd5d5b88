import { Field, Float, ObjectType } from '@nestjs/graphql';
import { EntryModel } from './entry.model';

@ObjectType('DeckSectionValues', { description: 'Section values for a metre of width.' })
export class DeckSectionValuesModel {
  @Field(() => Float, { description: 'mm⁴/m.' }) inertia!: number;
  @Field(() => Float, { description: 'At the narrow flange, mm³/m.' }) narrowFlangeModulus!: number;
  @Field(() => Float, { description: 'At the wide flange, mm³/m.' }) wideFlangeModulus!: number;
}

@ObjectType('DeckSheet', { description: 'A deck profile in one thickness.' })
export class DeckSheetModel {
  @Field(() => Float, { description: 'mm.' }) thickness!: number;
  @Field(() => Float, { description: 'kg/m².' }) mass!: number;
  @Field(() => Float, { nullable: true, description: 'mm²/m.' }) area?: number;
  @Field(() => DeckSectionValuesModel, { nullable: true, description: 'Of the whole section.' })
  gross?: DeckSectionValuesModel;
  @Field(() => DeckSectionValuesModel, { nullable: true, description: 'With the narrow flange in compression.' })
  narrowCompressed?: DeckSectionValuesModel;
  @Field(() => DeckSectionValuesModel, { nullable: true, description: 'With the wide flange in compression.' })
  wideCompressed?: DeckSectionValuesModel;
  @Field(() => Boolean, { nullable: true, description: 'True if no source confirms the section values.' })
  unverified?: boolean;
}

@ObjectType('Deck', { description: 'A deck profile. A project names it with the thickness: Н75-750-0,8.' })
export class DeckModel extends EntryModel {
  @Field(() => Float, { description: 'mm.' }) height!: number;
  @Field(() => Float, { description: 'The width that one sheet covers, mm.' }) coverWidth!: number;
  @Field(() => Float, { nullable: true, description: 'mm.' }) pitch?: number;
  @Field(() => Float, { nullable: true, description: 'mm.' }) wideFlangeWidth?: number;
  @Field(() => Float, { nullable: true, description: 'mm.' }) narrowFlangeWidth?: number;
  @Field(() => String, { description: 'none, zigzag or reef.' }) embossment!: string;
  @Field(() => [String], { nullable: true, description: 'The ids of the errata applied to its figures.' })
  errata?: string[];
  @Field(() => [DeckSheetModel], { description: 'Its thicknesses.' }) sheets!: DeckSheetModel[];
}

@ObjectType('RolledSection', { description: 'A rolled steel section.' })
export class RolledSectionModel extends EntryModel {
  @Field(() => String, { description: 'i-beam, channel or tube.' }) shape!: string;
  @Field(() => Float, { description: 'mm.' }) height!: number;
  @Field(() => Float, { description: 'mm.' }) flangeWidth!: number;
  @Field(() => Float, { description: 'mm.' }) flangeThickness!: number;
  @Field(() => Float, { description: 'mm.' }) webThickness!: number;
  @Field(() => Float, { description: 'mm².' }) area!: number;
  @Field(() => Float, { description: 'kg/m.' }) mass!: number;
  @Field(() => Float, { description: 'About the strong axis, mm⁴.' }) inertia!: number;
  @Field(() => Float, { description: 'About the strong axis, mm³.' }) sectionModulus!: number;
  @Field(() => Float, { nullable: true, description: 'Of half the section, mm³.' }) firstMoment?: number;
  @Field(() => Float, { nullable: true, description: 'mm⁴.' }) weakAxisInertia?: number;
  @Field(() => [String], { nullable: true, description: 'The fields on which the transcriptions disagree.' })
  disputed?: string[];
}

@ObjectType('ShearConnector', { description: 'A nailed shear connector.' })
export class ShearConnectorModel extends EntryModel {
  @Field(() => Float, { description: 'mm.' }) height!: number;
}
