import { ArgsType, Field, IntersectionType } from '@nestjs/graphql';
import type { Locale } from '@normcheck/project';
import { LocaleEnum } from './enums';
import { PageArgs } from './paging';

@ArgsType()
export class LocaleArgs {
  @Field(() => LocaleEnum, { nullable: true, description: 'Russian if left out.' })
  locale?: Locale | null;
}

@ArgsType()
export class LocalisedPageArgs extends IntersectionType(PageArgs, LocaleArgs, ArgsType) {}

export function localeOf({ locale }: LocaleArgs): Locale {
  return locale ?? 'ru';
}
