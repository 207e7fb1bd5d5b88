import { Args, Field, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Advice, Suggestion } from '@normcheck/audit';
import { GraphQLJSON } from 'graphql-type-json';
import { AuditStore } from '../audits/audit.store';
import { FindingModel } from '../audits/finding.model';
import type { Origin, ServedFinding } from '../audits/served-findings';
import type { Batches } from '../common/batches';
import { Batched } from '../common/context';
import { LocaleArgs, localeOf } from '../common/locale.args';
import type { AuditRow } from '../database/rows';
import { Jobs } from '../jobs/jobs';
import { MOST_SEARCHES, type AdvisedProject } from '../jobs/tasks/advice';
import { Documents } from '../projects/documents';

@ObjectType('Suggestion', { description: 'A change that clears a failed finding, proved by auditing again.' })
class SuggestionModel {
  @Field(() => String, { nullable: true, description: "The element to change, where it is not the finding's own." })
  element?: string;
  @Field(() => GraphQLJSON, { description: 'New values by path, as `reviseProject` takes them.' }) set!: object;
}

@Resolver(() => SuggestionModel)
export class SuggestionResolver {
  @ResolveField(() => String, { description: 'The change in words.' })
  message(@Parent() { message }: Suggestion, @Args() args: LocaleArgs): string {
    return message[localeOf(args)];
  }
}

@Resolver(() => FindingModel)
export class AdviceResolver {
  constructor(
    private readonly jobs: Jobs,
    private readonly audits: AuditStore,
    private readonly documents: Documents,
  ) {}

  @ResolveField(() => [SuggestionModel], {
    description: `Up to three for a failed finding, the least change first. Searched for on request, by the rules now in force, for the first ${MOST_SEARCHES} failed findings of a list.`,
  })
  async suggestions(@Parent() finding: ServedFinding, @Batched() batches: Batches): Promise<readonly Suggestion[]> {
    return (await this.adviceOn(finding, batches))?.suggestions ?? [];
  }

  @ResolveField(() => String, { nullable: true, description: 'Why a failed finding has no suggestions.' })
  async suggestionsNote(
    @Parent() finding: ServedFinding,
    @Args() args: LocaleArgs,
    @Batched() batches: Batches,
  ): Promise<string | undefined> {
    return (await this.adviceOn(finding, batches))?.note?.[localeOf(args)];
  }

  private async adviceOn(
    { status, element, rule, origin }: ServedFinding,
    batches: Batches,
  ): Promise<Advice | undefined> {
    if (status !== 'fail') return undefined;
    return batches.load<Advice, string>(
      ['advice', 'auditId' in origin ? origin.auditId : origin.key],
      JSON.stringify({ element, rule }),
      async (keys) => {
        const goals = keys.map((key) => JSON.parse(key) as Record<'element' | 'rule', string>);
        const advice = await this.jobs.run('long', 'advice', { from: await this.projectOf(origin), goals });
        return new Map(advice.map((each, index) => [keys[index] as string, each]));
      },
    );
  }

  private async projectOf(origin: Origin): Promise<AdvisedProject> {
    if (!('auditId' in origin)) return origin.project;
    const { revisionId } = (await this.audits.audits([origin.auditId])).get(origin.auditId) as AuditRow;
    return { stored: await this.documents.of(revisionId) };
  }
}
