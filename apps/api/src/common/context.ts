import { Context } from '@nestjs/graphql';
import type { Request } from 'express';
import { viewerOf } from '../accounts/identify';
import type { Viewer } from '../accounts/viewer';
import { Batches } from './batches';

export interface RequestContext {
  req: Request;
  batches: Batches;
  viewer?: Viewer;
}

export function contextOf({ req }: { req: Request }): RequestContext {
  return { req, batches: new Batches(), viewer: viewerOf(req.res) };
}

/** The access guard has made sure that there is one. */
export const Viewing = (): ParameterDecorator => Context('viewer');
export const Batched = (): ParameterDecorator => Context('batches');
