import { Args, Info, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { unusedInputsOf } from '@normcheck/audit';
import { plainProblem } from '@normcheck/project';
import type { GraphQLResolveInfo } from 'graphql';
import type { Viewer } from '../accounts/viewer';
import { IdArgument } from '../common/arguments';
import { Batches } from '../common/batches';
import { Batched, Viewing } from '../common/context';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { PageArgs, pageOfList, windowOf } from '../common/paging';
import { asksForWorking } from '../common/selection';
import { mapPage, type Page } from '../common/windows';
import type { AuditRow } from '../database/rows';
import { Jobs, laneFor } from '../jobs/jobs';
import type { ProjectInput } from '../jobs/project-input';
import { AuditModel, AuditPage, InputProblemModel, NoticeModel, SummaryModel, UnusedInputsModel } from './audit.model';
import { AuditStore } from './audit.store';
import { FindingArgs, findingPredicate, findingWhere } from './finding-filter';
import { FindingPage } from './finding.model';
import { columnsOf } from './packing';
import { ProjectArgument } from './project-argument';
import { StoredFindings, unpacker, unstored, type CheckedAudit, type ServedFinding } from './served-findings';

/** Fresh from `check`, or stored. */
export type AnyAudit = CheckedAudit | AuditRow;

@Resolver(() => AuditModel)
export class AuditResolver {
  constructor(
    private readonly jobs: Jobs,
    private readonly store: AuditStore,
    private readonly stored: StoredFindings,
  ) {}

  @Query(() => AuditModel, {
    description: 'Audits a project and stores nothing. Bad input is an INVALID_PROJECT error.',
  })
  async check(
    @ProjectArgument() input: ProjectInput,
    @Args('includeNotApplicable', {
      type: () => Boolean,
      nullable: true,
      description: 'Also report the rules that do not apply.',
    })
    includeNotApplicable: boolean | undefined,
    @Info() info: GraphQLResolveInfo,
  ): Promise<CheckedAudit> {
    const audit = await this.jobs.run(laneFor(input), 'check', {
      input,
      includeNotApplicable,
      withWorking: asksForWorking(info),
    });
    return { ...audit, origin: unstored({ input }) };
  }

  @Query(() => [InputProblemModel], { description: "A project's input errors as data; empty if it can be audited." })
  async inputProblems(@ProjectArgument() input: ProjectInput, @Args() args: LocaleArgs): Promise<InputProblemModel[]> {
    return (await this.jobs.run(laneFor(input), 'problems', input)).map((problem) =>
      plainProblem(problem, localeOf(args)),
    );
  }

  @Query(() => AuditModel, { nullable: true, description: 'A stored audit.' })
  audit(@IdArgument('id', "The audit's id.") id: string, @Viewing() viewer: Viewer): Promise<AuditRow | undefined> {
    return this.store.find(id, viewer);
  }

  @Query(() => AuditPage, { description: 'The stored audits, oldest first.' })
  audits(@Args() args: PageArgs, @Viewing() viewer: Viewer): Promise<Page<AuditRow>> {
    return this.store.page(windowOf(args), viewer);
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

  @ResolveField(() => [UnusedInputsModel], {
    description:
      'What the project gives and no check reads, by element. Empty for an audit stored before this was recorded.',
  })
  unusedInputs(@Parent() audit: AnyAudit): UnusedInputsModel[] {
    return unusedInputsOf(audit);
  }

  @ResolveField(() => FindingPage, {
    description: 'The findings that match every filter given, by element and then by rule.',
  })
  async findings(
    @Parent() audit: AnyAudit,
    @Args() args: FindingArgs,
    @Batched() batches: Batches,
  ): Promise<Page<ServedFinding>> {
    if ('results' in audit) return mapPage(pageOfList(columnsOf(audit), args, findingPredicate(args)), unpacker(audit));
    const window = windowOf(args);
    const rows = await batches.load(['findings', args], audit.id, (ids) =>
      this.store.findingsOf(ids, findingWhere(args), window),
    );
    return this.stored.page(rows, batches);
  }
}
