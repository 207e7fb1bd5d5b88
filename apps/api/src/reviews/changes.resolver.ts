import { Args, ArgsType, Field, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { AuditModel } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { AuditStore } from '../audits/audit.store';
import { Batches } from '../common/batches';
import { Batched } from '../common/context';
import { enumOf } from '../common/enums';
import { localeOf, LocalisedPageArgs } from '../common/locale.args';
import { PageArgs, pageType, windowOf } from '../common/paging';
import { mapPage, type Page } from '../common/windows';
import { AuditRow } from '../database/rows';
import { Jobs } from '../jobs/jobs';
import { Documents } from '../projects/documents';
import { CHANGE_NAMES, ChangeStore, type Change, type FindingPair } from './changes.store';
import { ReviewItemModel } from './review.model';

const ChangeEnum = enumOf(
  'FindingChange',
  'What became of a finding that does not pass. FIXED passes now; DROPPED is no longer checked; CHANGED has another status or other numbers.',
  CHANGE_NAMES,
);

@ObjectType('AuditChanges', { description: 'An audit compared with the one before it in its project.' })
class AuditChangesModel {}

@ObjectType('FindingPair', { description: 'One rule for one element, in both audits.' })
class FindingPairModel {
  @Field(() => ReviewItemModel, { nullable: true, description: 'Null if it was not checked then.' })
  before?: ReviewItemModel;
  @Field(() => ReviewItemModel, { nullable: true, description: 'Null if it is not checked now.' })
  after?: ReviewItemModel;
}

@ObjectType('InputChange', { description: 'An input that differs, once defaults and units are applied.' })
class InputChangeModel {
  @Field(() => String, { nullable: true, description: "Null for the project's own fields." }) element?: string;
  @Field(() => String, { description: 'The field; empty for an element added or removed.' }) path!: string;
  @Field(() => String, { description: "The field's name." }) label!: string;
  @Field(() => String, { nullable: true, description: 'In words; null if it was not given.' }) before?: string;
  @Field(() => String, { nullable: true, description: 'In words; null if it is not given.' }) after?: string;
}

@ArgsType()
class ChangeArgs extends PageArgs {
  @Field(() => ChangeEnum, { description: 'Which to list.' }) change!: Change;
}

const FindingPairPage = pageType(FindingPairModel, 'FindingPair');
const InputChangePage = pageType(InputChangeModel, 'InputChange');

@Resolver(() => AuditModel)
export class AuditChangesResolver {
  @ResolveField(() => AuditChangesModel, {
    nullable: true,
    description: "Null for a project's first audit, and for the result of `check`.",
  })
  changes(@Parent() audit: AnyAudit): AuditRow | null {
    return 'previousId' in audit && audit.previousId !== null ? audit : null;
  }
}

@Resolver(() => AuditChangesModel)
export class ChangesResolver {
  constructor(
    private readonly store: ChangeStore,
    private readonly audits: AuditStore,
    private readonly documents: Documents,
    private readonly jobs: Jobs,
  ) {}

  @ResolveField(() => AuditModel, { description: 'The earlier audit.' })
  since(@Parent() { previousId }: AuditRow, @Batched() batches: Batches): Promise<AuditRow> {
    return batches.load('auditById', previousId ?? 0, (ids) => this.audits.audits(ids));
  }

  @ResolveField(() => FindingPairPage, {
    description: "By the audits' own statuses: the review's answers and waivers fix nothing.",
  })
  findings(@Parent() audit: AuditRow, @Args() args: ChangeArgs): Promise<Page<FindingPair>> {
    return this.store.findings(audit, args.change, windowOf(args));
  }

  @ResolveField(() => InputChangePage, { description: 'The inputs that differ.' })
  async inputs(
    @Parent() audit: AuditRow,
    @Args() args: LocalisedPageArgs,
    @Batched() batches: Batches,
  ): Promise<Page<InputChangeModel>> {
    const [window, locale, { revisionId }] = [windowOf(args), localeOf(args), await this.since(audit, batches)];
    const [before, after] = [await this.documents.of(revisionId), await this.documents.of(audit.revisionId)];
    return mapPage(await this.jobs.run('quick', 'differences', { before, after, window }), (difference) => ({
      ...difference,
      label: difference.label[locale],
      before: difference.before?.[locale],
      after: difference.after?.[locale],
    }));
  }
}
