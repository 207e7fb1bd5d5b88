import type { EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { insertOne } from '../database/inserts';
import { EventRow, type AuditRow } from '../database/rows';

export const ACTIONS = [
  'submitted',
  'audited-again',
  'answered',
  'waived',
  'withdrawn',
  'commented',
  'signed-off',
  'returned',
  'closed',
  'renamed',
  'archived',
  'restored',
  'shared',
  'unshared',
  'handed-over',
] as const;
export type Action = (typeof ACTIONS)[number];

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
