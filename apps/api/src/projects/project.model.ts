import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../common/enums';
import { pageType } from '../common/paging';

export const PROJECT_FORMATS = ['xlsx', 'yaml', 'json'] as const;
export const ProjectFormatEnum = enumOf('ProjectFormat', 'The format of a project file.', PROJECT_FORMATS);

@ObjectType('Project', { description: 'A design under review, with all its revisions.' })
export class ProjectModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => String, { description: 'The name in its latest revision, until it is renamed.' }) name!: string;
  @Field(() => Boolean, { description: 'It is out of the usual list, and read-only.' }) isArchived!: boolean;
  @Field(() => String, { description: 'When it was first submitted, in ISO 8601.' }) createdAt!: string;
}

@ObjectType('Revision', { description: 'One submission of a project. It never changes.' })
export class RevisionModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => Int, { description: 'From 1 within the project.' }) number!: number;
  @Field(() => String, { description: 'The SHA-256 of `document` as compact JSON.' }) documentHash!: string;
  @Field(() => String, { description: 'When it was submitted, in ISO 8601.' }) createdAt!: string;
  @Field(() => Boolean, { description: 'It came by `submitProject`, and not by `reviseProject`.' }) isUpload!: boolean;
  @Field(() => [String], { description: 'The elements whose edits, made since its base, were merged into it.' })
  keptEdits!: readonly string[];
}

export const ProjectPage = pageType(ProjectModel, 'Project');
export const RevisionPage = pageType(RevisionModel, 'Revision');
