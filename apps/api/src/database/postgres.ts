import { UsageError } from '@normcheck/project';
import { DataSource } from 'typeorm';
import { inTransaction, type Database, type DatabaseWork } from './database';
import { migrate, SCHEMA } from './schema';

const POOL_SIZE = 5;
const CONNECT_TIMEOUT_MS = 10_000;

/** Readers have their own pool, so that writers who wait for a lock cannot hold them up. */
class PostgresDatabase implements Database {
  constructor(
    private readonly writers: DataSource,
    private readonly readers: DataSource,
  ) {}

  read<T>(work: DatabaseWork<T>): Promise<T> {
    return work(this.readers.manager);
  }

  async write<T>(scope: string, work: DatabaseWork<T>): Promise<T> {
    const runner = this.writers.createQueryRunner();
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
    await Promise.all([this.writers, this.readers].flatMap((pool) => (pool.isInitialized ? [pool.destroy()] : [])));
  }
}

export async function openPostgres(url: string, name: string): Promise<Database> {
  const pool = (connectTimeoutMS?: number): DataSource =>
    new DataSource({
      ...{
        type: 'postgres',
        applicationName: 'normcheck',
        poolSize: POOL_SIZE,
        connectTimeoutMS,
        installExtensions: false,
        ...SCHEMA,
      },
      // The driver reads all of the address, where TypeORM would drop its parameters.
      extra: { connectionString: url },
      // An idle connection that is lost is replaced; a busy one fails its own request.
      poolErrorHandler: () => undefined,
    });
  const [writers, readers] = [pool(), pool(CONNECT_TIMEOUT_MS)];
  const database = new PostgresDatabase(writers, readers);
  try {
    await readers.initialize();
    await writers.initialize();
    const [setting] = await readers.query<{ server_encoding: string }[]>('SHOW server_encoding');
    if (!['UTF8', 'SQL_ASCII'].includes(setting?.server_encoding ?? ''))
      throw new UsageError(`база ${name} должна быть в кодировке UTF8`, `the database ${name} must be encoded in UTF8`);
    // Two servers may start at once.
    await database.write('migrations', () => migrate(writers, name));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
