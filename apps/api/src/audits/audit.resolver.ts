import { Args, Context, ID, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Audit, Finding } from '@normcheck/audit';
import { plainProblem } from '@normcheck/project';
import { GraphQLJSON } from 'graphql-type-json';
import { Batches } from '../common/batches';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { PageArgs, pageOfList, windowOf, type Page } from '../common/paging';
import type { AuditRow } from '../database/rows';
import { AuditModel, AuditPage, InputProblemModel, NoticeModel, SummaryModel } from './audit.model';
import { AuditStore } from './audit.store';
import { Auditor, PROJECT_ARGUMENT } from './auditor';
import { FindingArgs, findingPredicate } from './finding-filter';
import { FindingPage } from './finding.model';

/** Fresh from `check`, or stored. */
export type AnyAudit = Audit | AuditRow;

@Resolver(() => AuditModel)
export class AuditResolver {
  constructor(
    private readonly auditor: Auditor,
    private readonly store: AuditStore,
  ) {}

  @Query(() => AuditModel, {
    description: 'Audits a project and stores nothing. Bad input is an INVALID_PROJECT error.',
  })
  async check(
    @Args('project', { type: () => GraphQLJSON, description: PROJECT_ARGUMENT }) project: unknown,
    @Args('includeNotApplicable', {
      type: () => Boolean,
      nullable: true,
      description: 'Also report the rules that do not apply.',
    })
    includeNotApplicable?: boolean,
  ): Promise<Audit> {
    return (await this.auditor.audit(project, { includeNotApplicable })).audit;
  }

  @Query(() => [InputProblemModel], { description: "A project's input errors as data; empty if it can be audited." })
  async inputProblems(
    @Args('project', { type: () => GraphQLJSON, description: PROJECT_ARGUMENT }) project: unknown,
    @Args() args: LocaleArgs,
  ): Promise<InputProblemModel[]> {
    return (await this.auditor.problems(project)).map((problem) => plainProblem(problem, localeOf(args)));
  }

  @Query(() => AuditModel, { nullable: true, description: 'A stored audit.' })
  audit(@Args('id', { type: () => ID, description: "The audit's id." }) id: string): Promise<AuditRow | undefined> {
    return this.store.find(id);
  }

  @Query(() => AuditPage, { description: 'The stored audits, oldest first.' })
  audits(@Args() args: PageArgs): Promise<Page<AuditRow>> {
    return this.store.page(windowOf(args));
  }

  @ResolveField(() => SummaryModel, { description: 'The findings counted by status.' })
  summary(@Parent() { summary }: AnyAudit): SummaryModel {
    const { pass = 0, fail = 0, 'missing-data': missingData = 0, manual = 0, error = 0 } = summary;
    return { pass, fail, missingData, manual, error };
  }

  @ResolveField(() => [NoticeModel], {
    description: 'What the audit covers and what it left out. Show them with the verdict.',
  })
  notices(@Parent() { notices }: AnyAudit, @Args() args: LocaleArgs): NoticeModel[] {
    return notices.map(({ code, message }) => ({ code, message: message[localeOf(args)] }));
  }

  @ResolveField(() => FindingPage, {
    description: 'The findings that match every filter given, by element and then by rule.',
  })
  findings(
    @Parent() audit: AnyAudit,
    @Args() args: FindingArgs,
    @Context('batches') batches: Batches,
  ): Page<Finding> | Promise<Page<Finding>> {
    if ('findings' in audit) return pageOfList(audit.findings, args, findingPredicate(args));
    const window = windowOf(args);
    return batches.load(['findings', args], audit.id, (ids) => this.store.findingsOf(ids, args, window));
  }
}
