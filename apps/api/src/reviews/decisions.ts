import { Injectable } from '@nestjs/common';
import { needsReviewer, stateOf, WAIVABLE, type Decision, type Decisions } from '@normcheck/audit';
import { groupBy, quote, text } from '@normcheck/project';
import { In, type EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { AuditStore } from '../audits/audit.store';
import { notFound, refusal } from '../common/errors';
import { Database } from '../database/database';
import { chunksOf } from '../database/inserts';
import { AuditRow, FindingRow, type EventRow } from '../database/rows';
import { projectToChange } from '../projects/project.store';
import { logAction } from './actions';
import { retally, reviewColumns } from './finding-states';
import { Ledger, type FindingKey } from './ledger';
import { countsOf, verdictOfReview } from './progress';

/** Who acts, and in the review of which audit. */
export interface Acting {
  auditId: string;
  viewer: Viewer;
}

const conflict = (ru: string, en: string): Error => refusal('CONFLICT', text(ru, en));

async function findingAt(
  manager: EntityManager,
  { id: auditId }: AuditRow,
  { element, rule }: FindingKey,
): Promise<FindingRow> {
  const row = await manager.findOneBy(FindingRow, { auditId, element, rule });
  if (row) return row;
  throw notFound('rule', 'finding', `${element} ${rule}`);
}

function decisionOf({ by, at, text: words, answer }: EventRow, { role }: Viewer): Decision {
  return {
    by,
    at,
    text: words ?? undefined,
    answer: (answer ?? undefined) as Decision['answer'],
    byReviewer: role === 'reviewer',
    isStale: false,
  };
}

async function decide(manager: EntityManager, rows: readonly FindingRow[], decisions: Decisions): Promise<void> {
  for (const alike of groupBy(rows, ({ status }) => status)) {
    for (const some of chunksOf(alike, 1000))
      await manager.update(FindingRow, { id: In(some.map(({ id }) => id)) }, reviewColumns(alike[0].status, decisions));
  }
}

/** With no elements named, those that still wait for an answer. */
async function questionsOf(
  manager: EntityManager,
  audit: AuditRow,
  rule: string,
  elements?: readonly string[] | null,
): Promise<FindingRow[]> {
  const questions = await manager.find(FindingRow, {
    where: { auditId: audit.id, rule, isQuestion: true },
    order: { ordinal: 'ASC' },
  });
  const byElement = new Map(questions.map((row) => [row.element, row]));
  const chosen = elements
    ? [...new Set(elements)]
    : questions.flatMap(({ state, element }) => (state === 'manual' ? [element] : []));
  if (chosen.length === 0)
    throw conflict(`по правилу ${quote(rule)} нет открытых вопросов`, `the rule ${quote(rule)} has no open question`);
  return chosen.map((element) => {
    const row = byElement.get(element);
    if (row) return row;
    throw conflict(
      `${quote(element)}: по правилу ${quote(rule)} нет вопроса; результат расчёта ответом не меняют`,
      `${quote(element)} has no question under ${quote(rule)}; an answer never changes a calculated result`,
    );
  });
}

/** A "fail" stays the reviewer's even when it is stale. */
const isReviewers = ({ answer, waiver }: FindingRow): boolean =>
  [answer, waiver].some((each) => each?.byReviewer && (!each.isStale || each.answer === 'fail'));

/** Makes a finding show what the project now keeps on it. */
async function refreshed(manager: EntityManager, audit: AuditRow, key: FindingKey): Promise<AuditRow> {
  const row = await manager.findOneBy(FindingRow, { auditId: audit.id, ...key });
  if (row) await decide(manager, [row], (await Ledger.ofRule(manager, audit, key.rule)).shownBy(row));
  return retally(manager, audit);
}

/** Everything that changes a review. Each action is logged in the transaction that makes it. */
@Injectable()
export class ReviewActions {
  constructor(
    private readonly database: Database,
    private readonly audits: AuditStore,
  ) {}

  answer(
    acting: Acting,
    rule: string,
    elements: readonly string[] | null | undefined,
    answer: 'pass' | 'fail',
    comment?: string,
  ): Promise<AuditRow> {
    return this.act(acting, async (manager, audit) => {
      const asked = await questionsOf(manager, audit, rule, elements);
      const ledger = await Ledger.ofRule(manager, audit, rule);
      const isBarred = (row: FindingRow): boolean =>
        acting.viewer.role !== 'reviewer' &&
        (isReviewers(row) || ledger.on(row).some((kept) => needsReviewer(kept, row.basis)));
      // An answer for all that wait leaves out those that wait for a reviewer.
      const rows = elements ? asked : asked.filter((row) => !isBarred(row));
      if (rows.length === 0 || rows.some(isBarred))
        throw refusal(
          'FORBIDDEN',
          text('решение эксперта меняет только эксперт', "only a reviewer may change a reviewer's decision"),
        );
      const details = { rule, elements: rows.map(({ element }) => element), answer, text: comment };
      const event = await logAction(manager, audit, 'answered', acting.viewer, details);
      const decisions = { answer: decisionOf(event, acting.viewer), waiver: null };
      await ledger.record(rows, decisions);
      await decide(manager, rows, decisions);
      return retally(manager, audit);
    });
  }

  waive(acting: Acting, key: FindingKey, reason: string): Promise<AuditRow> {
    return this.act(acting, async (manager, audit) => {
      const row = await findingAt(manager, audit, key);
      if (
        row.answer?.answer !== 'fail' &&
        !WAIVABLE.includes(stateOf(row.status, { answer: row.answer, waiver: null }))
      )
        throw conflict(
          'согласовать можно нарушение, нехватку данных или ошибку; на вопрос чек-листа сначала отвечают',
          'only a failure, missing data or an error can be waived; a checklist question is answered first',
        );
      const event = await logAction(manager, audit, 'waived', acting.viewer, {
        rule: key.rule,
        elements: [key.element],
        text: reason,
      });
      // A stale "fail" is kept under the waiver, so that withdrawing the waiver opens it again.
      const answer =
        row.answer && (!row.answer.isStale || row.answer.answer === 'fail') ? { ...row.answer, isStale: false } : null;
      const decisions = { answer, waiver: decisionOf(event, acting.viewer) };
      await (await Ledger.ofRule(manager, audit, key.rule)).record([row], decisions);
      await decide(manager, [row], decisions);
      return retally(manager, audit);
    });
  }

  /** Takes back the waiver if there is one, else the answer. */
  withdraw(acting: Acting, key: FindingKey): Promise<AuditRow> {
    return this.act(acting, async (manager, audit) => {
      const ledger = await Ledger.ofRule(manager, audit, key.rule);
      const isObjected = ledger.on(key).some((kept) => kept.isOpen);
      const row = isObjected
        ? await manager.findOneBy(FindingRow, { auditId: audit.id, ...key })
        : await findingAt(manager, audit, key);
      if (!isObjected && !row?.answer && !row?.waiver)
        throw conflict('по этому пункту нет ни ответа, ни согласования', 'the finding has no answer and no waiver');
      await logAction(manager, audit, 'withdrawn', acting.viewer, { rule: key.rule, elements: [key.element] });
      await (row?.waiver ? ledger.dropWaivers(key) : ledger.forget(ledger.on(key)));
      return refreshed(manager, audit, key);
    });
  }

  closeObjection(acting: Acting, key: FindingKey, reason: string): Promise<AuditRow> {
    return this.act(acting, async (manager, audit) => {
      const ledger = await Ledger.ofRule(manager, audit, key.rule);
      const row = await manager.findOneBy(FindingRow, { auditId: audit.id, ...key });
      const open = ledger.on(key).filter((kept) => (row?.isQuestion ? needsReviewer(kept, row.basis) : kept.isOpen));
      if (open.length === 0)
        throw conflict('по этому пункту нет открытого замечания эксперта', 'no reviewer\'s "fail" is open there');
      await logAction(manager, audit, 'closed', acting.viewer, {
        rule: key.rule,
        elements: [key.element],
        text: reason,
      });
      await ledger.close(open.map((kept) => [kept, row?.basis ?? null]));
      return refreshed(manager, audit, key);
    });
  }

  comment(acting: Acting, words: string, element?: string | null, rule?: string | null): Promise<EventRow> {
    return this.act(acting, async (manager, audit) => {
      const about = { auditId: audit.id, ...(element && { element }), ...(rule && { rule }) };
      if ((element || rule) && !(await manager.existsBy(FindingRow, about)))
        throw notFound(rule ? 'rule' : 'element', 'finding', [element, rule].join(' ').trim());
      return logAction(manager, audit, 'commented', acting.viewer, {
        rule,
        elements: element ? [element] : [],
        text: words,
      });
    });
  }

  async signOff(acting: Acting, comment?: string): Promise<AuditRow> {
    // Counted anew, and kept even if it is refused: an upgraded database may hold objections that no review shows yet.
    await this.act(acting, retally);
    return this.act(acting, async (manager, audit) => {
      const { open } = countsOf(audit);
      if (open > 0) throw conflict(`открытых обязательных пунктов: ${open}`, `mandatory findings still open: ${open}`);
      if (!verdictOfReview(audit).startsWith('compliant'))
        throw conflict('часть проекта не проверена', 'a part of the project was not checked');
      const { by, at } = await logAction(manager, audit, 'signed-off', acting.viewer, { text: comment });
      const signOff = { by, at, text: comment };
      await manager.update(AuditRow, audit.id, { signOff });
      return { ...audit, signOff };
    });
  }

  sendBack(acting: Acting, reason: string): Promise<AuditRow> {
    return this.act(acting, async (manager, audit) => {
      const { by, at } = await logAction(manager, audit, 'returned', acting.viewer, { text: reason });
      const returned = { by, at, text: reason };
      await manager.update(AuditRow, audit.id, { returned });
      return retally(manager, { ...audit, returned });
    });
  }

  private async act<T>(
    { auditId, viewer }: Acting,
    action: (manager: EntityManager, audit: AuditRow) => Promise<T>,
  ): Promise<T> {
    const seen = await this.audits.find(auditId, viewer);
    if (!seen) throw notFound('auditId', 'audit', auditId);
    return this.database.write(`project ${seen.projectId}`, async (manager) => {
      await projectToChange(manager, seen.projectId, viewer);
      const audit = await manager.findOneByOrFail(AuditRow, { id: seen.id });
      if (audit.returned)
        throw conflict(
          'редакция возвращена на доработку; нужна новая',
          'the revision was returned; a new one is needed',
        );
      if (audit.signOff)
        throw conflict('заключение подписано и больше не меняется', 'the review is signed off, and cannot change');
      if (!audit.isCurrent) throw conflict('у проекта есть более новая проверка', 'the project has a newer audit');
      return action(manager, audit);
    });
  }
}
