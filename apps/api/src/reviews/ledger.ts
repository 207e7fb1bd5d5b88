import { decisionsOn, isObjection, isSameBasis, UNDECIDED, type Decisions } from '@normcheck/audit';
import { distinctBy, groupBy, type Renames } from '@normcheck/project';
import { In, type EntityManager } from 'typeorm';
import type { FindingColumns } from '../audits/packing';
import { chunksOf, insertMany, insertOne } from '../database/inserts';
import { DecisionRow, type AuditRow, type FindingRow } from '../database/rows';

export interface FindingKey {
  element: string;
  rule: string;
}

const IDS_PER_STATEMENT = 1000;

export const keyOf = ({ rule, element }: FindingKey): string => `${rule} ${element}`;

/** Where the element of a decision is now: under its new id, or back under one that it had. */
function whereNow({ element, formerIds }: DecisionRow, renames: Renames, present: ReadonlySet<string>): string {
  return renames.get(element) ?? [element, ...formerIds].find((id) => present.has(id)) ?? element;
}

/** Some of the decisions that a project keeps, read inside a transaction. */
export class Ledger {
  private readonly byKey: Map<string, DecisionRow[]>;

  private constructor(
    private readonly manager: EntityManager,
    private readonly projectId: number,
    kept: readonly DecisionRow[],
  ) {
    this.byKey = new Map(groupBy(kept, keyOf).map((alike) => [keyOf(alike[0]), alike]));
  }

  static async ofRule(manager: EntityManager, { projectId }: AuditRow, rule: string): Promise<Ledger> {
    return new Ledger(
      manager,
      projectId,
      await manager.find(DecisionRow, { where: { projectId, rule }, order: { id: 'ASC' } }),
    );
  }

  /** All of them, moved to the elements of a new revision. */
  static async carriedTo(
    manager: EntityManager,
    projectId: number,
    elements: readonly string[],
    renames: Renames,
  ): Promise<Ledger> {
    const [kept, present] = [
      await manager.find(DecisionRow, { where: { projectId }, order: { id: 'ASC' } }),
      new Set(elements),
    ];
    for (const row of kept) {
      const element = whereNow(row, renames, present);
      if (element === row.element) continue;
      const moved = { element, formerIds: [row.element, ...row.formerIds].filter((id) => id !== element) };
      await manager.update(DecisionRow, row.id, moved);
      Object.assign(row, moved);
    }
    return new Ledger(manager, projectId, kept);
  }

  on(key: FindingKey): readonly DecisionRow[] {
    return this.byKey.get(keyOf(key)) ?? [];
  }

  shownBy(finding: FindingColumns): Decisions {
    return this.byKey.size === 0 ? UNDECIDED : decisionsOn(finding, this.on(finding));
  }

  /**
   * Where a new audit has the very inputs of a decision, a closed "fail" opens again.
   * A decision from a database of version 2 then stops resting on the whole element.
   */
  async meet(findings: Iterable<FindingColumns>): Promise<void> {
    if (this.byKey.size === 0) return;
    for (const finding of findings) {
      for (const row of finding.basis === null ? [] : this.on(finding)) {
        const met = { basis: finding.basis, isOpen: isObjection(row) };
        const isNews = met.isOpen !== row.isOpen || met.basis?.length !== row.basis?.length;
        if (!isNews || !isSameBasis(row.basis, met.basis)) continue;
        await this.manager.update(DecisionRow, row.id, met);
        Object.assign(row, met);
      }
    }
  }

  /** A new element with the inputs that a reviewer failed on another waits for a reviewer too. It is stale: nobody has seen it. */
  async extendTo(findings: Iterable<FindingColumns>, isNew: (element: string) => Promise<boolean>): Promise<void> {
    const failed = groupBy([...this.byKey.values()].flat().filter(isObjection), ({ rule }) => rule);
    const byRule = new Map(
      failed.map((alike) => [alike[0].rule, distinctBy(alike, ({ basis }) => basis?.split(' ')[0] ?? '')]),
    );
    for (const { element, rule, basis, isQuestion } of byRule.size > 0 ? findings : []) {
      const like = isQuestion && byRule.get(rule)?.find((row) => isSameBasis(row.basis, basis));
      if (!like || this.on({ element, rule }).length > 0 || !(await isNew(element))) continue;
      const { projectId, answer, auditId, resultId, place } = like;
      const copy = await insertOne(this.manager, DecisionRow, {
        ...{ projectId, element, rule, answer, auditId, resultId, place },
        ...{ formerIds: [], basis: null, waiver: null, isOpen: true, closedOn: null },
      });
      this.byKey.set(keyOf(copy), [copy]);
    }
  }

  /** It replaces what was decided on the same inputs, and on a question it closes a "fail". A "fail" replaces all. */
  async record(findings: readonly FindingRow[], decisions: Decisions): Promise<void> {
    const earlier = findings.flatMap((finding) => this.on(finding).map((row) => ({ row, finding })));
    const isByReviewer = (decisions.waiver ?? decisions.answer)?.byReviewer;
    const isReplaced = ({ row, finding }: (typeof earlier)[number]): boolean =>
      isSameBasis(row.basis, finding.basis) || (isObjection(decisions) && !isObjection(row));
    await this.forget(earlier.filter(isReplaced).map(({ row }) => row));
    await this.close(
      earlier.flatMap(({ row, finding }) =>
        isByReviewer && finding.isQuestion && isObjection(row) ? [[row, finding.basis]] : [],
      ),
    );
    const rows = findings.map(({ element, rule, basis, auditId, resultId, place }) => ({
      ...{ projectId: this.projectId, element, rule, basis, auditId, resultId, place, ...decisions },
      formerIds: this.on({ element, rule }).at(-1)?.formerIds ?? [],
      isOpen: isObjection(decisions),
      closedOn: null,
    }));
    await insertMany(this.manager, DecisionRow, rows);
  }

  /** Each with the basis that its finding has now. One on other inputs is kept, in case those come back. */
  async close(open: readonly [DecisionRow, basisNow: string | null][]): Promise<void> {
    await this.forget(open.filter(([row, basis]) => isSameBasis(row.basis, basis)).map(([row]) => row));
    for (const alike of groupBy(open, ([, basis]) => basis ?? ''))
      for (const some of chunksOf(alike, IDS_PER_STATEMENT))
        await this.manager.update(
          DecisionRow,
          { id: In(some.map(([{ id }]) => id)) },
          { isOpen: false, closedOn: alike[0][1] },
        );
  }

  /** A "fail" that was waived is open again. */
  async dropWaivers(key: FindingKey): Promise<void> {
    const waived = this.on(key).filter(({ waiver }) => waiver);
    await this.forget(waived.filter(({ answer }) => !answer));
    for (const { id, answer } of waived)
      if (answer)
        await this.manager.update(DecisionRow, id, {
          waiver: null,
          isOpen: isObjection({ answer, waiver: null }),
        });
  }

  async forget(rows: readonly DecisionRow[]): Promise<void> {
    for (const some of chunksOf(rows, IDS_PER_STATEMENT))
      await this.manager.delete(DecisionRow, { id: In(some.map(({ id }) => id)) });
  }
}
