import { Table, type MigrationInterface, type QueryRunner } from 'typeorm';
import { belongsTo, columns, id, optionalColumns } from './columns';

const CHANGES = [
  ...['is_renamed', 'is_archived'].map(
    (name) => `ALTER TABLE project ADD COLUMN ${name} boolean NOT NULL DEFAULT false`,
  ),
  "ALTER TABLE project ADD COLUMN column_mapping text NOT NULL DEFAULT '[]'",
  'ALTER TABLE revision ADD COLUMN author_id integer REFERENCES account (id)',
  'ALTER TABLE revision ADD COLUMN is_upload boolean NOT NULL DEFAULT true',
  "ALTER TABLE revision ADD COLUMN kept_edits text NOT NULL DEFAULT '[]'",
  ...['sent_document', 'ticket', 'request'].map((name) => `ALTER TABLE revision ADD COLUMN ${name} text`),
  'CREATE INDEX revision_by_ticket ON revision (ticket)',
  'ALTER TABLE audit ADD COLUMN returned text',
  "ALTER TABLE audit ADD COLUMN objections text NOT NULL DEFAULT '[]'",
];

/** Each finding that has a decision, or whose decision was withdrawn, in the order of the audits. */
const DECIDED = `
  SELECT audit.project_id, finding.audit_id, element, rule, basis, answer, waiver, result_id, place
  FROM finding JOIN audit ON audit.id = finding.audit_id
  WHERE finding.id IN (
    SELECT id FROM finding WHERE answer IS NOT NULL OR waiver IS NOT NULL
    UNION
    SELECT finding.id FROM event JOIN finding
      ON finding.audit_id = event.audit_id AND finding.element = event.element AND finding.rule = event.rule
    WHERE event.action = 'withdrawn'
  )
  ORDER BY finding.audit_id, finding.ordinal`;

interface Decided {
  project_id: number;
  audit_id: number;
  element: string;
  rule: string;
  basis: string | null;
  answer: string | null;
  waiver: string | null;
  result_id: number;
  place: number;
}

type Decision = Partial<{ answer: string; byReviewer: boolean; isStale: boolean }>;
const read = (json: string | null): Decision => JSON.parse(json ?? '{}') as Decision;
const isObjection = ({ answer, waiver }: Decided): boolean =>
  waiver === null && read(answer).answer === 'fail' && read(answer).byReviewer === true;

/** The last decision on each finding of each project, with those that a later revision had dropped. */
async function lastDecisions(runner: QueryRunner): Promise<Decided[]> {
  const last = new Map<string, Decided>();
  for (const row of (await runner.query(DECIDED)) as Decided[]) {
    const key = JSON.stringify([row.project_id, row.element, row.rule]);
    const [earlier, answer] = [last.get(key), read(row.answer)];
    const isStale = answer.isStale === true || read(row.waiver).isStale === true;
    if (row.answer === null && row.waiver === null) last.delete(key);
    else if (earlier && isObjection(earlier) && answer.byReviewer === false && row.waiver === null) continue;
    // What is stale must stay so under the same inputs.
    else
      last.set(key, {
        ...row,
        basis: isStale ? (earlier?.basis === row.basis ? null : (earlier?.basis ?? null)) : row.basis,
      });
  }
  const signed = (await runner.query(
    'SELECT project_id, MAX(id) AS id FROM audit WHERE sign_off IS NOT NULL GROUP BY project_id',
  )) as { project_id: number; id: number }[];
  const lastSigned = new Map(signed.map((audit) => [audit.project_id, audit.id]));
  // A sign-off has closed every "fail" before it.
  return [...last.values()].filter((row) => !isObjection(row) || row.audit_id > (lastSigned.get(row.project_id) ?? 0));
}

/** It changes no review: what it finds again shows from the next action or revision on. */
export class ProjectDecisions implements MigrationInterface {
  readonly name = 'ProjectDecisions1797811200000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.createTable(
      new Table({
        name: 'decision',
        columns: [
          id,
          ...columns('integer', 'project_id', 'audit_id', 'result_id', 'place'),
          ...columns('text', 'element', 'former_ids', 'rule'),
          ...columns('boolean', 'is_open'),
          ...optionalColumns('text', 'basis', 'closed_on', 'answer', 'waiver'),
        ],
        foreignKeys: belongsTo('project', 'audit', 'result'),
        indices: [{ name: 'decision_by_finding', columnNames: ['project_id', 'rule', 'element'] }],
      }),
    );
    await runner.createTable(
      new Table({
        name: 'member',
        columns: [id, ...columns('integer', 'project_id', 'account_id')],
        foreignKeys: belongsTo('project', 'account'),
        indices: [{ name: 'member_by_account', columnNames: ['account_id', 'project_id'], isUnique: true }],
      }),
    );
    for (const statement of CHANGES) await runner.query(statement);
    for (const row of await lastDecisions(runner)) {
      const values = { ...row, former_ids: '[]', is_open: isObjection(row) };
      const places = Object.keys(values).map((_, index) => runner.connection.driver.createParameter('', index));
      await runner.query(
        `INSERT INTO decision (${Object.keys(values).join()}) VALUES (${places.join()})`,
        Object.values(values),
      );
    }
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Going back would lose decisions: restore a backup.'));
  }
}
