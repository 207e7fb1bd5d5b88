import type { IncomingMessage } from 'node:http';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { jsonExcess } from '@normcheck/project';
import { json, type NextFunction, type Request, type Response } from 'express';
import { viewerOf } from '../accounts/identify';
import { LOGIN_NEEDED, sendError } from './errors';

// Room for a file of 20 MB in base64.
const MOST_MEGABYTES = 28;
const MOST_WITHOUT_LOGIN = '32kb';

function reportBadBody(
  error: Error & { status?: number; type?: string },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  if (error.status === 413 && !viewerOf(response)) sendError(response, 401, 'UNAUTHENTICATED', LOGIN_NEEDED.en);
  else if (error.status === 413)
    sendError(response, 413, 'PAYLOAD_TOO_LARGE', `The request is over ${MOST_MEGABYTES} MB.`);
  else if (error.type === 'entity.verify.failed')
    sendError(response, 413, 'PAYLOAD_TOO_LARGE', `The request is refused: ${error.message}.`);
  else if (error.status && error.status < 500)
    sendError(response, error.status, 'BAD_REQUEST', `The request is not valid JSON: ${error.message}`);
  else next(error);
}

function verify(_request: unknown, _response: unknown, body: Buffer, encoding: string): void {
  const excess = encoding === 'utf-8' ? jsonExcess(body.toString('latin1'))?.message.en : 'its charset is not UTF-8';
  if (excess) throw new Error(excess);
}

export function readBodies(app: NestExpressApplication): void {
  const isJsonFrom = (isKnown: boolean) => (message: IncomingMessage) => {
    const request = message as Request;
    return Boolean(request.is('json')) && Boolean(viewerOf(request.res)) === isKnown;
  };
  app.use(json({ limit: `${MOST_MEGABYTES}mb`, type: isJsonFrom(true), verify }));
  app.use(json({ limit: MOST_WITHOUT_LOGIN, type: isJsonFrom(false), verify }));
  app.use(reportBadBody);
}
