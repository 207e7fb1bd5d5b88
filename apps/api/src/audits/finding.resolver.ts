import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { plainStep, type Finding } from '@normcheck/audit';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { FindingModel, StepModel } from './finding.model';

@Resolver(() => FindingModel)
export class FindingResolver {
  @ResolveField(() => String, { description: 'What the rule is about.' })
  title(@Parent() finding: Finding, @Args() args: LocaleArgs): string {
    return finding.title[localeOf(args)];
  }

  @ResolveField(() => String, { description: 'What was found, in words.' })
  message(@Parent() finding: Finding, @Args() args: LocaleArgs): string {
    return finding.message[localeOf(args)];
  }

  @ResolveField(() => [String], {
    description: "The input fields that would decide it. A beam reaches its slab's as slab.FIELD.",
  })
  missing(@Parent() finding: Finding): string[] {
    return finding.missing.map(({ path }) => path);
  }

  @ResolveField(() => [String], { description: 'Assumptions, and how the clause is read.' })
  notes(@Parent() finding: Finding, @Args() args: LocaleArgs): string[] {
    return finding.notes.map((note) => note[localeOf(args)]);
  }

  @ResolveField(() => [StepModel], { description: 'The working behind the computed values.' })
  steps(@Parent() finding: Finding, @Args() args: LocaleArgs): StepModel[] {
    return finding.steps.map((step) => plainStep(step, localeOf(args)));
  }
}
