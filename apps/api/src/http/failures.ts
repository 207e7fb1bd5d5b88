import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Response } from 'express';
import { GraphQLError } from 'graphql';
import type { Logger } from 'pino';
import { errorFormatter } from '../common/errors';

const STATUSES: Partial<Record<string, number>> = {
  BAD_USER_INPUT: 400,
  INVALID_PROJECT: 400,
  TOO_LARGE: 413,
  BUSY: 503,
  STORAGE_FAILED: 507,
};

/** Gives a failure outside GraphQL, as of a download, the shape and the codes of one inside it. */
@Catch()
export class Failures implements ExceptionFilter {
  constructor(private readonly log: Logger) {}

  catch(error: unknown, host: ArgumentsHost): unknown {
    if (host.getType() !== 'http') return error;
    const response = host.switchToHttp().getResponse<Response>();
    if (error instanceof HttpException) return response.status(error.getStatus()).json(error.getResponse());
    const unknown = { message: '', extensions: { code: 'INTERNAL_SERVER_ERROR' } };
    const formatted = errorFormatter(this.log)(
      error instanceof GraphQLError ? error.toJSON() : { ...unknown, message: (error as Error).message },
      error,
    );
    return response.status(STATUSES[String(formatted.extensions?.['code'])] ?? 500).json({ errors: [formatted] });
  }
}
