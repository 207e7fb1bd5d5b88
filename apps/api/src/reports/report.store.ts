import { Injectable } from '@nestjs/common';
import { In, MoreThan } from 'typeorm';
import { Database } from '../database/database';
import { chunksOf } from '../database/inserts';
import { FindingRow, ResultRow, type AuditRow } from '../database/rows';
import type { StoredAudit } from '../jobs/tasks/reports';
import { Documents } from '../projects/documents';

const [ROWS_PER_QUERY, RESULTS_PER_QUERY] = [2000, 100];

@Injectable()
export class ReportStore {
  constructor(
    private readonly database: Database,
    private readonly documents: Documents,
  ) {}

  /** In pieces, between which other requests are served. */
  async read(
    { id: auditId, revisionId, rulesVersion, notices, signOff, returned, objections }: AuditRow,
    element?: string,
  ): Promise<StoredAudit> {
    const [rows, resultIds] = [
      [] as string[],
      new Set(element === undefined ? objections.map(({ resultId }) => resultId) : []),
    ];
    for (let after: number | undefined = -1; after !== undefined;) {
      const where = { auditId, ordinal: MoreThan(after), ...(element !== undefined && { element }) };
      const some: FindingRow[] = await this.database.read((manager) =>
        manager.find(FindingRow, {
          select: ['id', 'ordinal', 'element', 'resultId', 'place', 'answer', 'waiver'],
          ...{ where, order: { ordinal: 'ASC' }, take: ROWS_PER_QUERY },
        }),
      );
      rows.push(JSON.stringify(some));
      for (const { resultId } of some) resultIds.add(resultId);
      after = some[ROWS_PER_QUERY - 1]?.ordinal;
    }
    const results: StoredAudit['results'] = new Map();
    for (const ids of chunksOf(resultIds, RESULTS_PER_QUERY)) {
      for (const row of await this.database.read((manager) => manager.findBy(ResultRow, { id: In(ids) })))
        results.set(row.id, row);
    }
    return {
      audit: { rulesVersion, notices, signOff, returned, objections },
      stored: await this.documents.of(revisionId),
      rows,
      results,
    };
  }
}
