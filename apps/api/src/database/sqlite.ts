import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { Mutex } from 'async-mutex';
import { DataSource } from 'typeorm';
import { Database, inTransaction, OWNER_ONLY, type DatabaseWork } from './database';
import { migrate, SCHEMA } from './schema';

/** Another process, such as `normcheck user`, may have to wait while a tower is stored. */
const BUSY_TIMEOUT_MS = 120_000;

/** A connection takes one piece of work at a time, and there is one writer whatever the scope. */
class SqliteDatabase extends Database {
  private readonly writes = new Mutex();
  private readonly reads: Mutex;

  constructor(
    private readonly writer: DataSource,
    private readonly reader: DataSource,
  ) {
    super();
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

/** It holds password hashes and every design. SQLite gives its other files the mode of this one. */
function createPrivately(path: string): void {
  if (path === ':memory:' || existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  closeSync(openSync(path, 'a', OWNER_ONLY));
}

export async function openSqlite(path: string): Promise<Database> {
  createPrivately(path);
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
    const isNew = await migrate(writer, path);
    const reader = path === ':memory:' ? writer : await new DataSource(writer.options).initialize();
    return Object.assign(new SqliteDatabase(writer, reader), { isNew });
  } catch (error) {
    await writer.destroy();
    throw error;
  }
}
