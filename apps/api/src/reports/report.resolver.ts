import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { DEPTHS, REPORT_FORMAT_NAMES } from '@normcheck/reports';
import { AuditModel } from '../audits/audit.model';
import { enumOf } from '../common/enums';
import { LocaleArgs, localeOf } from '../common/locale.args';

const FormatEnum = enumOf('ReportFormat', 'The format of a report.', REPORT_FORMAT_NAMES);
const DepthEnum = enumOf(
  'ReportDepth',
  'SUMMARY leaves out the working, and the rows of a checklist that pass.',
  DEPTHS,
);

@Resolver(() => AuditModel)
export class ReportResolver {
  @ResolveField(() => String, {
    nullable: true,
    description: 'The path on this server from which to download a report. Null for the result of `check`.',
  })
  reportUrl(
    @Parent() { id }: AuditModel,
    @Args('format', { type: () => FormatEnum, description: 'What to write.' }) format: string,
    @Args() args: LocaleArgs,
    @Args('depth', { type: () => DepthEnum, nullable: true, description: 'FULL if left out.' }) depth?: string | null,
  ): string | null {
    return id === undefined
      ? null
      : `/audits/${id}/report?format=${format}&locale=${localeOf(args)}&depth=${depth ?? 'full'}`;
  }
}
