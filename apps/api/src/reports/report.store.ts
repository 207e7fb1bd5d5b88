import { Inject, Injectable } from '@nestjs/common';
import type { Rulebook } from '@normcheck/audit';
import { parseProject } from '@normcheck/project';
import type { Report } from '@normcheck/reports';
import { RULEBOOK } from '../common/tokens';
import { Database } from '../database/database';
import { rowByClientId } from '../database/pages';
import { AuditRow, FindingRow, RevisionRow } from '../database/rows';

@Injectable()
export class ReportStore {
  constructor(
    private readonly database: Database,
    @Inject(RULEBOOK) private readonly rulebook: Rulebook,
  ) {}

  /** The findings are the stored ones, whatever the rules are now. */
  find(auditId: string): Promise<Omit<Report, 'locale' | 'depth'> | undefined> {
    return this.database.read(async (manager) => {
      const row = await rowByClientId(manager, AuditRow, auditId);
      if (!row) return undefined;
      const revision = await manager.findOneOrFail(RevisionRow, {
        select: { id: true, document: true, documentHash: true },
        where: { id: row.revisionId },
      });
      const findings = await manager.find(FindingRow, { where: { auditId: row.id }, order: { ordinal: 'ASC' } });
      const project = parseProject({ data: JSON.parse(revision.document) });
      return {
        audit: { ...row, project: project.name, findings: findings.map(({ content }) => content) },
        project,
        rulebook: this.rulebook,
        inputHash: revision.documentHash,
      };
    });
  }
}
