import { readdirSync, readFileSync, statSync } from 'node:fs';
import { jest } from '@jest/globals';
import { startServer } from '@normcheck/api';
import { loadRulebook } from '@normcheck/audit';
import sqlite3 from 'sqlite3';
import { client, normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { sql } from '../support/databases';
import { oneSlab } from '../support/projects';

const DEMOS = readdirSync('seeds/projects').length;

const SUBMIT = 'mutation ($project: JSON!) { submitProject(project: $project) { id } }';
const EVERYTHING = `{ projects { totalCount nodes { id name createdAt latestRevision { id }
  revisions { totalCount nodes { number document documentHash project { name } audit { verdict rulesVersion revision { id }
    notices { message } findings(first: 1000) { totalCount nodes { rule status message steps { result } } } } } } } } }`;

test.each([
  ['SIGTERM', 0],
  ['SIGKILL', null],
])('a restart after %s loses nothing, even with other rules', async (signal, exitCode) => {
  const path = scratchPath(`${signal}.sqlite`);
  const first = await serve(path);
  await first.data(SUBMIT, { project: oneSlab({ thickness: 130 }) });
  const before = await first.data(EVERYTHING);
  expect(await first.stop(signal)).toBe(exitCode);

  scratchFile('office/rule.json', {
    id: 'office/1/ask',
    element: 'composite-slab',
    level: 'mandatory',
    title: 'Ask',
    manual: 'Ask',
  });
  const second = await serve(path, '--rules', scratchPath('office'));
  const after = await second.data(EVERYTHING).finally(() => second.stop());
  expect(before.projects.totalCount).toBe(DEMOS + 1);
  expect(after).toEqual(before);
  expect(await sql(path, 'PRAGMA journal_mode')).toEqual([{ journal_mode: 'wal' }]);
});

test('a file that is no database, or a database of a later version, is refused and left whole', async () => {
  const text = 'formatVersion: 1\n'.repeat(100);
  const notDatabase = scratchFile('project.yaml', text);
  expect(await normcheck(['serve', '--database', notDatabase])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/not a database/),
  });
  expect(readFileSync(notDatabase, 'utf8')).toBe(text);

  const later = scratchPath('later.sqlite');
  await (await serve(later)).stop();
  await sql(later, "INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Later9999999999999')");
  expect(await normcheck(['serve', '--database', later])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/newer normcheck/),
  });
  expect(await sql(later, 'SELECT COUNT(*) AS count FROM project')).toEqual([{ count: DEMOS }]);
});

test("a new database is its owner's alone, and `user add` says which it used", async () => {
  const path = scratchPath('private/new.sqlite');
  const add = async (name) =>
    (
      await normcheck(['user', 'add', name, '--role', 'designer', '--database', 'private/new.sqlite'], {
        input: 'a long password',
      })
    ).stdout;
  expect(await add('first')).toContain(`Made a new database: ${path}`);
  expect(await add('second')).toContain(`Used the existing database: ${path}`);
  const server = await serve(path);
  const modes = ['', '-wal', '-shm'].map((suffix) => statSync(path + suffix).mode & 0o777);
  await server.stop();
  expect(modes).toEqual([0o600, 0o600, 0o600]);
});

describe('inside the server', () => {
  const path = scratchPath('inside.sqlite');
  let server, api;
  beforeAll(async () => {
    server = await startServer({
      host: '127.0.0.1',
      port: 0,
      database: path,
      demo: false,
      rulebook: loadRulebook(),
      logLevel: 'error',
    });
    api = client(server.url);
  });
  afterAll(() => server.close());
  afterEach(() => jest.restoreAllMocks());

  test('a list costs the same number of queries however long it is', async () => {
    const queries = jest.spyOn(sqlite3.Database.prototype, 'all');
    const costAfterAdding = async (count) => {
      for (let added = 0; added < count; added++) await api.data(SUBMIT, { project: oneSlab() });
      queries.mockClear();
      await api.data(EVERYTHING);
      return queries.mock.calls.length;
    };
    const costOfOne = await costAfterAdding(1);
    expect(costOfOne).toBeGreaterThan(0);
    expect(await costAfterAdding(12)).toBe(costOfOne);
  });

  test('a submission that fails at its last write leaves no project, revision or audit behind', async () => {
    const log = jest.spyOn(process.stderr, 'write').mockImplementation(() => true);
    const before = await api.data(EVERYTHING);
    await sql(path, "CREATE TRIGGER refuse BEFORE INSERT ON finding BEGIN SELECT RAISE(ABORT, 'no room'); END");
    const { errors } = await api.send(SUBMIT, { project: oneSlab() });
    await sql(path, 'DROP TRIGGER refuse');

    expect(errors).toMatchObject([{ message: 'Internal error; see the server log.' }]);
    expect(log.mock.calls[0][0]).toContain('no room');
    expect(await api.data(EVERYTHING)).toEqual(before);
    expect(await api.data(SUBMIT, { project: oneSlab() })).toHaveProperty('submitProject.id');
  });
});
