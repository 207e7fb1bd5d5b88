import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { plainStep, type PlainStep } from '@normcheck/audit';
import type { Locale } from '@normcheck/project';
import { citation, stepMathMl, stepResult } from '@normcheck/reports';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { FindingModel, MissingInputModel, StepModel } from './finding.model';
import type { ServedFinding } from './served-findings';

@Resolver(() => FindingModel)
export class FindingResolver {
  @ResolveField(() => String, { description: 'What the rule is about.' })
  title(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): string {
    return finding.title[localeOf(args)];
  }

  @ResolveField(() => String, { description: 'What was found, in words.' })
  message(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): string {
    return finding.message[localeOf(args)];
  }

  @ResolveField(() => [String], {
    description: "The input fields that would decide it. A beam reaches its slab's as slab.FIELD.",
  })
  missing(@Parent() finding: ServedFinding): string[] {
    return finding.missing.map(({ path }) => path);
  }

  @ResolveField(() => [String], { description: 'Assumptions, and how the clause is read.' })
  async notes(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): Promise<string[]> {
    return (await finding.working()).notes.map((note) => note[localeOf(args)]);
  }

  @ResolveField(() => [StepModel], { description: 'The working behind the computed values.' })
  async steps(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): Promise<LocalisedStep[]> {
    const locale = localeOf(args);
    return (await finding.working()).steps.map((step) => ({ ...plainStep(step, locale), finding, locale }));
  }

  @ResolveField(() => String, { description: 'The standard and the clause, as a report cites them.' })
  citation(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): string {
    return citation(finding, localeOf(args));
  }

  @ResolveField(() => [MissingInputModel], {
    description: 'The same as `missing`, each traced to the element in which to give it.',
  })
  missingInputs(@Parent() finding: ServedFinding, @Args() args: LocaleArgs): MissingInputModel[] {
    return finding.missing.map((input) => ({ ...input, label: input.label[localeOf(args)] }));
  }
}

type LocalisedStep = PlainStep & { finding: ServedFinding; locale: Locale };

@Resolver(() => StepModel)
export class StepResolver {
  @ResolveField(() => String, { description: 'The whole step typeset as MathML, with all its text escaped.' })
  mathml(@Parent() step: LocalisedStep): string {
    return stepMathMl(step, stepResult(step, step.finding, step.locale));
  }
}
