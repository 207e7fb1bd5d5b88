import { createHash } from 'node:crypto';
import type { ReviewedAudit, Rulebook } from '@normcheck/audit';
import type { Locale, Project } from '@normcheck/project';

export const DEPTHS = ['summary', 'full'] as const;

/** What every format is made from. */
export interface Report {
  audit: ReviewedAudit;
  project: Project;
  rulebook: Rulebook;
  inputHash: string;
  locale: Locale;
  depth: (typeof DEPTHS)[number];
}

/** Of a project's data as JSON, so that neither comments nor the file's encoding change it. */
export function inputHashOf(document: unknown): string {
  return createHash('sha256').update(JSON.stringify(document)).digest('hex');
}
