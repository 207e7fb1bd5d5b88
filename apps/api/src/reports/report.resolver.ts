import { Args, Field, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { DEPTHS, REPORT_FORMAT_NAMES } from '@normcheck/reports';
import { AuditModel } from '../audits/audit.model';
import type { AnyAudit } from '../audits/audit.resolver';
import { OptionalText, TextArgument } from '../common/arguments';
import { enumOf } from '../common/enums';
import { LocaleArgs, localeOf } from '../common/locale.args';
import { Jobs } from '../jobs/jobs';
import { ReportStore } from './report.store';

const FormatEnum = enumOf('ReportFormat', 'The format of a report.', REPORT_FORMAT_NAMES);
const DepthEnum = enumOf(
  'ReportDepth',
  'SUMMARY leaves out the working, and the rows of a checklist that pass.',
  DEPTHS,
);

@ObjectType('Drawing', { description: 'A picture, as the HTML report has it.' })
class DrawingModel {
  @Field(() => String, { description: 'A whole SVG document.' }) svg!: string;
  @Field(() => String, { description: 'What it shows.' }) caption!: string;
}

@Resolver(() => AuditModel)
export class ReportResolver {
  constructor(
    private readonly store: ReportStore,
    private readonly jobs: Jobs,
  ) {}

  @ResolveField(() => [DrawingModel], {
    description: "An element's section and moment diagrams. Empty for the result of `check`.",
  })
  async drawings(
    @Parent() audit: AnyAudit,
    @TextArgument('element', "The element's id.") element: string,
    @OptionalText('rule', 'Draw what concerns this rule alone.') rule: string | null | undefined,
    @Args() args: LocaleArgs,
  ): Promise<DrawingModel[]> {
    if (!('id' in audit)) return [];
    return this.jobs.run('quick', 'drawings', {
      ...(await this.store.read(audit, element)),
      element,
      rule,
      locale: localeOf(args),
    });
  }

  @ResolveField(() => String, {
    nullable: true,
    description: 'The path on this server from which to download a report. Null for the result of `check`.',
  })
  reportUrl(
    @Parent() { id }: AuditModel,
    @Args('format', { type: () => FormatEnum, description: 'What to write.' }) format: string,
    @Args() args: LocaleArgs,
    @Args('depth', { type: () => DepthEnum, nullable: true, description: 'FULL if left out.' }) depth?: string | null,
    @Args('suggest', { type: () => Boolean, nullable: true, description: 'Also say how to fix each failure.' })
    suggest?: boolean | null,
  ): string | null {
    return id === undefined
      ? null
      : `/audits/${id}/report?format=${format}&locale=${localeOf(args)}&depth=${depth ?? 'full'}${suggest ? '&suggest=true' : ''}`;
  }
}
