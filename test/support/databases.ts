import { randomUUID } from 'node:crypto';
import pg from 'pg';
import sqlite3 from 'sqlite3';
import { scratchPath } from './command';

/** Jest runs the server's tests twice, and sets this for the second run. */
export const isPostgres = globalThis.DATABASE === 'postgres';

export async function newDatabase(name) {
  if (!isPostgres) return scratchPath(`${name}.sqlite`);
  const [server, database] = [process.env.TEST_POSTGRES, `test_${randomUUID().replaceAll('-', '')}`];
  await sql(server, `CREATE DATABASE ${database}`);
  return Object.assign(new URL(server), { pathname: `/${database}` }).href;
}

export async function sql(address, statement) {
  if (address.startsWith('postgres:')) {
    const client = new pg.Client(address);
    await client.connect();
    return (await client.query(statement).finally(() => client.end())).rows;
  }
  const database = new sqlite3.Database(address);
  return new Promise((resolve, reject) =>
    database.all(statement, (error, rows) => database.close(() => (error ? reject(error) : resolve(rows)))),
  );
}

export const countOf = async (address, rows) =>
  Number((await sql(address, `SELECT COUNT(*) AS count FROM ${rows}`))[0].count);
