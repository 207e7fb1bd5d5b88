import type { EntityManager } from 'typeorm';

export type DatabaseWork<T> = (manager: EntityManager) => Promise<T>;

export const OWNER_ONLY = 0o600;

/** The scope of accounts, logins and tokens. */
export const ACCOUNTS = 'accounts';

export abstract class Database {
  /** Opening it made its schema. */
  isNew = false;

  /** Sees only what is committed, and does not wait for a write. */
  abstract read<T>(work: DatabaseWork<T>): Promise<T>;

  /** All of `work` is stored, or none of it. Writes of one `scope` never overlap, whichever process makes them. */
  abstract write<T>(scope: string, work: DatabaseWork<T>): Promise<T>;

  abstract close(): Promise<void>;
}

/** TypeORM's own transaction takes SQLite's write lock too late, and loses count when a full disk rolls one back. */
export async function inTransaction<T>(manager: EntityManager, begin: string, work: DatabaseWork<T>): Promise<T> {
  await manager.query(begin);
  try {
    const result = await work(manager);
    await manager.query('COMMIT');
    return result;
  } catch (error) {
    await manager.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

/** By the codes of SQLite and of PostgreSQL. */
export function isStorageFailure(error: unknown): boolean {
  return ['SQLITE_FULL', 'SQLITE_IOERR', '53100'].includes(String((error as { code?: unknown } | undefined)?.code));
}
