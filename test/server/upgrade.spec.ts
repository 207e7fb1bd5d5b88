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

async function opened(name, login) {
  const server = await serve(await restored(name));
  const session =
    login &&
    (await server.data(
      'mutation ($name: String!, $password: String!) { logIn(name: $name, password: $password) { token } }',
      login,
    ));
  const headers = session && { authorization: `Bearer ${session.logIn.token}` };
  return { server, headers, api: client(server.url, headers) };
}

describe.each(isPostgres ? ['postgres-2'] : ['database-1', 'database-2'])('%s', (name) => {
  const { login, query, data } = JSON.parse(fixture(`${name}.json`));
  let server, api, headers;
  beforeAll(async () => ({ server, api, headers } = await opened(name, login)));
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

describe('a database of version 2 whose reviews lost decisions', () => {
  const name = `${isPostgres ? 'postgres' : 'database'}-2-decisions`;
  const { login, query, data } = JSON.parse(fixture(`${name}.json`));
  const latestOf = (wanted) => {
    const { id, revisions } = data.projects.nodes.find((each) => each.name === wanted);
    return { ...revisions.nodes[0], projectId: id };
  };
  let server, api;
  beforeAll(async () => ({ server, api } = await opened(name, login)));
  afterAll(() => server.stop());

  test('opens with its reviews unchanged', async () => {
    expect(await api.data(query)).toEqual(data);
  });

  test.each(['dropped', 'overruled'])('is not signed off over a "fail" that was %s, which then shows', async (how) => {
    const { audit } = latestOf(how);
    expect(audit.review.verdict).toBe('COMPLIANT');
    expect(
      (await api.send(`mutation { signOffReview(auditId: ${audit.id}) { verdict } }`)).errors[0].extensions.code,
    ).toBe('CONFLICT');
    expect(
      (await api.data(`{ audit(id: ${audit.id}) { review { objections { nodes { element rule } } } } }`)).audit.review,
    ).toEqual({
      objections: { nodes: [{ element: 'П1', rule: FIRE }] },
    });
  });

  test.each([
    ['dropped', 'NON_COMPLIANT'],
    ['overruled', 'INCOMPLETE'],
    ['withdrawn', 'COMPLIANT'],
    ['signed', 'COMPLIANT'],
    ['kept', 'COMPLIANT_WITH_WAIVERS'],
  ])('gives the next revision of the project "%s" the verdict %s', async (how, verdict) => {
    const { document, projectId } = latestOf(how);
    expect(await (await reviewed(api, document, projectId)).read('verdict')).toEqual({ verdict });
  });

  test('lets an answer outlast another bearing from then on', async () => {
    const { document, projectId } = latestOf('kept');
    const next = await reviewed(api, { ...document, elements: [{ id: 'П1', kind: 'composite-slab' }] }, projectId);
    expect(await next.states(FIRE)).toEqual(['PASS']);
  });
});

test.each(readdirSync('test/fixtures/format-1'))('the project file %s reads as it did', async (file) => {
  const source = await readProjectBytes(readFileSync(`test/fixtures/format-1/${file}`), file);
  expect(loadProject(source, loadRulebook())).toMatchObject(JSON.parse(fixture('format-1.json'))[file]);
});
