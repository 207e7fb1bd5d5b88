import type { EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { insertOne } from '../database/inserts';
import { EventRow, type AuditRow } from '../database/rows';
import type { Action } from './action-names';

export interface Details {
  rule?: string | null;
  elements?: readonly string[];
  answer?: string;
  text?: string;
}

/** Runs in the transaction of the action itself. */
export function logAction(
  manager: EntityManager,
  { id: auditId, projectId }: AuditRow,
  action: Action,
  { name: by }: Pick<Viewer, 'name'>,
  { rule, elements = [], answer, text }: Details = {},
): Promise<EventRow> {
  const element = elements.length === 1 ? elements[0] : undefined;
  return insertOne(manager, EventRow, {
    ...{ projectId, auditId, action, by, at: new Date().toISOString(), elements },
    ...{ rule: rule ?? null, element: element ?? null, answer: answer ?? null, text: text ?? null },
  });
}
