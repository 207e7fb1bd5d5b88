import { UsageError } from '@normcheck/project';
import type { Database } from './database';
import { openPostgres } from './postgres';
import { openSqlite } from './sqlite';

export function isPostgres(address: string): boolean {
  if (/^postgres(ql)?:\/\//i.test(address) && URL.canParse(address)) return true;
  if (address !== '' && !/^[a-z\d+]{2,}:\/\//i.test(address)) return false;
  throw new UsageError(
    'в --database нужен путь к файлу SQLite или адрес postgres://…',
    '--database takes the path of an SQLite file, or a postgres://… address',
  );
}

/** Without its password and its parameters, for messages and logs. */
export function databaseName(address: string): string {
  return isPostgres(address) ? Object.assign(new URL(address), { password: '', search: '', hash: '' }).href : address;
}

/** Opens or creates a database and brings its schema up to date. */
export async function openDatabase(address: string): Promise<Database> {
  const name = databaseName(address);
  try {
    return await (isPostgres(address) ? openPostgres(address, name) : openSqlite(address));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cause = (error as Error).message || (error as NodeJS.ErrnoException).code;
    throw new UsageError(`не удалось открыть базу ${name}: ${cause}`, `cannot open the database ${name}: ${cause}`);
  }
}
