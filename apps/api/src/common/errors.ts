import { inspect } from 'node:util';
import { unwrapResolverError } from '@apollo/server/errors';
import { InvalidProjectError, plainProblem } from '@normcheck/project';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';

export function badArgument(argument: string, message: string): GraphQLError {
  return new GraphQLError(`${argument}: ${message}`, { extensions: { code: 'BAD_USER_INPUT', argument } });
}

export function notFound(argument: string, message: string): GraphQLError {
  return new GraphQLError(`${argument}: ${message}`, { extensions: { code: 'NOT_FOUND', argument } });
}

export function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  if (cause instanceof InvalidProjectError) {
    const problems = cause.problems.map((problem) => ({ ...plainProblem(problem, 'en'), message: problem.message }));
    return { ...formatted, extensions: { code: 'INVALID_PROJECT', problems } };
  }
  if (formatted.extensions?.['code'] !== 'INTERNAL_SERVER_ERROR') return formatted;
  // The cause may quote SQL or a path, which is for the operator and not for the client.
  console.error(inspect(cause));
  return { ...formatted, message: 'Internal error; see the server log.' };
}
