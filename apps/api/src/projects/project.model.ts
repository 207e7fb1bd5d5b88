import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { pageType } from '../common/paging';

@ObjectType('Project', { description: 'A design under review, with all its revisions.' })
export class ProjectModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => String, { description: 'The name in its latest revision.' }) name!: string;
  @Field(() => String, { description: 'When it was first submitted, in ISO 8601.' }) createdAt!: string;
}

@ObjectType('Revision', { description: 'One submission of a project. It never changes.' })
export class RevisionModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => Int, { description: 'From 1 within the project.' }) number!: number;
  @Field(() => String, { description: 'The SHA-256 of `document` as compact JSON.' }) documentHash!: string;
  @Field(() => String, { description: 'When it was submitted, in ISO 8601.' }) createdAt!: string;
}

export const ProjectPage = pageType(ProjectModel, 'Project');
export const RevisionPage = pageType(RevisionModel, 'Revision');
