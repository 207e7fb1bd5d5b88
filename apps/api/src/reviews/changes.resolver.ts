import { Args, ArgsType, Field, ID, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Renames } from '@normcheck/project';
import { LRUCache } from 'lru-cache';
import type { Viewer } from '../accounts/viewer';
import { AuditModel } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { AuditStore } from '../audits/audit.store';
import { Batches } from '../common/batches';
import { Batched, Viewing } from '../common/context';
import { enumOf } from '../common/enums';
import { notFound } from '../common/errors';
import { localeOf, LocalisedPageArgs } from '../common/locale.args';
import { PageArgs, pageType, windowOf } from '../common/paging';
import { mapPage, type Page } from '../common/windows';
import { AuditRow } from '../database/rows';
import { Jobs } from '../jobs/jobs';
import type { StoredDocument } from '../jobs/project-input';
import { Documents } from '../projects/documents';
import { CHANGE_NAMES, ChangeStore, type AuditPair, type Change, type FindingPair } from './changes.store';
import { ReviewItemModel } from './review.model';

const ChangeEnum = enumOf(
  'FindingChange',
  'What became of a finding that does not pass. FIXED passes now; DROPPED is no longer checked; CHANGED has another status or other numbers.',
  CHANGE_NAMES,
);

@ObjectType('AuditChanges', { description: 'An audit compared with another of its project.' })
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
  constructor(private readonly audits: AuditStore) {}

  @ResolveField(() => AuditChangesModel, {
    nullable: true,
    description: "Null for the result of `check`, and for a project's first audit unless `since` is given.",
  })
  async changes(
    @Parent() after: AnyAudit,
    @Args('since', {
      type: () => ID,
      nullable: true,
      description: 'The id of any audit of the project; the one before if left out.',
    })
    since: string | null | undefined,
    @Viewing() viewer: Viewer,
    @Batched() batches: Batches,
  ): Promise<AuditPair | null> {
    if (!('previousId' in after)) return null;
    if (typeof since !== 'string')
      return after.previousId === null
        ? null
        : { after, before: await batches.load('auditById', after.previousId, (ids) => this.audits.audits(ids)) };
    const before = await this.audits.find(since, viewer);
    if (before?.projectId !== after.projectId) throw notFound('since', 'audit', since);
    return { before, after };
  }
}

@Resolver(() => AuditChangesModel)
export class ChangesResolver {
  private readonly renames = new LRUCache<string, Renames>({ max: 16 });

  constructor(
    private readonly store: ChangeStore,
    private readonly documents: Documents,
    private readonly jobs: Jobs,
  ) {}

  @ResolveField(() => AuditModel, { description: 'The audit that it is compared with.' })
  since(@Parent() { before }: AuditPair): AuditRow {
    return before;
  }

  @ResolveField(() => FindingPairPage, {
    description: "By the audits' own statuses: the review's answers and waivers fix nothing.",
  })
  async findings(@Parent() pair: AuditPair, @Args() args: ChangeArgs): Promise<Page<FindingPair>> {
    const [window, key] = [windowOf(args), `${pair.before.revisionId} ${pair.after.revisionId}`];
    const renames = this.renames.get(key) ?? (await this.jobs.run('quick', 'renames', await this.documentsOf(pair)));
    this.renames.set(key, renames);
    return this.store.findings(pair, renames, args.change, window);
  }

  @ResolveField(() => InputChangePage, { description: 'The inputs that differ. A renamed element has the path `id`.' })
  async inputs(@Parent() pair: AuditPair, @Args() args: LocalisedPageArgs): Promise<Page<InputChangeModel>> {
    const [window, locale] = [windowOf(args), localeOf(args)];
    return mapPage(
      await this.jobs.run('quick', 'differences', { ...(await this.documentsOf(pair)), window }),
      (difference) => ({
        ...difference,
        label: difference.label[locale],
        before: difference.before?.[locale],
        after: difference.after?.[locale],
      }),
    );
  }

  private async documentsOf({ before, after }: AuditPair): Promise<Record<keyof AuditPair, StoredDocument>> {
    return { before: await this.documents.of(before.revisionId), after: await this.documents.of(after.revisionId) };
  }
}
