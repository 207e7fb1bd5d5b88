import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { Table, type MigrationInterface, type QueryRunner } from 'typeorm';
import { belongsTo, columns, id, optionalColumns } from './columns';

const CHANGES = [
  'ALTER TABLE audit ADD COLUMN project_id integer REFERENCES project (id)',
  'ALTER TABLE audit ADD COLUMN previous_id integer REFERENCES audit (id)',
  'ALTER TABLE audit ADD COLUMN is_current boolean NOT NULL DEFAULT false',
  "ALTER TABLE audit ADD COLUMN tallies text NOT NULL DEFAULT '[]'",
  'ALTER TABLE audit ADD COLUMN sign_off text',
  'UPDATE audit SET project_id = (SELECT project_id FROM revision WHERE revision.id = audit.revision_id)',
  'CREATE INDEX audit_by_project ON audit (project_id)',
  'UPDATE audit SET previous_id = (SELECT MAX(id) FROM audit earlier WHERE earlier.project_id = audit.project_id AND earlier.id < audit.id)',
  'UPDATE audit SET is_current = id IN (SELECT MAX(id) FROM audit GROUP BY project_id)',
  'ALTER TABLE finding ADD COLUMN result_id integer REFERENCES result (id)',
  ...['clause_ordinal', 'place'].map((name) => `ALTER TABLE finding ADD COLUMN ${name} integer NOT NULL DEFAULT 0`),
  ...['is_question', 'is_stale'].map((name) => `ALTER TABLE finding ADD COLUMN ${name} boolean NOT NULL DEFAULT false`),
  ...['basis', 'state', 'answer', 'waiver'].map((name) => `ALTER TABLE finding ADD COLUMN ${name} text`),
  'UPDATE finding SET state = status',
];

const AFTER_PACKING = [
  'ALTER TABLE finding DROP COLUMN content',
  'CREATE INDEX finding_by_clause ON finding (audit_id, clause_ordinal)',
  'CREATE INDEX finding_by_element ON finding (audit_id, element, rule)',
  'CREATE INDEX finding_by_state ON finding (audit_id, state, level, is_question, is_stale)',
];

interface Stored {
  id: number;
  element: string;
  rule: string;
  level: string;
  status: string;
  content: string;
}

const packed = (lines: unknown[]): string =>
  deflateRawSync(lines.map((line) => JSON.stringify(line)).join('\n')).toString('base64');

/** Moves the findings of one audit from their rows into results. It must not follow later changes of the packing. */
async function pack(runner: QueryRunner, auditId: number): Promise<void> {
  const query = <T>(sql: string, ...values: unknown[]): Promise<T[]> => {
    let count = 0;
    return runner.query(
      sql.replaceAll('?', () => runner.connection.driver.createParameter('', count++)),
      values,
    ) as Promise<T[]>;
  };
  const rows = await query<Stored>('SELECT * FROM finding WHERE audit_id = ? ORDER BY ordinal', auditId);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const byClause = new Map(
    rows.toSorted((one, other) => compare(one.rule, other.rule)).map((row, index) => [row, index]),
  );
  const byElement = new Map<string, Stored[]>();
  for (const row of rows) byElement.set(row.element, [...(byElement.get(row.element) ?? []), row]);
  const tallies = new Map<string, object & { count: number }>();

  for (const own of byElement.values()) {
    const contents = own.map(({ content }) => JSON.parse(content) as Record<string, unknown>);
    const findings = packed(contents.map((content) => ({ ...content, steps: undefined, notes: undefined })));
    const workings = packed(contents.map(({ steps, notes }) => ({ steps, notes })));
    const hash = createHash('sha256').update(findings).update(workings).digest('base64url');
    await query(
      'INSERT INTO result (hash, findings, workings) VALUES (?, ?, ?) ON CONFLICT DO NOTHING',
      hash,
      findings,
      workings,
    );
    for (const [place, row] of own.entries()) {
      const isQuestion = row.status === 'manual' || contents[place]?.['answer'] !== undefined;
      const tally = { state: row.status, level: row.level, isQuestion, isStale: false };
      tallies.set(JSON.stringify(tally), { ...tally, count: 1 + (tallies.get(JSON.stringify(tally))?.count ?? 0) });
      await query(
        'UPDATE finding SET result_id = (SELECT id FROM result WHERE hash = ?), place = ?, clause_ordinal = ?, is_question = ? WHERE id = ?',
        ...[hash, place, byClause.get(row), isQuestion, row.id],
      );
    }
  }
  await query('UPDATE audit SET tallies = ? WHERE id = ?', JSON.stringify([...tallies.values()]), auditId);
}

export class Reviews implements MigrationInterface {
  readonly name = 'Reviews1797732000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.createTable(
      new Table({
        name: 'result',
        columns: [id, ...columns('text', 'hash', 'findings', 'workings')],
        indices: [{ name: 'result_by_hash', columnNames: ['hash'], isUnique: true }],
      }),
    );
    await runner.createTable(
      new Table({
        name: 'event',
        columns: [
          id,
          ...columns('integer', 'project_id', 'audit_id'),
          ...columns('text', 'action', 'actor', 'created_at', 'elements'),
          ...optionalColumns('text', 'rule', 'element', 'answer', 'text'),
        ],
        foreignKeys: belongsTo('project', 'audit'),
        indices: [{ name: 'event_by_project', columnNames: ['project_id'] }],
      }),
    );
    for (const statement of CHANGES) await runner.query(statement);
    for (const audit of (await runner.query('SELECT id FROM audit')) as { id: number }[]) await pack(runner, audit.id);
    for (const statement of AFTER_PACKING) await runner.query(statement);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Going back would lose the reviews: restore a backup.'));
  }
}
