import { Table, type MigrationInterface, type QueryRunner } from 'typeorm';
import { belongsTo, columns, id } from './columns';

export class InitialSchema implements MigrationInterface {
  readonly name = 'InitialSchema1797724800000';

  async up(runner: QueryRunner): Promise<void> {
    const tables = [
      new Table({ name: 'project', columns: [id, ...columns('text', 'name', 'created_at')] }),
      new Table({
        name: 'revision',
        columns: [
          id,
          ...columns('integer', 'project_id', 'number'),
          ...columns('text', 'document_hash', 'created_at', 'document'),
        ],
        foreignKeys: belongsTo('project'),
        indices: [{ name: 'revision_by_project', columnNames: ['project_id', 'number'], isUnique: true }],
      }),
      new Table({
        name: 'audit',
        columns: [
          id,
          ...columns('integer', 'revision_id'),
          ...columns('text', 'verdict', 'rules_version', 'created_at', 'summary', 'notices'),
        ],
        foreignKeys: belongsTo('revision'),
        indices: [{ name: 'audit_by_revision', columnNames: ['revision_id'] }],
      }),
      new Table({
        name: 'finding',
        columns: [
          id,
          ...columns('integer', 'audit_id', 'ordinal'),
          ...columns('text', 'element', 'rule', 'standard_id', 'standard', 'clause', 'level', 'status', 'content'),
        ],
        foreignKeys: belongsTo('audit'),
        indices: [{ name: 'finding_by_audit', columnNames: ['audit_id', 'ordinal'], isUnique: true }],
      }),
    ];
    for (const table of tables) await runner.createTable(table);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['finding', 'audit', 'revision', 'project']) await runner.dropTable(table);
  }
}
