import { Mutex } from 'async-mutex';
import { DataSource } from 'typeorm';
import { inTransaction, type Database, type DatabaseWork } from './database';
import { migrate, SCHEMA } from './schema';

/** Another process, such as `normcheck user`, may have to wait while a tower is stored. */
const BUSY_TIMEOUT_MS = 120_000;

/** A connection takes one piece of work at a time, and there is one writer whatever the scope. */
class SqliteDatabase implements Database {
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

  write<T>(_scope: string, work: DatabaseWork<T>): Promise<T> {
    return this.writes.runExclusive(() => inTransaction(this.writer.manager, 'BEGIN IMMEDIATE', work));
  }

  async close(): Promise<void> {
    if (this.reader !== this.writer) await this.reads.runExclusive(() => this.reader.destroy());
    await this.writes.runExclusive(() => this.writer.destroy());
  }
}

export async function openSqlite(path: string): Promise<Database> {
  const writer = await new DataSource({
    type: 'sqlite',
    database: path,
    enableWAL: true,
    busyTimeout: BUSY_TIMEOUT_MS,
    ...SCHEMA,
  }).initialize();
  try {
    // What is acknowledged must outlast a loss of power too.
    await writer.query('PRAGMA synchronous = FULL');
    await migrate(writer, path);
    return new SqliteDatabase(writer, path === ':memory:' ? writer : await new DataSource(writer.options).initialize());
  } catch (error) {
    await writer.destroy();
    throw error;
  }
}
