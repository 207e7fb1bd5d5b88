import { Table, type MigrationInterface, type QueryRunner } from 'typeorm';
import { belongsTo, columns, id, optionalColumns } from './columns';

export class Accounts implements MigrationInterface {
  readonly name = 'Accounts1797728400000';

  async up(runner: QueryRunner): Promise<void> {
    const tables = [
      new Table({
        name: 'account',
        columns: [
          id,
          ...columns('text', 'name', 'login', 'role', 'created_at'),
          ...optionalColumns('text', 'password_hash'),
        ],
        indices: [{ name: 'account_by_login', columnNames: ['login'], isUnique: true }],
      }),
      new Table({
        name: 'token',
        columns: [
          id,
          ...columns('integer', 'account_id'),
          ...columns('text', 'hash', 'created_at'),
          ...optionalColumns('text', 'label', 'expires_at'),
        ],
        foreignKeys: belongsTo('account'),
        indices: [{ name: 'token_by_hash', columnNames: ['hash'], isUnique: true }],
      }),
      new Table({ name: 'login_attempt', columns: [id, ...columns('text', 'login', 'address', 'created_at')] }),
    ];
    for (const table of tables) await runner.createTable(table);
    await runner.query('ALTER TABLE project ADD COLUMN owner_id integer REFERENCES account (id)');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Without its accounts the database would be open to anyone: restore a backup.'));
  }
}
