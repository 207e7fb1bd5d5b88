import { userInfo } from 'node:os';
import { parse } from 'cookie';
import type { Request, RequestHandler, Response } from 'express';
import type { Accounts } from './accounts';
import type { Tokens } from './tokens';
import type { Viewer } from './viewer';

export const SESSION_COOKIE = 'normcheck';

function localUser(): Viewer {
  try {
    return { name: userInfo().username, role: 'reviewer', accountId: null };
  } catch {
    // A container may run under an id that has no name.
    return { name: 'local', role: 'reviewer', accountId: null };
  }
}

function secretOf({ headers: { authorization, cookie = '' } }: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? parse(cookie)[SESSION_COOKIE];
}

export const viewerOf = (response: Response | undefined): Viewer | undefined =>
  response?.locals['viewer'] as Viewer | undefined;

/** The first account closes a running server, and nothing opens it again. */
export function identify(accounts: Accounts, tokens: Tokens): RequestHandler {
  const local = localUser();
  let needsLogin = false;
  return async (request, response, next) => {
    needsLogin ||= await accounts.exist();
    const secret = secretOf(request);
    response.locals['viewer'] = !needsLogin ? local : secret ? await tokens.viewerOf(secret) : undefined;
    next();
  };
}
