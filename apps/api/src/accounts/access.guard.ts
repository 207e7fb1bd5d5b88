import { HttpException, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { GqlExecutionContext } from '@nestjs/graphql';
import { text } from '@normcheck/project';
import type { Response } from 'express';
import type { RequestContext } from '../common/context';
import { refusal } from '../common/errors';
import { errorBody, LOGIN_NEEDED } from '../http/errors';
import { viewerOf } from './identify';

/** Without it, a query, a mutation or a download is for anyone who has logged in. */
export const OpenTo = Reflector.createDecorator<'anyone' | 'reviewers'>();

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const openTo = this.reflector.get(OpenTo, context.getHandler()) as string | undefined;
    if (openTo === 'anyone') return true;
    const isDownload = context.getType() === 'http';
    const viewer = isDownload
      ? viewerOf(context.switchToHttp().getResponse<Response>())
      : GqlExecutionContext.create(context).getContext<RequestContext>().viewer;
    if (!viewer)
      throw isDownload
        ? new HttpException(errorBody('UNAUTHENTICATED', LOGIN_NEEDED.en), 401)
        : refusal('UNAUTHENTICATED', LOGIN_NEEDED);
    if (openTo === 'reviewers' && viewer.role !== 'reviewer')
      throw refusal('FORBIDDEN', text('это может только эксперт', 'only a reviewer may do this'));
    return true;
  }
}
