import { Injectable } from '@nestjs/common';
import type { Renames } from '@normcheck/project';
import type { SelectQueryBuilder } from 'typeorm';
import { mapPage, pageOf, type Page, type Window } from '../common/windows';
import { Database } from '../database/database';
import { rowsById } from '../database/pages';
import { FindingRow, type AuditRow } from '../database/rows';

const IS_SAME =
  "other.status = own.status AND (own.status <> 'fail' OR COALESCE(other.basis, '') = COALESCE(own.basis, '?'))";

/** Of a finding that does not pass, in the earlier audit or the later: what its counterpart in the other is. */
const CHANGES = {
  fixed: { own: 'before', other: "other.status = 'pass'" },
  dropped: { own: 'before', other: 'other.id IS NULL' },
  new: { own: 'after', other: "(other.id IS NULL OR other.status = 'pass')" },
  changed: { own: 'after', other: `other.status <> 'pass' AND NOT (${IS_SAME})` },
  unchanged: { own: 'after', other: IS_SAME },
};
export type Change = keyof typeof CHANGES;
export const CHANGE_NAMES = Object.keys(CHANGES);

export type AuditPair = Record<'before' | 'after', AuditRow>;
export type FindingPair = Partial<Record<'before' | 'after', FindingRow>>;

@Injectable()
export class ChangeStore {
  constructor(private readonly database: Database) {}

  findings({ before, after }: AuditPair, renames: Renames, change: Change, window: Window): Promise<Page<FindingPair>> {
    const isEarlier = CHANGES[change].own === 'before';
    const [ownAudit, otherAudit] = isEarlier ? [before.id, after.id] : [after.id, before.id];
    const otherIds = JSON.stringify(
      Object.fromEntries([...renames].map(([old, now]) => (isEarlier ? [old, now] : [now, old]))),
    );
    return this.database.read(async (manager) => {
      // SQLite indexes the pairs only if it cannot fold them into the join, which DISTINCT sees to.
      const pairsOfIds =
        manager.connection.options.type === 'postgres'
          ? 'json_each_text(CAST(:otherIds AS json))'
          : 'json_each(:otherIds)';
      const matching = (): SelectQueryBuilder<FindingRow> =>
        manager
          .createQueryBuilder(FindingRow, 'own')
          .leftJoin(`(SELECT DISTINCT key, value FROM ${pairsOfIds})`, 'renamed', 'renamed.key = own.element', {
            otherIds,
          })
          .leftJoin(
            FindingRow,
            'other',
            'other.auditId = :otherAudit AND other.element = COALESCE(renamed.value, own.element) AND other.rule = own.rule',
          )
          .where(`own.auditId = :ownAudit AND own.status <> 'pass' AND ${CHANGES[change].other}`, {
            ownAudit,
            otherAudit,
          });
      const counted = await matching().select('COUNT(*)', 'total').getRawOne<{ total: number | string }>();
      const pairs = await matching()
        .select('own.id', 'own')
        .addSelect('other.id', 'other')
        .addSelect('own.ordinal', 'ordinal')
        .andWhere('own.ordinal > :after', { after: window.after ?? -1 })
        .orderBy('own.ordinal')
        .limit(window.size + 1)
        .getRawMany<{ own: number; other: number | null; ordinal: number }>();
      const rows = await rowsById(
        manager,
        FindingRow,
        pairs.flatMap(({ own, other }) => [own, other ?? own]),
      );
      return mapPage(
        pageOf(pairs, Number(counted?.total), window, ({ ordinal }) => ordinal),
        (pair) => {
          const [own, other] = [rows.get(pair.own), rows.get(pair.other ?? 0)];
          return isEarlier ? { before: own, after: other } : { before: other, after: own };
        },
      );
    });
  }
}
