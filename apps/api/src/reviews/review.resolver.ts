import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { ReviewVerdict } from '@normcheck/audit';
import { AuditModel } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { AuditStore } from '../audits/audit.store';
import { findingWhere } from '../audits/finding-filter';
import { FindingModel } from '../audits/finding.model';
import { StoredFindings, type ServedFinding } from '../audits/served-findings';
import { Batches } from '../common/batches';
import { Batched } from '../common/context';
import { PageArgs, pageOfList, windowOf } from '../common/paging';
import type { Page } from '../common/windows';
import { AuditRow, EventRow, FindingRow, type Objection } from '../database/rows';
import { countsOf, verdictOfReview } from './progress';
import {
  EventArgs,
  EventModel,
  EventPage,
  ItemArgs,
  ObjectionModel,
  ObjectionPage,
  ReviewCountsModel,
  ReviewItemModel,
  ReviewItemPage,
} from './review.model';
import { ReviewModel, ReviewVerdictEnum, RuleProgressArgs, RuleProgressModel, RuleProgressPage } from './review.model';
import { ReviewStore, type RuleProgress } from './review.store';

@Resolver(() => AuditModel)
export class AuditReviewResolver {
  @ResolveField(() => ReviewModel, { nullable: true, description: 'Null for the result of `check`.' })
  review(@Parent() audit: AnyAudit): AuditRow | null {
    return 'id' in audit ? audit : null;
  }
}

@Resolver(() => ReviewModel)
export class ReviewResolver {
  constructor(
    private readonly audits: AuditStore,
    private readonly store: ReviewStore,
  ) {}

  @ResolveField(() => AuditModel, { description: 'The audit under review.' })
  audit(@Parent() audit: AuditRow): AuditRow {
    return audit;
  }

  @ResolveField(() => ReviewVerdictEnum, { description: 'The overall result, after answers and waivers.' })
  verdict(@Parent() audit: AuditRow): ReviewVerdict {
    return verdictOfReview(audit);
  }

  @ResolveField(() => ReviewCountsModel, { description: 'How far it has come.' })
  counts(@Parent() audit: AuditRow): ReviewCountsModel {
    return countsOf(audit);
  }

  @ResolveField(() => ReviewItemPage, { description: 'The findings that match every filter given.' })
  items(@Parent() { id }: AuditRow, @Args() args: ItemArgs, @Batched() batches: Batches): Promise<Page<FindingRow>> {
    const [window, sortKey] = [windowOf(args), args.order === 'clause' ? ('clauseOrdinal' as const) : undefined];
    return batches.load(['items', args], id, (ids) => this.audits.findingsOf(ids, findingWhere(args), window, sortKey));
  }

  @ResolveField(() => RuleProgressPage, { description: 'The rules that gave findings, in the order of the clauses.' })
  rules(@Parent() { id }: AuditRow, @Args() args: RuleProgressArgs): Promise<Page<RuleProgress>> {
    return this.store.progressByRule(id, args.questionsOnly === true, windowOf(args));
  }

  @ResolveField(() => ObjectionPage, { description: 'They bar the sign-off until a reviewer closes them.' })
  objections(@Parent() { objections }: AuditRow, @Args() args: PageArgs): Page<Objection> {
    return pageOfList(objections, args);
  }

  @ResolveField(() => EventPage, { description: "The project's log up to the end of this review, newest first." })
  events(@Parent() audit: AuditRow, @Args() args: EventArgs): Promise<Page<EventRow> | undefined> {
    return this.store.events(audit, args, windowOf(args));
  }
}

@Resolver(() => ReviewItemModel)
export class ReviewItemResolver {
  constructor(private readonly findings: StoredFindings) {}

  @ResolveField(() => FindingModel, { description: 'As the audit gave it.' })
  finding(@Parent() row: FindingRow, @Batched() batches: Batches): Promise<ServedFinding> {
    return this.findings.of(row, batches);
  }
}

@Resolver(() => ObjectionModel)
export class ObjectionResolver {
  constructor(private readonly findings: StoredFindings) {}

  @ResolveField(() => FindingModel, { description: 'The question, as it was put to the reviewer.' })
  question(@Parent() objection: Objection, @Batched() batches: Batches): Promise<ServedFinding> {
    return this.findings.of(objection, batches);
  }
}

@Resolver(() => RuleProgressModel)
export class RuleProgressResolver {
  constructor(private readonly findings: StoredFindings) {}

  @ResolveField(() => FindingModel, { description: 'The first of them, which names the rule as it was then.' })
  example(@Parent() { first }: RuleProgress, @Batched() batches: Batches): Promise<ServedFinding> {
    return this.findings.of(first, batches);
  }
}

@Resolver(() => EventModel)
export class EventResolver {
  constructor(private readonly audits: AuditStore) {}

  @ResolveField(() => AuditModel, { description: 'The audit in whose review it was done.' })
  audit(@Parent() { auditId }: EventRow, @Batched() batches: Batches): Promise<AuditRow> {
    return batches.load('auditById', auditId, (ids) => this.audits.audits(ids));
  }
}
