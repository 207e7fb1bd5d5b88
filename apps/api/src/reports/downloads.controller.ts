import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { LOCALES, quote } from '@normcheck/project';
import { DEPTHS, REPORT_FORMAT_NAMES, REPORT_FORMATS, REPORT_POLICY } from '@normcheck/reports';
import type { Response } from 'express';
import { viewerOf } from '../accounts/identify';
import { AuditStore } from '../audits/audit.store';
import { sendError } from '../http/errors';
import { Jobs } from '../jobs/jobs';
import { ReportStore } from './report.store';

/** Undefined, with the error sent, for a value that is not allowed. */
function oneOf<T extends string>(
  response: Response,
  name: string,
  value: unknown,
  allowed: readonly T[],
): T | undefined {
  const found = allowed.find((each) => each === value);
  if (!found && !response.headersSent)
    sendError(response, 400, 'BAD_USER_INPUT', `${name}: ${quote(value)} is not one of ${allowed.join(', ')}`);
  return found;
}

/** The name holds no text of a user's, so none reaches a header. */
function download(response: Response, name: string, mediaType: string, content: string | Uint8Array): void {
  response
    .attachment(name)
    .set({
      'content-type': mediaType,
      'content-security-policy': REPORT_POLICY,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    })
    .send(typeof content === 'string' ? content : Buffer.from(content));
}

@Controller()
export class DownloadsController {
  constructor(
    private readonly audits: AuditStore,
    private readonly reports: ReportStore,
    private readonly jobs: Jobs,
  ) {}

  @Get('audits/:id/report')
  async report(
    @Param('id') id: string,
    @Query() query: Record<string, unknown>,
    @Res() response: Response,
  ): Promise<void> {
    const format = oneOf(response, 'format', query['format'] ?? 'html', REPORT_FORMAT_NAMES);
    const locale = oneOf(response, 'locale', query['locale'] ?? 'ru', LOCALES);
    const depth = oneOf(response, 'depth', query['depth'] ?? 'full', DEPTHS);
    const suggest = oneOf(response, 'suggest', query['suggest'] ?? 'false', ['true', 'false']);
    if (!format || !locale || !depth || !suggest) return;
    const viewer = viewerOf(response);
    const audit = viewer && (await this.audits.find(id, viewer));
    if (!audit) return sendError(response, 404, 'NOT_FOUND', `there is no audit ${quote(id)}`);
    const { extension, mediaType } = REPORT_FORMATS[format];
    const content = await this.jobs.run('long', 'report', {
      ...(await this.reports.read(audit)),
      format,
      locale,
      depth,
      suggest: suggest === 'true',
    });
    download(response, `audit-${audit.id}.${extension}`, mediaType, content);
  }

  @Get('template.xlsx')
  async template(@Query() query: Record<string, unknown>, @Res() response: Response): Promise<void> {
    const locale = oneOf(response, 'locale', query['locale'] ?? 'ru', LOCALES);
    if (locale)
      download(
        response,
        'project.xlsx',
        REPORT_FORMATS.xlsx.mediaType,
        await this.jobs.run('quick', 'template', locale),
      );
  }
}
