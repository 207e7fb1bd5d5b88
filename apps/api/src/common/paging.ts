import type { Type } from '@nestjs/common';
import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';
import { badArgument } from './errors';

const USUAL_PAGE = 100;
const LARGEST_PAGE = 1000;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    description: `How many to return: ${USUAL_PAGE} if left out, ${LARGEST_PAGE} at most.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' })
  after?: string | null;
}

@ObjectType({ description: 'How to ask for the next page.' })
export class PageInfo {
  @Field(() => Boolean, { description: 'Whether more items follow.' })
  hasNextPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `after`. Null on an empty page.' })
  endCursor?: string;
}

export interface Page<T> {
  totalCount: number;
  nodes: T[];
  pageInfo: PageInfo;
}

export function pageType<T>(item: Type<T>, name: string): Type<Page<T>> {
  @ObjectType(`${name}Page`, { description: `One page of a list of ${name} items.` })
  class ItemPage implements Page<T> {
    @Field(() => Int, { description: 'How many items match, on all pages.' })
    totalCount!: number;

    @Field(() => [item], { description: 'The items of this page.' })
    nodes!: T[];

    @Field(() => PageInfo, { description: 'How to go on.' })
    pageInfo!: PageInfo;
  }
  return ItemPage;
}

/** A page as the stores see it: a cursor is the sort key of the last item given. */
export interface Window {
  size: number;
  after?: number;
}

const cursorOf = (key: number): string => Buffer.from(`key:${key}`).toString('base64url');

export function windowOf({ first, after }: PageArgs): Window {
  const size = first ?? USUAL_PAGE;
  if (size < 0 || size > LARGEST_PAGE) throw badArgument('first', `expected 0 to ${LARGEST_PAGE}, found ${size}`);
  if (after === undefined || after === null) return { size };
  const [, key] = /^key:(\d{1,9})$/.exec(Buffer.from(after, 'base64url').toString()) ?? [];
  if (key === undefined) throw badArgument('after', 'this is not a cursor that a page gave');
  return { size, after: Number(key) };
}

/** `following` holds the items after the cursor: one more than the page, if there are that many. */
export function pageOf<T>(
  following: readonly T[],
  totalCount: number,
  { size }: Window,
  keyOf: (item: T) => number,
): Page<T> {
  const nodes = following.slice(0, size);
  const last = nodes.at(-1);
  return {
    totalCount,
    nodes,
    pageInfo: { hasNextPage: following.length > size, endCursor: last && cursorOf(keyOf(last)) },
  };
}

export function mapPage<T, U>(page: Page<T>, convert: (item: T) => U): Page<U> {
  return { ...page, nodes: page.nodes.map(convert) };
}

export function pageOfList<T>(items: readonly T[], args: PageArgs, keep: (item: T) => boolean = () => true): Page<T> {
  const window = windowOf(args);
  const matching = [...items.entries()].filter(([, item]) => keep(item));
  const following = matching.filter(([index]) => index > (window.after ?? -1));
  return mapPage(
    pageOf(following, matching.length, window, ([index]) => index),
    ([, item]) => item,
  );
}
