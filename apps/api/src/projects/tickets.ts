import { createHash } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Viewer } from '../accounts/viewer';
import { RevisionRow } from '../database/rows';

const RETRY_WITHIN_MS = 24 * 3_600_000;

export type Stamp = Pick<RevisionRow, 'ticket' | 'request'>;

const digestOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('base64url');

export function stampOf(ticket: string | undefined, { accountId }: Viewer, request: unknown): Stamp {
  return ticket
    ? { ticket: digestOf([accountId, ticket]), request: digestOf(request) }
    : { ticket: null, request: null };
}

/** A program may use one ticket for everything, so only the same request as its last is a retry. */
export async function storedBefore(
  manager: EntityManager,
  { ticket, request }: Stamp,
): Promise<RevisionRow | undefined> {
  const last =
    ticket === null ? null : await manager.findOne(RevisionRow, { where: { ticket }, order: { id: 'DESC' } });
  return last?.request === request && Date.now() - Date.parse(last.createdAt) < RETRY_WITHIN_MS ? last : undefined;
}
