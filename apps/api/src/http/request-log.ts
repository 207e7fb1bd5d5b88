import type { RequestHandler, Response } from 'express';
import type { Logger } from 'pino';
import { viewerOf } from '../accounts/identify';

export function noteOutcome(response: Response | undefined, outcome: object): void {
  if (response) response.locals['outcome'] = outcome;
}

/** One line for each request. It has no header, argument or query string, which may hold secrets or designs. */
export function logRequests(log: Logger): RequestHandler {
  return ({ method, path, ip: address }, response, next) => {
    const start = performance.now();
    response.once('close', () => {
      const entry = {
        ...{ method, path, address, user: viewerOf(response)?.name },
        status: response.writableFinished ? response.statusCode : 'aborted',
        milliseconds: Math.round(performance.now() - start),
        ...(response.locals['outcome'] as object | undefined),
      };
      log[path === '/health' && response.statusCode === 200 ? 'debug' : 'info'](entry, 'request');
    });
    next();
  };
}
