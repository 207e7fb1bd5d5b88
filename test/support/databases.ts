import sqlite3 from 'sqlite3';
import { scratchPath } from './command';

export const newDatabase = async (name) => scratchPath(`${name}.sqlite`);

export function sql(path, statement) {
  const database = new sqlite3.Database(path);
  return new Promise((resolve, reject) =>
    database.all(statement, (error, rows) => database.close(() => (error ? reject(error) : resolve(rows)))),
  );
}
