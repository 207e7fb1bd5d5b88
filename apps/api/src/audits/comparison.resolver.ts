import { Args, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Comparison, ComparisonRow } from '@normcheck/audit';
import { UsageError } from '@normcheck/project';
import { GraphQLJSON } from 'graphql-type-json';
import { badArgument } from '../common/errors';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { Auditor, PROJECT_ARGUMENT } from './auditor';
import { ComparisonModel, ComparisonRowModel } from './comparison.model';

@Resolver(() => ComparisonRowModel)
export class ComparisonResolver {
  constructor(private readonly auditor: Auditor) {}

  @Query(() => ComparisonModel, {
    description: 'One slab by all three methods, whichever standards its project names. Stores nothing.',
  })
  async compare(
    @Args('project', { type: () => GraphQLJSON, description: PROJECT_ARGUMENT }) project: unknown,
    @Args('element', { type: () => String, description: "The slab's id." }) element: string,
  ): Promise<Comparison> {
    try {
      return await this.auditor.compare(project, element);
    } catch (error) {
      throw error instanceof UsageError ? badArgument('element', error.message) : error;
    }
  }

  @ResolveField(() => String, { description: 'What is checked.' })
  title(@Parent() row: ComparisonRow, @Args() args: LocaleArgs): string {
    return row.title[localeOf(args)];
  }
}
