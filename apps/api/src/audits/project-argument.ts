import type { PipeTransform } from '@nestjs/common';
import { Args } from '@nestjs/graphql';
import { GraphQLJSON } from 'graphql-type-json';
import { badArgument } from '../common/errors';
import { projectInput, type ProjectInput } from '../jobs/project-input';

const description =
  'The project in format 1: as an object, as the text of a JSON or YAML file, or as `{ fileName, base64 }` of an XLSX, XLS, ODS, CSV, TXT, JSON or YAML file. A schedule may add `columns: [{ header, field }]` for headers that name no field, with a null `field` to skip one; `submitProject` keeps them for the next revision.';

const asInput: PipeTransform<unknown, ProjectInput> = {
  transform(argument) {
    const input = projectInput(argument);
    if (input) return input;
    throw badArgument(
      'project',
      'a file needs base64 and fileName, both as text; its columns, if any, are a list of { header, field }',
    );
  },
};

export const ProjectArgument = (): ParameterDecorator =>
  Args('project', { type: () => GraphQLJSON, description }, asInput);
