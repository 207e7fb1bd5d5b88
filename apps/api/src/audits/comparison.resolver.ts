import { Args, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { ComparisonRow } from '@normcheck/audit';
import { UsageError } from '@normcheck/project';
import { badArgument } from '../common/errors';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { Jobs, laneFor } from '../jobs/jobs';
import type { ProjectInput } from '../jobs/project-input';
import { ComparisonModel, ComparisonRowModel } from './comparison.model';
import { ProjectArgument } from './project-argument';
import { served, unstored } from './served-findings';

@Resolver(() => ComparisonRowModel)
export class ComparisonResolver {
  constructor(private readonly jobs: Jobs) {}

  @Query(() => ComparisonModel, {
    description: 'One slab by all three methods, whichever standards its project names. Stores nothing.',
  })
  async compare(
    @ProjectArgument() input: ProjectInput,
    @Args('element', { type: () => String, description: "The slab's id." }) element: string,
  ): Promise<object> {
    try {
      const comparison = await this.jobs.run(laneFor(input), 'compare', { input, element });
      const origin = unstored({
        input,
        change: { element, set: { standards: ['sto-0047', 'niizhb-1987', 'sto-035'] } },
      });
      const rows = comparison.rows.map((row) => ({
        ...row,
        cells: row.cells.map((cell) => ({
          ...cell,
          findings: cell.findings.map((finding) => served(finding, origin)),
        })),
      }));
      return { ...comparison, rows };
    } catch (error) {
      throw error instanceof UsageError ? badArgument('element', error.message) : error;
    }
  }

  @ResolveField(() => String, { description: 'What is checked.' })
  title(@Parent() row: ComparisonRow, @Args() args: LocaleArgs): string {
    return row.title[localeOf(args)];
  }
}
