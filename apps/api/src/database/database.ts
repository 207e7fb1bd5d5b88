import { Mutex } from 'async-mutex';
import type { DataSource, EntityManager } from 'typeorm';

/**
 * All access to the database, one piece of work at a time. SQLite has a single connection here, so
 * overlapping transactions would nest, and a read during one would see rows that may be rolled back.
 */
export class Database {
  private readonly queue = new Mutex();

  constructor(private readonly source: DataSource) {}

  read<T>(work: (manager: EntityManager) => Promise<T>): Promise<T> {
    return this.queue.runExclusive(() => work(this.source.manager));
  }

  /** All of `work` is stored, or none of it. */
  write<T>(work: (manager: EntityManager) => Promise<T>): Promise<T> {
    return this.queue.runExclusive(() => this.source.transaction(work));
  }

  close(): Promise<void> {
    return this.queue.runExclusive(() => this.source.destroy());
  }
}
