import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { UsageError } from '@normcheck/project';
import { DataSource } from 'typeorm';
import { OWNER_ONLY } from './database';
import { databaseName, isPostgres } from './open';

async function copySqlite(path: string, copy: string): Promise<void> {
  if (!existsSync(path)) throw new UsageError(`нет базы ${path}`, `there is no database ${path}`);
  const source = await new DataSource({ type: 'sqlite', database: path }).initialize();
  await source.query('VACUUM INTO ?', [copy]).finally(() => source.destroy());
}

/** The password goes through the environment: other users of the machine can read a command's arguments. */
async function dumpPostgres(address: string, copy: string): Promise<void> {
  const url = new URL(address);
  const password = url.searchParams.get('password') ?? decodeURIComponent(url.password);
  url.password = '';
  url.searchParams.delete('password');
  const env = { ...process.env, ...(password && { PGPASSWORD: password }) };
  try {
    await promisify(execFile)(
      'pg_dump',
      ['--format=custom', '--no-password', `--file=${copy}`, `--dbname=${url.href}`],
      { env },
    );
  } catch (error) {
    const { code, stderr } = error as { code?: unknown; stderr?: string };
    throw code === 'ENOENT'
      ? new UsageError('не найдена программа pg_dump', 'pg_dump is not on the PATH')
      : new Error(stderr?.trim());
  }
}

/** Copies one moment of a database that may be in use, and migrates nothing. The file appears only once it is whole. */
export async function backUp(address: string, file: string): Promise<void> {
  const [name, partial] = [databaseName(address), resolve(`${file}.${randomUUID()}.partial`)];
  if (existsSync(file)) throw new UsageError(`файл ${file} уже есть`, `the file ${file} already exists`);
  try {
    const descriptor = openSync(partial, 'wx', OWNER_ONLY);
    await (isPostgres(address) ? dumpPostgres : copySqlite)(address, partial)
      .then(() => fsyncSync(descriptor))
      .finally(() => closeSync(descriptor));
    renameSync(partial, file);
  } catch (error) {
    rmSync(partial, { force: true });
    if (error instanceof UsageError) throw error;
    const { message } = error as Error;
    throw new UsageError(
      `не удалось скопировать базу ${name} в ${file}: ${message}`,
      `cannot back ${name} up to ${file}: ${message}`,
    );
  }
}
