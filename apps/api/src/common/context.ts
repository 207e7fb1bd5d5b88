import { Context } from '@nestjs/graphql';
import type { Request } from 'express';
import { viewerOf } from '../accounts/identify';
import type { Viewer } from '../accounts/viewer';
import { Budget } from '../limits/budget';
import { Batches } from './batches';

export interface RequestContext {
  req: Request;
  batches: Batches;
  budget: Budget;
  viewer?: Viewer;
}

export function contextOf({ req }: { req: Request }): RequestContext {
  const budget = new Budget();
  return { req, budget, batches: new Batches(budget), viewer: viewerOf(req.res) };
}

/** The access guard has made sure that there is one. */
export const Viewing = (): ParameterDecorator => Context('viewer');
export const Batched = (): ParameterDecorator => Context('batches');
