import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { seeded, tower } from '../../tools/bench/towers';
import { normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { countOf, isPostgres, newDatabase, sql } from '../support/databases';
import { FIRE, FROST, reviewed, slabs } from '../support/reviews';

const SUBMIT =
  'mutation ($project: JSON!, $projectId: ID, $ticket: String) { submitProject(project: $project, projectId: $projectId, ticket: $ticket) { id number audit { summary { pass fail missingData manual } } } }';
const EVERYTHING = `{ projects { nodes { id name revisions { nodes { number document audit { verdict
  findings(first: 1000) { nodes { rule status message steps { result } } } review { verdict events { nodes { action text } } } } } } } } }`;
const health = async ({ url }) => {
  const response = await fetch(new URL('/health', url));
  return [response.status, (await response.json()).status];
};

async function until(isSo) {
  while (!(await isSo())) await setTimeout(20);
}

/** Every row that a revision needs is there, and none that no revision needs. */
async function expectWhole(database) {
  const audits = await sql(
    database,
    'SELECT summary, (SELECT COUNT(*) FROM finding WHERE audit_id = audit.id) AS stored FROM audit',
  );
  const totals = audits.map(({ summary }) => Object.values(JSON.parse(summary)).reduce((sum, count) => sum + count));
  expect(audits.map(({ stored }) => Number(stored))).toEqual(totals);
  for (const orphans of [
    'project WHERE (SELECT COUNT(*) FROM audit WHERE project_id = project.id AND is_current) <> 1',
    'revision WHERE id NOT IN (SELECT revision_id FROM audit)',
    'audit WHERE id NOT IN (SELECT audit_id FROM event)',
    'finding WHERE result_id NOT IN (SELECT id FROM result)',
  ])
    expect([orphans, await countOf(database, orphans)]).toEqual([orphans, 0]);
  if (!isPostgres) expect(await sql(database, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
}

// PostgreSQL outlives the kill, so there is less to go wrong.
const KILLS = isPostgres ? 10 : 50;

test(`killed during submissions ${KILLS} times, it keeps every acknowledged revision and no partial one`, async () => {
  const [database, random, acknowledged] = [await newDatabase('killed'), seeded(50), new Map()];
  let [sent, cutOff] = [0, 0];
  for (let round = 0; round < KILLS; round++) {
    const server = await serve(database, '--no-demo');
    const before = acknowledged.size;
    const submitter = async (projectId) => {
      for (;;) {
        // Many elements of one design take longer to store than to audit, so that most kills fall in a write.
        const project = { ...slabs(...Array.from({ length: 40 }, () => ({}))), name: `Корпус ${++sent}` };
        const response = await server.send(SUBMIT, { project, projectId }).catch(() => undefined);
        if (!response) return cutOff++;
        expect(response.errors).toBeUndefined();
        acknowledged.set(Number(response.data.submitProject.id), JSON.stringify(project));
      }
    };
    const submitting = Promise.all([submitter(), submitter(round > 0 ? '1' : undefined), submitter()]);
    await Promise.race([until(() => acknowledged.size > before), submitting]);
    await setTimeout(200 * random());
    await server.stop('SIGKILL');
    await submitting;
  }
  const stored = new Map(
    (await sql(database, 'SELECT id, document FROM revision')).map(({ id, document }) => [id, document]),
  );
  expect([...acknowledged].filter(([id, document]) => stored.get(id) !== document)).toEqual([]);
  expect([acknowledged.size >= KILLS, cutOff]).toEqual([true, 3 * KILLS]);
  await expectWhole(database);
}, 900_000);

test('SIGTERM finishes the audit under way, turns new work away, and logs it all as JSON', async () => {
  const database = await newDatabase('drained');
  const server = await serve(database, '--no-demo');
  expect(await health(server)).toEqual([200, 'ok']);
  const submission = server.data(SUBMIT, { project: tower(400, 400), ticket: 'tower' });
  await until(async () => (await server.data('{ progress(ticket: "tower") { done } }')).progress);
  const stopped = server.stop();
  await until(() => server.logs().some(({ msg }) => msg === 'stopping'));
  expect([await health(server), (await server.send('{ rulesVersion }')).errors[0].extensions.code]).toEqual([
    [503, 'stopping'],
    'STOPPING',
  ]);
  expect([(await submission).submitProject.number, await stopped, await countOf(database, 'revision')]).toEqual([
    1, 0, 1,
  ]);

  const logs = server.logs();
  expect([logs[0].msg, logs.at(-1)]).toEqual(['listening', expect.objectContaining({ msg: 'stopped', abandoned: 0 })]);
  expect(logs).toContainEqual(
    expect.objectContaining({
      level: 'info',
      path: '/graphql',
      status: 200,
      fields: ['submitProject'],
      milliseconds: expect.any(Number),
    }),
  );
  expect(JSON.stringify(logs) + server.output).not.toMatch(isPostgres ? new URL(database).password : 'Башня');
});

test('a backup taken while the server runs opens with all that was stored', async () => {
  const [database, file] = [await newDatabase('live'), scratchPath('backup')];
  const server = await serve(database, '--no-demo');
  await (await reviewed(server, slabs({}))).act('addComment', { text: 'До копии' });
  const before = await server.data(EVERYTHING);
  const { code } = await normcheck(['backup', file], { env: { NORMCHECK_DATABASE: database } });
  await server.stop();
  expect([code, statSync(file).mode & 0o777]).toEqual([0, 0o600]);

  const restored = isPostgres ? await newDatabase('restored') : file;
  if (isPostgres)
    execFileSync('pg_restore', ['--no-owner', '--single-transaction', `--dbname=${restored}`, file], {
      env: process.env,
    });
  const copy = await serve(restored);
  expect(await copy.data(EVERYTHING)).toEqual(before);
  expect(
    (await copy.data(SUBMIT, { project: slabs({}), projectId: '1' }).finally(() => copy.stop())).submitProject.number,
  ).toBe(2);
});

test('a backup overwrites nothing, and leaves no file for a database that is not there', async () => {
  const [kept, absent] = [scratchFile('kept', 'mine'), `${await newDatabase('absent')}_not`];
  expect((await normcheck(['backup', kept, '--database', absent])).stderr).toContain('already exists');
  const { code, stderr } = await normcheck(['backup', scratchPath('none'), '--database', absent]);
  expect([code, stderr, existsSync(scratchPath('none')), readFileSync(kept, 'utf8')]).toEqual([
    2,
    expect.stringContaining('_not'),
    false,
    'mine',
  ]);
});

test('a write that finds no room gives an error, spoils nothing, and works once there is room', async () => {
  const database = await newDatabase('full');
  await (await serve(database, '--no-demo')).stop();
  // For SQLite the system refuses to let the files grow; PostgreSQL is made to give the error of a full disk.
  if (isPostgres)
    await sql(
      database,
      `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
       CREATE TRIGGER no_room BEFORE INSERT ON finding FOR EACH ROW WHEN (NEW.ordinal > 2000) EXECUTE FUNCTION no_room()`,
    );
  const cramped = await serve({ database, fileBlocks: 1500 }, '--no-demo');
  await reviewed(cramped, slabs({}));
  const before = await cramped.data(EVERYTHING);
  const { errors } = await cramped.send(SUBMIT, { project: tower(200, 100) });
  expect(errors).toMatchObject([
    { extensions: { code: 'STORAGE_FAILED' }, message: expect.stringContaining('disk may be full') },
  ]);
  expect([await cramped.data(EVERYTHING), await health(cramped)]).toEqual([before, [200, 'ok']]);
  await cramped.stop();
  await expectWhole(database);

  if (isPostgres) await sql(database, 'DROP TRIGGER no_room ON finding');
  const roomy = await serve(database);
  await roomy.data(SUBMIT, { project: tower(200, 100) }).finally(() => roomy.stop());
  expect(await countOf(database, 'revision')).toBe(2);
});

describe('two servers on one database', () => {
  let database, servers;
  beforeAll(async () => {
    database = await newDatabase('shared');
    // Only PostgreSQL promises that both may make the schema at once.
    if (!isPostgres) await (await serve(database)).stop();
    servers = await Promise.all([serve(database), serve(database)]);
  });
  afterAll(() => Promise.all(servers.map((server) => server.stop())));

  test('load the demo projects once', async () => {
    const names = (await sql(database, 'SELECT name FROM project')).map(({ name }) => name);
    expect([names.length > 0, new Set(names).size]).toEqual([true, names.length]);
  });

  test('number the revisions of a project without a gap or a repeat', async () => {
    const { projectId } = await reviewed(servers[0], slabs({}));
    const submitted = await Promise.all(
      Array.from({ length: 12 }, (_, index) =>
        servers[index % 2].data(SUBMIT, { project: slabs({ thickness: 131 + index }), projectId }),
      ),
    );
    expect(submitted.map(({ submitProject }) => submitProject.number).sort((first, second) => first - second)).toEqual(
      Array.from({ length: 12 }, (_, index) => index + 2),
    );
    await expectWhole(database);
  });

  test("see each other's answers, and let only one of two sign-offs through", async () => {
    const review = await reviewed(servers[0], slabs({}));
    expect(await Promise.all([review.answer(FROST, {}, servers[0]), review.answer(FIRE, {}, servers[1])])).toEqual([
      'done',
      'done',
    ]);
    expect((await Promise.all(servers.map((server) => review.act('signOffReview', {}, server)))).sort()).toEqual([
      'CONFLICT',
      'done',
    ]);
  });

  test('refuse a NUL in a text, which one of the databases could not store', async () => {
    const review = await reviewed(servers[0], slabs({}));
    expect(await review.act('addComment', { text: 'a\0b' })).toBe('BAD_USER_INPUT');
  });

  test('go on after the database has dropped their connections', async () => {
    if (isPostgres)
      await sql(
        database,
        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'normcheck'",
      );
    await until(async () => (await health(servers[1]))[0] === 200);
    expect((await servers[1].data(SUBMIT, { project: slabs({}) })).submitProject.number).toBe(1);
  });
});
