import { Field, ObjectType } from '@nestjs/graphql';

@ObjectType('CatalogueSource', { description: 'Where the figures of an entry come from.' })
export class CatalogueSourceModel {
  @Field(() => String, { description: 'Such as gost-26020.' }) id!: string;
  @Field(() => String, { description: 'The designation of the document.' }) title!: string;
  @Field(() => String, { description: 'How far the figures can be trusted.' }) provenance!: string;
}

@ObjectType({ isAbstract: true })
export class EntryModel {
  @Field(() => String, { description: 'Its name in a project file.' }) name!: string;
  @Field(() => CatalogueSourceModel, { description: 'Where its figures come from.' }) source!: CatalogueSourceModel;
}
