import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Finding } from '@normcheck/audit';
import { In } from 'typeorm';
import type { Batches } from '../common/batches';
import type { Page } from '../common/windows';
import { Database } from '../database/database';
import { chunksOf } from '../database/inserts';
import { ResultRow, type FindingRow } from '../database/rows';
import type { AdvisedProject } from '../jobs/tasks/advice';
import { bareFinding, findingWorking, unpackLines } from './packing';
import type { BareFinding, FindingColumns, FindingWorking, PackedAudit } from './packing';

/** The project that a finding is of. `key` tells apart those of one request. */
export type Origin = { auditId: number } | { key: string; project: AdvisedProject };

/** The working is most of a finding, and is unpacked only if the query asks for it. */
export type ServedFinding = BareFinding & { origin: Origin; working: () => FindingWorking | Promise<FindingWorking> };

export type CheckedAudit = PackedAudit & { origin: Origin };

export const unstored = (project: AdvisedProject): Origin => ({ key: randomUUID(), project });

export const served = (finding: Finding, origin: Origin): ServedFinding => ({
  ...finding,
  origin,
  working: () => finding,
});

/** For the findings of one page, which come element by element. */
export function unpacker({ results, origin }: CheckedAudit): (columns: FindingColumns) => ServedFinding {
  const last = { findings: { resultId: -1, lines: [''] }, workings: { resultId: -1, lines: [''] } };
  const line = (part: keyof typeof last, { resultId, place }: FindingColumns): string | undefined => {
    if (last[part].resultId !== resultId)
      last[part] = { resultId, lines: unpackLines(results[resultId]?.[part] ?? '') };
    return last[part].lines[place];
  };
  return (columns) => ({
    ...bareFinding(line('findings', columns), columns.element),
    origin,
    working: () => findingWorking(line('workings', columns)),
  });
}

const RESULTS_PER_QUERY = 100;

@Injectable()
export class StoredFindings {
  constructor(private readonly database: Database) {}

  async of(
    { auditId, resultId, place, element }: Pick<FindingRow, 'auditId' | 'resultId' | 'place' | 'element'>,
    batches: Batches,
  ): Promise<ServedFinding> {
    const line = (part: 'findings' | 'workings'): Promise<string> =>
      batches.load<string, string>(part, `${resultId}/${place}`, (keys) => this.lines(part, keys));
    return {
      ...bareFinding(await line('findings'), element),
      origin: { auditId },
      working: async () => findingWorking(await line('workings')),
    };
  }

  async page(page: Page<FindingRow>, batches: Batches): Promise<Page<ServedFinding>> {
    return { ...page, nodes: await Promise.all(page.nodes.map((row) => this.of(row, batches))) };
  }

  private async lines(part: 'findings' | 'workings', keys: readonly string[]): Promise<Map<string, string>> {
    const [wanted, found] = [new Set(keys), new Map<string, string>()];
    for (const ids of chunksOf(new Set(keys.map((key) => parseInt(key))), RESULTS_PER_QUERY)) {
      const rows = await this.database.read((manager) =>
        manager.find(ResultRow, { select: ['id', part], where: { id: In(ids) } }),
      );
      for (const row of rows) {
        for (const [place, line] of unpackLines(row[part]).entries()) {
          if (wanted.has(`${row.id}/${place}`)) found.set(`${row.id}/${place}`, line);
        }
      }
    }
    return found;
  }
}
