import { unwrapResolverError } from '@apollo/server/errors';
import { InvalidProjectError, plainProblem, quote, text, UsageError, type Text } from '@normcheck/project';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { isStorageFailure } from '../database/database';

export function badArgument(argument: string, message: string): GraphQLError {
  return new GraphQLError(`${argument}: ${message}`, { extensions: { code: 'BAD_USER_INPUT', argument } });
}

/** A refusal that a front end can show to its user: `extensions.text` has it in both languages. */
export function refusal(code: string, message: Text, argument?: string): GraphQLError {
  return new GraphQLError(argument ? `${argument}: ${message.en}` : message.en, {
    extensions: { code, argument, text: message },
  });
}

export function notFound(argument: string, what: string, id: string): GraphQLError {
  return new GraphQLError(`${argument}: there is no ${what} ${quote(id)}`, {
    extensions: { code: 'NOT_FOUND', argument },
  });
}

const STORAGE_FAILED = text(
  'база данных не приняла запись — возможно, кончилось место на диске; ничего не сохранено',
  'the database could not be written, and its disk may be full; nothing was stored',
);

type ErrorFormatter = (formatted: GraphQLFormattedError, error: unknown) => GraphQLFormattedError;

export const errorFormatter =
  (log: Logger): ErrorFormatter =>
  (formatted, error) => {
    const cause = unwrapResolverError(error);
    if (cause instanceof InvalidProjectError) {
      const problems = cause.problems.map((problem) => ({ ...plainProblem(problem, 'en'), message: problem.message }));
      return { ...formatted, extensions: { code: 'INVALID_PROJECT', problems } };
    }
    if (cause instanceof UsageError) return { ...formatted, extensions: { code: 'BAD_USER_INPUT', text: cause.text } };
    if (formatted.extensions?.['code'] !== 'INTERNAL_SERVER_ERROR') return formatted;
    // The cause may quote SQL or a path, which is for the operator and not for the client.
    const { message, stack, code } = cause as NodeJS.ErrnoException;
    log.error({ cause: message, code, stack, field: formatted.path?.join('.') }, 'failure');
    if (isStorageFailure(cause)) return { ...formatted, ...refusal('STORAGE_FAILED', STORAGE_FAILED).toJSON() };
    return { ...formatted, message: 'Internal error; see the server log.' };
  };
