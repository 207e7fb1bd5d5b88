import type { Type } from '@nestjs/common';
import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';
import { badArgument } from './errors';
import { keyOfCursor, pageOfWindow, type Page, type Window } from './windows';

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

export function windowOf({ first, after }: PageArgs): Window {
  const size = first ?? USUAL_PAGE;
  if (size < 0 || size > LARGEST_PAGE) throw badArgument('first', `expected 0 to ${LARGEST_PAGE}, found ${size}`);
  if (after === undefined || after === null) return { size };
  const key = keyOfCursor(after);
  if (key === undefined) throw badArgument('after', 'this is not a cursor that a page gave');
  return { size, after: key };
}

export function pageOfList<T>(items: Iterable<T>, args: PageArgs, keep?: (item: T) => boolean): Page<T> {
  return pageOfWindow(items, windowOf(args), keep);
}
