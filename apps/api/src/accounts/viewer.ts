import type { EntityManager, EntityTarget } from 'typeorm';
import { rowByClientId, type Restriction } from '../database/pages';

export const ROLES = ['designer', 'reviewer'] as const;
export type Role = (typeof ROLES)[number];

/** Who makes a request. On a server with no accounts it is the machine's user, who has none. */
export interface Viewer {
  name: string;
  role: Role;
  accountId: number | null;
  tokenId?: number;
}

/** Keeps a designer to the rows of their own projects, and of those shared with them. `projectId` is the column that names a row's project. */
export function ownedBy({ role, accountId }: Viewer, projectId: string): Restriction | undefined {
  return role === 'reviewer'
    ? undefined
    : [
        `${projectId} IN (SELECT id FROM project WHERE owner_id = :accountId UNION SELECT project_id FROM member WHERE account_id = :accountId)`,
        { accountId },
      ];
}

/** Another designer's row is as absent as one that never was. */
export function visibleRow<Row extends { id: number; projectId: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  id: string,
  viewer: Viewer,
): Promise<Row | undefined> {
  return rowByClientId(manager, entity, id, ownedBy(viewer, 'item.projectId'));
}
