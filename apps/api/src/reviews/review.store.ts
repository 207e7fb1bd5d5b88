import { Injectable } from '@nestjs/common';
import { LessThanOrEqual } from 'typeorm';
import { mapPage, pageOfWindow, type Page, type Window } from '../common/windows';
import { Database } from '../database/database';
import { childPages, rowsById, type ChildList } from '../database/pages';
import { EventRow, FindingRow, type AuditRow } from '../database/rows';
import { OPEN_STATES } from './progress';
import type { EventArgs, RuleProgressModel } from './review.model';

export type RuleProgress = RuleProgressModel & { first: FindingRow };

@Injectable()
export class ReviewStore {
  constructor(private readonly database: Database) {}

  progressByRule(auditId: number, questionsOnly: boolean, window: Window): Promise<Page<RuleProgress>> {
    const countOf = (condition: string): string => `SUM(CASE WHEN ${condition} THEN 1 ELSE 0 END)`;
    return this.database.read(async (manager) => {
      const counts = await manager
        .createQueryBuilder(FindingRow, 'finding')
        .select('MIN(finding.id)', 'first')
        .addSelect('COUNT(*)', 'total')
        .addSelect(countOf('finding.state IN (:...open)'), 'open')
        .addSelect(countOf("finding.state = 'manual'"), 'unanswered')
        .addSelect(countOf('finding.isStale'), 'stale')
        .where({ auditId, ...(questionsOnly && { isQuestion: true }) })
        .setParameters({ open: OPEN_STATES })
        .groupBy('finding.rule')
        .orderBy('MIN(finding.clauseOrdinal)')
        .getRawMany<Record<keyof RuleProgress, number>>();
      const page = pageOfWindow(counts, window);
      const firsts = await rowsById(
        manager,
        FindingRow,
        page.nodes.map(({ first }) => first),
      );
      return mapPage(page, ({ first, total, open, unanswered, stale }) => ({
        first: firsts.get(first) as FindingRow,
        ...{ total: Number(total), open: Number(open), unanswered: Number(unanswered), stale: Number(stale) },
      }));
    });
  }

  async events(
    { id, projectId }: AuditRow,
    { element, rule }: EventArgs,
    window: Window,
  ): Promise<Page<EventRow> | undefined> {
    const where = [{ auditId: LessThanOrEqual(id), ...(element && { element }), ...(rule && { rule }) }];
    const list: ChildList<EventRow> = { entity: EventRow, parent: 'projectId', sortKey: 'id', order: 'DESC', where };
    return (await this.database.read((manager) => childPages(manager, list, [projectId], window))).get(projectId);
  }
}
