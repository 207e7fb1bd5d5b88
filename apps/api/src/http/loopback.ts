import { isIPv4 } from 'node:net';
import type { NextFunction, Request, Response } from 'express';
import { sendError } from './errors';

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));
}

function isLocalUrl(url: string): boolean {
  return URL.canParse(url) && isLoopback(new URL(url).hostname);
}

/** There is no login, so a page from elsewhere must not reach the server through the user's browser. */
export function refuseForeignRequests(request: Request, response: Response, next: NextFunction): void {
  const { host = '', origin } = request.headers;
  if (isLocalUrl(`http://${host}`) && (origin === undefined || isLocalUrl(origin))) next();
  else
    sendError(response, 403, 'FORBIDDEN', 'Only requests from this machine are served: the Host or Origin is foreign.');
}
