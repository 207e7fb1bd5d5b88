import { Context, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { text } from '@normcheck/project';
import type { CookieOptions, Request } from 'express';
import { IdArgument, required, TextArgument } from '../common/arguments';
import { Viewing } from '../common/context';
import { notFound, refusal } from '../common/errors';
import { OpenTo } from './access.guard';
import { ApiTokenModel, SessionModel, ViewerModel } from './account.model';
import { SESSION_COOKIE } from './identify';
import { Logins } from './logins';
import { SESSION_MS, Tokens } from './tokens';
import type { Viewer } from './viewer';

function cookieOptions({ secure, headers }: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'strict', secure: secure || headers.origin?.startsWith('https:') };
}

function accountOf({ accountId }: Viewer): number {
  if (accountId !== null) return accountId;
  throw refusal('CONFLICT', text('на сервере нет учётных записей', 'the server has no accounts'));
}

@Resolver(() => ViewerModel)
export class AccountResolver {
  constructor(
    private readonly logins: Logins,
    private readonly tokens: Tokens,
  ) {}

  @OpenTo('anyone')
  @Query(() => ViewerModel, { nullable: true, description: 'Null if a login is needed.' })
  viewer(@Viewing() viewer?: Viewer): Viewer | undefined {
    return viewer;
  }

  @ResolveField(() => Boolean, { description: 'False on a server with no accounts, which needs no login.' })
  hasAccount(@Parent() { accountId }: Viewer): boolean {
    return accountId !== null;
  }

  @OpenTo('anyone')
  @Mutation(() => SessionModel, { description: 'Five wrong attempts lock a name for 15 minutes.' })
  async logIn(
    @TextArgument('name', 'In any letter case.') name: string,
    @TextArgument('password', "The account's password.") password: string,
    @Context('req') request: Request,
  ): Promise<SessionModel> {
    const session = await this.logins.logIn(name, password, request.ip ?? '');
    request.res?.cookie(SESSION_COOKIE, session.token, { ...cookieOptions(request), maxAge: SESSION_MS });
    return session;
  }

  @Mutation(() => Boolean, { description: 'Revokes the session or the token that the request came with.' })
  logOut(@Viewing() viewer: Viewer, @Context('req') request: Request): Promise<boolean> {
    request.res?.clearCookie(SESSION_COOKIE, cookieOptions(request));
    return this.tokens.revoke(accountOf(viewer), String(viewer.tokenId));
  }

  @Query(() => [ApiTokenModel], { description: "The viewer's own tokens; a hundred at most." })
  apiTokens(@Viewing() { accountId }: Viewer): Promise<ApiTokenModel[]> | [] {
    return accountId === null ? [] : this.tokens.apiTokensOf(accountId);
  }

  @Mutation(() => ApiTokenModel, { description: 'Makes a token for the viewer.' })
  createApiToken(
    @TextArgument('label', 'What it is for.') label: string,
    @Viewing() viewer: Viewer,
  ): Promise<ApiTokenModel> {
    return this.tokens.create(accountOf(viewer), required('label', label));
  }

  @Mutation(() => Boolean, { description: "Revokes one of the viewer's own tokens." })
  async revokeApiToken(@IdArgument('id', "The token's id.") id: string, @Viewing() viewer: Viewer): Promise<boolean> {
    if (await this.tokens.revoke(accountOf(viewer), id)) return true;
    throw notFound('id', 'token', id);
  }
}
