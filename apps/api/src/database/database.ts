import { Mutex } from 'async-mutex';
import type { DataSource, EntityManager } from 'typeorm';

export type DatabaseWork<T> = (manager: EntityManager) => Promise<T>;

export abstract class Database {
  /** Sees only what is committed, and does not wait for a write. */
  abstract read<T>(work: DatabaseWork<T>): Promise<T>;
  /** All of `work` is stored, or none of it. Writes of one `scope` never overlap, whichever process makes them. */
  abstract write<T>(scope: string, work: DatabaseWork<T>): Promise<T>;
  abstract close(): Promise<void>;
}

/** A connection takes one piece of work at a time, and there is one writer whatever the scope. */
export class SqliteDatabase implements Database {
  private readonly writes = new Mutex();
  private readonly reads: Mutex;

  constructor(
    private readonly writer: DataSource,
    private readonly reader: DataSource,
  ) {
    this.reads = reader === writer ? this.writes : new Mutex();
  }

  read<T>(work: DatabaseWork<T>): Promise<T> {
    return this.reads.runExclusive(() => work(this.reader.manager));
  }

  // TypeORM's own transaction takes the write lock too late, and loses count when a full disk rolls one back.
  write<T>(_scope: string, work: DatabaseWork<T>): Promise<T> {
    return this.writes.runExclusive(async () => {
      await this.writer.query('BEGIN IMMEDIATE');
      try {
        const result = await work(this.writer.manager);
        await this.writer.query('COMMIT');
        return result;
      } catch (error) {
        await this.writer.query('ROLLBACK').catch(() => undefined);
        throw error;
      }
    });
  }

  async close(): Promise<void> {
    if (this.reader !== this.writer) await this.reads.runExclusive(() => this.reader.destroy());
    await this.writes.runExclusive(() => this.writer.destroy());
  }
}
