import { Field, ID, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../common/enums';
import { ROLES, type Role } from './viewer';

const RoleEnum = enumOf(
  'Role',
  'A designer sees only their own projects and those shared with them, and can neither waive nor sign off.',
  ROLES,
);

@ObjectType('Viewer', { description: 'Who makes the request.' })
export class ViewerModel {
  @Field(() => String, { description: 'As the log names them.' }) name!: string;
  @Field(() => RoleEnum, { description: 'What they may do.' }) role!: Role;
}

@ObjectType('Session', { description: 'A login, which lasts two weeks.' })
export class SessionModel {
  @Field(() => String, {
    description: 'For `Authorization: Bearer`. A browser on this origin also gets it as a cookie.',
  })
  token!: string;
  @Field(() => ViewerModel, { description: 'Who logged in.' }) viewer!: ViewerModel;
}

@ObjectType('ApiToken', { description: "A program's key, with its owner's rights. It lasts until it is revoked." })
export class ApiTokenModel {
  @Field(() => ID, { description: 'Its id.' }) id!: number;
  @Field(() => String, { description: 'What it is for.' }) label!: string | null;
  @Field(() => String, { description: 'When it was made, in ISO 8601.' }) createdAt!: string;
  @Field(() => String, { nullable: true, description: 'For `Authorization: Bearer`. Only `createApiToken` gives it.' })
  secret?: string;
}
