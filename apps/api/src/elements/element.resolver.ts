import { Args, Info, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ELEMENT_KINDS, plainProblem } from '@normcheck/project';
import type { GraphQLResolveInfo } from 'graphql';
import { InputProblemModel } from '../audits/audit.model';
import { served, unstored } from '../audits/served-findings';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { windowOf } from '../common/paging';
import { asksForWorking } from '../common/selection';
import type { Page } from '../common/windows';
import { RevisionRow } from '../database/rows';
import { Jobs } from '../jobs/jobs';
import type { Preview } from '../jobs/tasks/elements';
import { Documents } from '../projects/documents';
import { RevisionModel } from '../projects/project.model';
import {
  ElementArgs,
  ElementChangeInput,
  ElementFormModel,
  ElementModel,
  ElementPage,
  PreviewModel,
} from './element.model';
import { formOf } from './form-fields';

@Resolver(() => RevisionModel)
export class ElementResolver {
  constructor(
    private readonly documents: Documents,
    private readonly jobs: Jobs,
  ) {}

  @Query(() => [ElementFormModel], { description: 'The project format, kind by kind.' })
  elementForms(@Args() args: LocaleArgs): ElementFormModel[] {
    return ELEMENT_KINDS.map((kind) => formOf(kind, localeOf(args)));
  }

  @ResolveField(() => ElementPage, { description: 'Its elements, in their order.' })
  async elements(@Parent() { id }: RevisionRow, @Args() args: ElementArgs): Promise<Page<ElementModel>> {
    return this.jobs.run('quick', 'elements', {
      window: windowOf(args),
      search: args.search ?? '',
      stored: await this.documents.of(id),
    });
  }

  @ResolveField(() => PreviewModel, { description: 'Re-checks one element with a change made, and stores nothing.' })
  async preview(
    @Parent() { id }: RevisionRow,
    @Args('change', { type: () => ElementChangeInput, description: 'It may be empty.' }) change: ElementChangeInput,
    @Info() info: GraphQLResolveInfo,
  ): Promise<PreviewModel> {
    const stored = await this.documents.of(id);
    const preview = await this.jobs.run('quick', 'preview', { change, withWorking: asksForWorking(info), stored });
    const origin = unstored({ stored, change });
    return { ...preview, findings: preview.findings.map((finding) => served(finding, origin)) };
  }
}

@Resolver(() => PreviewModel)
export class PreviewResolver {
  @ResolveField(() => [InputProblemModel], { description: 'The input errors that the change would make.' })
  problems(@Parent() { problems }: Preview, @Args() args: LocaleArgs): InputProblemModel[] {
    return problems.map((problem) => plainProblem(problem, localeOf(args)));
  }
}
