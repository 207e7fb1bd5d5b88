import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { LOCALES, quote } from '@normcheck/project';
import { DEPTHS, REPORT_FORMAT_NAMES, REPORT_FORMATS, REPORT_POLICY } from '@normcheck/reports';
import type { Response } from 'express';
import { viewerOf } from '../accounts/identify';
import { AuditStore } from '../audits/audit.store';
import type { AuditRow } from '../database/rows';
import { departureOf } from '../http/departure';
import { sendError } from '../http/errors';
import { Jobs, type Lane } from '../jobs/jobs';
import { Documents } from '../projects/documents';
import { PROJECT_FORMATS } from '../projects/project.model';
import { ProjectStore } from '../projects/project.store';
import { ReportStore } from './report.store';

const MEDIA_TYPES = {
  xlsx: REPORT_FORMATS.xlsx.mediaType,
  yaml: 'application/yaml; charset=utf-8',
  json: 'application/json; charset=utf-8',
};

/** About fifty elements. */
const MOST_FINDINGS_OF_SMALL = 5000;

const laneOfFiles = (audit: AuditRow | undefined): Lane =>
  (audit?.tallies ?? []).reduce((sum, { count }) => sum + count, 0) > MOST_FINDINGS_OF_SMALL ? 'long' : 'document';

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
    private readonly projects: ProjectStore,
    private readonly documents: Documents,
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
    const asked = { ...(await this.reports.read(audit)), format, locale, depth, suggest: suggest === 'true' };
    const content = await this.jobs.run(laneOfFiles(audit), 'report', asked, { signal: departureOf(response) });
    download(response, `audit-${audit.id}.${extension}`, mediaType, content);
  }

  @Get('revisions/:id/file')
  async file(
    @Param('id') id: string,
    @Query() query: Record<string, unknown>,
    @Res() response: Response,
  ): Promise<void> {
    const format = oneOf(response, 'format', query['format'] ?? 'yaml', PROJECT_FORMATS);
    const locale = oneOf(response, 'locale', query['locale'] ?? 'ru', LOCALES);
    if (!format || !locale) return;
    const viewer = viewerOf(response);
    const revision = viewer && (await this.projects.findRevision(id, viewer));
    if (!revision) return sendError(response, 404, 'NOT_FOUND', `there is no revision ${quote(id)}`);
    const [audit] = (await this.audits.latestOf([revision.id])).values();
    const asked = { stored: await this.documents.of(revision.id), format, locale };
    const content = await this.jobs.run(laneOfFiles(audit), 'projectFile', asked, { signal: departureOf(response) });
    download(
      response,
      `project-${revision.projectId}-revision-${revision.number}.${format}`,
      MEDIA_TYPES[format],
      content,
    );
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
