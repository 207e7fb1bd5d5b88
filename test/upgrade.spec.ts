import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { scratchFile, serve } from './support/command';
import { FIRE, reviewed } from './support/reviews';

// A fixture is never made again: it is what that version wrote, with a query and the answer that it gave.
const fixture = (name) => gunzipSync(readFileSync(`test/fixtures/${name}.gz`));

describe.each(['database-1'])('%s', (name) => {
  const { query, data } = JSON.parse(fixture(`${name}.json`));
  let server;
  beforeAll(async () => {
    server = await serve(scratchFile(`${name}.sqlite`, fixture(`${name}.sqlite`)));
  });
  afterAll(() => server.stop());

  test('opens whole', async () => {
    expect(await server.data(query)).toEqual(data);
  });

  test('can be reported on, reviewed and revised', async () => {
    const [project] = data.projects.nodes;
    const [{ audit, document }] = project.revisions.nodes;
    const report = await fetch(new URL(`/audits/${audit.id}/report?format=csv`, server.url));
    expect(await report.text()).toContain(audit.findings.nodes[0].message);
    const { answerChecklistItem } = await server.data(
      `mutation { answerChecklistItem(auditId: ${audit.id}, rule: "${FIRE}", answer: PASS) { audit { changes { since { id } } } counts { violations } } }`,
    );
    expect(answerChecklistItem).toEqual({ audit: { changes: { since: { id: '1' } } }, counts: { violations: 1 } });
    const next = await reviewed(server, document, project.id);
    expect(await next.read('audit { revision { number } }')).toEqual({ audit: { revision: { number: 3 } } });
  });
});
