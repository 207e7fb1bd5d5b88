import type { IncomingHttpHeaders } from 'node:http';
import { isIPv4 } from 'node:net';
import { quote, UsageError } from '@normcheck/project';
import type { RequestHandler } from 'express';
import { viewerOf } from '../accounts/identify';
import { sendError } from './errors';

export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));
}

const urlOf = (written: string): URL | undefined => (URL.canParse(written) ? new URL(written) : undefined);
const isLocalUrl = (written: string): boolean => isLoopback(urlOf(written)?.hostname ?? '');

export function originOf(written: string): string {
  const url = urlOf(written);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !url.host.includes('*'))
    return url.origin;
  throw new UsageError(
    `в --allow-origin нужен адрес вида https://example.org, задано ${quote(written)}`,
    `--allow-origin takes an origin such as https://example.org, found ${quote(written)}`,
  );
}

/** A proxy may drop the port from Host. A browser still tells if the page is on another port of that host. */
function isServedAt(page: string, { host = '', 'sec-fetch-site': site = 'same-origin' }: IncomingHttpHeaders): boolean {
  const url = urlOf(page);
  return url?.host === host.toLowerCase() || (url?.hostname === host.toLowerCase() && site === 'same-origin');
}

/**
 * A page from elsewhere must not reach the server through the user's browser. With no login, the Host matters too:
 * such a page could point its own name at this machine.
 */
export function refuseForeignRequests(allowed: readonly string[]): RequestHandler {
  return ({ headers }, response, next) => {
    const { host = '', origin } = headers;
    const hasNoLogin = viewerOf(response)?.accountId === null;
    const isOwn = (page: string): boolean => (hasNoLogin ? isLocalUrl(page) : isServedAt(page, headers));
    if (hasNoLogin && !isLocalUrl(`http://${host}`))
      sendError(response, 403, 'FORBIDDEN', 'The Host is foreign: with no accounts, only this machine is served.');
    else if (origin !== undefined && !allowed.includes(origin) && !isOwn(origin))
      sendError(response, 403, 'FORBIDDEN', 'The Origin is foreign: the server would need it in --allow-origin.');
    else next();
  };
}
