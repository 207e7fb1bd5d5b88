import { UsageError } from '@normcheck/project';
import { Mutex } from 'async-mutex';
import { DataSource } from 'typeorm';
import { ACCOUNTS, Database, inTransaction, type DatabaseWork } from './database';
import { migrate, SCHEMA } from './schema';

const POOL_SIZE = 5;
const CONNECT_TIMEOUT_MS = 10_000;

/** Reads and logins have pools of their own, so that writers who wait for a lock cannot hold them up. */
class PostgresDatabase extends Database {
  private readonly queues = new Map<string, Mutex>();

  constructor(private readonly pools: Record<'writers' | 'readers' | 'logins', DataSource>) {
    super();
  }

  read<T>(work: DatabaseWork<T>): Promise<T> {
    return work(this.pools.readers.manager);
  }

  /** The writes of one scope wait here, so that only one of them holds a connection. */
  async write<T>(scope: string, work: DatabaseWork<T>): Promise<T> {
    const queue = this.queues.get(scope) ?? new Mutex();
    this.queues.set(scope, queue);
    try {
      return await queue.runExclusive(() => this.locked(scope, work));
    } finally {
      if (!queue.isLocked() && this.queues.get(scope) === queue) this.queues.delete(scope);
    }
  }

  private async locked<T>(scope: string, work: DatabaseWork<T>): Promise<T> {
    const runner = this.pools[scope === ACCOUNTS ? 'logins' : 'writers'].createQueryRunner();
    try {
      // At a stricter level, which a database may have as its default, the work would not see what it waited for.
      return await inTransaction(runner.manager, 'BEGIN ISOLATION LEVEL READ COMMITTED', async (manager) => {
        await manager.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [`normcheck ${scope}`]);
        return work(manager);
      });
    } finally {
      await runner.release();
    }
  }

  async close(): Promise<void> {
    await Promise.all(Object.values(this.pools).flatMap((pool) => (pool.isInitialized ? [pool.destroy()] : [])));
  }
}

export async function openPostgres(url: string, name: string): Promise<Database> {
  const pool = (poolSize: number, connectTimeoutMS?: number): DataSource =>
    new DataSource({
      ...{
        type: 'postgres',
        applicationName: 'normcheck',
        poolSize,
        connectTimeoutMS,
        installExtensions: false,
        ...SCHEMA,
      },
      // The driver reads all of the address, where TypeORM would drop its parameters.
      extra: { connectionString: url },
      // An idle connection that is lost is replaced; a busy one fails its own request.
      poolErrorHandler: () => undefined,
    });
  const [writers, readers, logins] = [pool(POOL_SIZE), pool(POOL_SIZE, CONNECT_TIMEOUT_MS), pool(1)];
  const database = new PostgresDatabase({ writers, readers, logins });
  try {
    await readers.initialize();
    await writers.initialize();
    await logins.initialize();
    const [setting] = await readers.query<{ server_encoding: string }[]>('SHOW server_encoding');
    if (!['UTF8', 'SQL_ASCII'].includes(setting?.server_encoding ?? ''))
      throw new UsageError(`база ${name} должна быть в кодировке UTF8`, `the database ${name} must be encoded in UTF8`);
    // Two servers may start at once.
    database.isNew = await database.write('migrations', () => migrate(writers, name));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
