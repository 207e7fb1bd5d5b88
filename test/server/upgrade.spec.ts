import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { loadProject, loadRulebook } from '@normcheck/audit';
import { readProjectBytes } from '@normcheck/schedules';
import { client, scratchFile, serve } from '../support/command';
import { isPostgres, newDatabase, sql } from '../support/databases';
import { FIRE, reviewed } from '../support/reviews';

// A fixture is never made again: it is what that version wrote, with a query and the answer that it gave.
const fixture = (name) => gunzipSync(readFileSync(`test/fixtures/${name}.gz`));

async function restored(name) {
  if (!isPostgres) return scratchFile(`${name}.sqlite`, fixture(`${name}.sqlite`));
  const database = await newDatabase(name);
  await sql(database, String(fixture(`${name}.sql`)));
  return database;
}

describe.each(isPostgres ? ['postgres-2'] : ['database-1', 'database-2'])('%s', (name) => {
  const { login, query, data } = JSON.parse(fixture(`${name}.json`));
  let server, api, headers;
  beforeAll(async () => {
    server = await serve(await restored(name));
    const session =
      login &&
      (await server.data(
        'mutation ($name: String!, $password: String!) { logIn(name: $name, password: $password) { token } }',
        login,
      ));
    headers = session && { authorization: `Bearer ${session.logIn.token}` };
    api = client(server.url, headers);
  });
  afterAll(() => server.stop());

  test('opens whole', async () => {
    expect(await api.data(query)).toEqual(data);
  });

  test('can be reported on, reviewed and revised', async () => {
    const [project] = data.projects.nodes;
    const [{ audit, document }] = project.revisions.nodes;
    const report = await fetch(new URL(`/audits/${audit.id}/report?format=csv`, server.url), { headers });
    expect(await report.text()).toContain(audit.findings.nodes[0].message);
    const { answerChecklistItem } = await api.data(
      `mutation { answerChecklistItem(auditId: ${audit.id}, rule: "${FIRE}", answer: PASS) { audit { changes { since { id } } } counts { violations } } }`,
    );
    expect(answerChecklistItem).toEqual({ audit: { changes: { since: { id: '1' } } }, counts: { violations: 1 } });
    const next = await reviewed(api, document, project.id);
    expect(await next.read('audit { revision { number } }')).toEqual({ audit: { revision: { number: 3 } } });
  });
});

test.each(readdirSync('test/fixtures/format-1'))('the project file %s reads as it did', async (file) => {
  const source = await readProjectBytes(readFileSync(`test/fixtures/format-1/${file}`), file);
  expect(loadProject(source, loadRulebook())).toMatchObject(JSON.parse(fixture('format-1.json'))[file]);
});
