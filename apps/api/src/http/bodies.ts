import type { IncomingMessage } from 'node:http';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { NextFunction, Request, Response } from 'express';
import { viewerOf } from '../accounts/identify';
import { LOGIN_NEEDED, sendError } from './errors';

// Room for a file of 20 MB in base64.
const MOST_MEGABYTES = 28;
const MOST_WITHOUT_LOGIN = '32kb';

function reportBadBody(
  error: Error & { status?: number },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  if (error.status === 413 && !viewerOf(response)) sendError(response, 401, 'UNAUTHENTICATED', LOGIN_NEEDED.en);
  else if (error.status === 413)
    sendError(response, 413, 'PAYLOAD_TOO_LARGE', `The request is over ${MOST_MEGABYTES} MB.`);
  else if (error.status && error.status < 500)
    sendError(response, error.status, 'BAD_REQUEST', `The request is not valid JSON: ${error.message}`);
  else next(error);
}

export function readBodies(app: NestExpressApplication): void {
  const isJsonFrom = (isKnown: boolean) => (message: IncomingMessage) => {
    const request = message as Request;
    return Boolean(request.is('json')) && Boolean(viewerOf(request.res)) === isKnown;
  };
  app.useBodyParser('json', { limit: `${MOST_MEGABYTES}mb`, type: isJsonFrom(true) });
  app.useBodyParser('json', { limit: MOST_WITHOUT_LOGIN, type: isJsonFrom(false) });
  app.use(reportBadBody);
}
