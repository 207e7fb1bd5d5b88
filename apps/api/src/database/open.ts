import { UsageError } from '@normcheck/project';
import { DataSource, MigrationExecutor } from 'typeorm';
import { SqliteDatabase, type Database } from './database';
import { InitialSchema } from './migrations/1797724800000-initial-schema';
import { Accounts } from './migrations/1797728400000-accounts';
import { Reviews } from './migrations/1797732000000-reviews';
import { ENTITIES } from './rows';

const MIGRATIONS = [InitialSchema, Accounts, Reviews];
const BUSY_TIMEOUT_MS = 10_000;

async function refuseNewerSchema(source: DataSource, path: string): Promise<void> {
  const known = source.migrations.map(({ name }) => name);
  const applied = await new MigrationExecutor(source).getExecutedMigrations();
  if (applied.every(({ name }) => known.includes(name))) return;
  throw new UsageError(
    `база ${path} создана более новой версией normcheck или другой программой`,
    `the database ${path} was written by a newer normcheck or by another program`,
  );
}

/** Opens or creates a database and brings its schema up to date. */
export async function openDatabase(path: string): Promise<Database> {
  if (path === '' || /^[a-z]{2,}:\/\//i.test(path)) {
    throw new UsageError('в --database нужен путь к файлу SQLite', '--database takes the path of an SQLite file');
  }
  const source = new DataSource({
    type: 'sqlite',
    database: path,
    enableWAL: true,
    busyTimeout: BUSY_TIMEOUT_MS,
    entities: ENTITIES,
    migrations: MIGRATIONS,
  });
  try {
    await source.initialize();
    await refuseNewerSchema(source, path);
    await source.runMigrations({ transaction: 'all' });
    return new SqliteDatabase(source, path === ':memory:' ? source : await new DataSource(source.options).initialize());
  } catch (error) {
    if (source.isInitialized) await source.destroy();
    if (error instanceof UsageError) throw error;
    const { message } = error as Error;
    throw new UsageError(`не удалось открыть базу ${path}: ${message}`, `cannot open the database ${path}: ${message}`);
  }
}
