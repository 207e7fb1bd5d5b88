import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { parse } from 'yaml';
import { auditJson, FAULTY, normcheck, scratchFile, serve } from '../support/command';
import { newDatabase } from '../support/databases';
import { BAD_INPUTS, oneSlab } from '../support/projects';

const FINDING = `element rule standard clause level title status actual { value unit } limit { value unit } utilisation
  message missing errata notes steps { symbol formula substitution result unit }`;
const AUDIT = `verdict rulesVersion findings(first: 1000) { totalCount nodes { ${FINDING} } }`;
const SUBMIT =
  'mutation ($project: JSON!, $id: ID) { submitProject(project: $project, projectId: $id) { id number project { id name } } }';
const upper = (word) => word.toUpperCase().replaceAll('-', '_');
const building = parse(readFileSync(FAULTY, 'utf8'));

function asGraphql({ verdict, rulesVersion, findings }) {
  const nodes = findings.map((finding) => ({
    ...finding,
    answer: undefined,
    level: upper(finding.level),
    status: upper(finding.status),
    steps: finding.steps.map((step) => ({ ...step, title: undefined, reference: undefined })),
  }));
  return { verdict: upper(verdict), rulesVersion, findings: { totalCount: nodes.length, nodes } };
}

let server;
beforeAll(async () => {
  server = await serve(await newDatabase('api'));
});
afterAll(() => server.stop());

const stored = () => server.data('{ projects { totalCount } audits { totalCount } }');

test('a new database holds the demo projects', async () => {
  const { projects } = await server.data(
    '{ projects(first: 6) { nodes { latestRevision { number audit { verdict } } } } }',
  );
  expect(projects.nodes.map(({ latestRevision }) => latestRevision.audit.verdict)).toEqual([
    'COMPLIANT',
    'COMPLIANT',
    'NON_COMPLIANT',
    'NON_COMPLIANT',
    'COMPLIANT',
    'NON_COMPLIANT',
  ]);
});

test("twenty concurrent audits, checked and submitted, each equal the command's", async () => {
  const projects = Array.from({ length: 20 }, (_, index) => {
    const project = structuredClone(building);
    project.defaults['composite-slab'].thickness = 100 + 3 * index;
    return project;
  });
  const [checked, submitted] = await Promise.all([
    Promise.all(
      projects.map((project) =>
        server.data(`query ($project: JSON!) { check(project: $project) { ${AUDIT} } }`, { project }),
      ),
    ),
    Promise.all(
      projects.map((project) =>
        server.data(`mutation ($project: JSON!) { submitProject(project: $project) { audit { ${AUDIT} } } }`, {
          project,
        }),
      ),
    ),
  ]);
  for (const [index, project] of projects.entries()) {
    const expected = asGraphql(await auditJson(scratchFile('concurrent.json', project), '--locale', 'ru'));
    expect(checked[index].check).toEqual(expected);
    expect(submitted[index].submitProject.audit).toEqual(expected);
  }
});

test('check stores nothing, speaks English on request, and can list what does not apply', async () => {
  const before = await stored();
  const { check } = await server.data(
    `query ($project: JSON!) { check(project: $project, includeNotApplicable: true) { id revision { id }
      findings(status: [FAIL, NOT_APPLICABLE], clause: "6.5") { nodes { status message(locale: EN) } } } }`,
    { project: oneSlab({ spans: [3000], support: { deckEndBearing: 35 } }) },
  );
  expect(check).toEqual({
    id: null,
    revision: null,
    findings: {
      nodes: [
        { status: 'FAIL', message: 'bearing 35 mm < 40 mm' },
        { status: 'NOT_APPLICABLE', message: 'does not apply — number of spans 1 < 2' },
      ],
    },
  });
  expect(await stored()).toEqual(before);
});

test('concurrent revisions of one project are numbered without a gap, and earlier ones never change', async () => {
  const original = oneSlab({ thickness: '13 см' });
  const first = (await server.data(SUBMIT, { project: original })).submitProject;
  const revised = { ...oneSlab({ thickness: 140 }), name: "Robert'); DROP TABLE project; --" };
  await Promise.all(Array.from({ length: 5 }, () => server.data(SUBMIT, { project: revised, id: first.project.id })));
  const { project, revision } = await server.data(
    `query ($project: ID!, $revision: ID!) { revision(id: $revision) { document }
      project(id: $project) { name latestRevision { number } revisions(first: 4) { totalCount nodes { number } pageInfo { endCursor } } } }`,
    { project: first.project.id, revision: first.id },
  );
  expect(project).toMatchObject({ name: revised.name, latestRevision: { number: 6 }, revisions: { totalCount: 6 } });
  expect(project.revisions.nodes.map(({ number }) => number)).toEqual([6, 5, 4, 3]);
  expect(revision.document).toEqual(original);
  const rest = await server.data(
    `{ project(id: ${first.project.id}) { revisions(after: "${project.revisions.pageInfo.endCursor}") { nodes { number } } } }`,
  );
  expect(rest.project.revisions.nodes).toEqual([{ number: 2 }, { number: 1 }]);
});

describe.each([
  ['a stored audit', 'audit(id: 3)'],
  ['a check', `check(project: ${JSON.stringify(readFileSync(FAULTY, 'utf8'))})`],
])('the findings of %s', (_name, field) => {
  const findings = async (args) =>
    (
      await server.data(
        `{ it: ${field} { findings(${args}) { totalCount nodes { element rule } pageInfo { hasNextPage endCursor } } } }`,
      )
    ).it.findings;

  test.each([
    ['status: [FAIL]', 11],
    ['status: [FAIL], level: [RECOMMENDED]', 1],
    ['status: [FAIL], standard: "sto-0047"', 5],
    ['status: [FAIL], standard: "СТО 0043-2005"', 2],
    ['status: [FAIL], element: "П1"', 2],
    ['standard: "sto-0047", clause: "6.5"', 10],
    ['rule: "sto-0043/4.3/one-thickness"', 3],
    ['status: []', 0],
    [`element: "' OR 1=1 --"`, 0],
  ])('are filtered by %s', async (args, count) => {
    const { totalCount, nodes } = await findings(args);
    expect([totalCount, nodes.length]).toEqual([count, count]);
  });

  test('come in pages that add up to the whole', async () => {
    const whole = await findings('status: [PASS], first: 1000');
    const paged = [];
    let page = { pageInfo: { hasNextPage: true, endCursor: null } };
    while (page.pageInfo.hasNextPage) {
      page = await findings(`status: [PASS], first: 150, after: ${JSON.stringify(page.pageInfo.endCursor)}`);
      expect(page.totalCount).toBe(whole.totalCount);
      paged.push(...page.nodes);
    }
    expect(paged).toEqual(whole.nodes);
  });
});

test.each(BAD_INPUTS)('%s is a typed error and stores nothing', async (_name, project, code, path, cause) => {
  const before = await stored();
  for (const query of [SUBMIT, 'query ($project: JSON!) { check(project: $project) { verdict } }']) {
    const { data, errors } = await server.send(query, { project });
    expect(data).toBeNull();
    expect(errors[0].extensions).toMatchObject({
      code: 'INVALID_PROJECT',
      problems: [
        {
          code,
          path,
          line: expect.any(Number),
          message: { en: expect.stringMatching(cause), ru: expect.stringMatching(/[а-я]/) },
        },
      ],
    });
  }
  const { inputProblems } = await server.data(
    'query ($project: JSON!) { inputProblems(project: $project) { code path } }',
    { project },
  );
  expect(inputProblems).toEqual([{ code: upper(code), path }]);
  expect(await stored()).toEqual(before);
});

test.each([
  ['{ projects(first: 1001) { totalCount } }', 'BAD_USER_INPUT', 'first'],
  ['{ rules(first: -1) { totalCount } }', 'BAD_USER_INPUT', 'first'],
  ['{ projects(after: "nonsense") { totalCount } }', 'BAD_USER_INPUT', 'after'],
  [
    `mutation { submitProject(projectId: 999999, project: ${JSON.stringify(JSON.stringify(oneSlab()))}) { id } }`,
    'NOT_FOUND',
    'projectId',
  ],
])('%s is refused', async (query, code, argument) => {
  expect((await server.send(query)).errors[0].extensions).toEqual({ code, argument });
});

test('an id that was never given out finds nothing', async () => {
  expect(
    await server.data(
      '{ project(id: "x") { id } revision(id: 999999) { id } audit(id: "") { id } rule(id: "x") { id } }',
    ),
  ).toEqual({
    project: null,
    revision: null,
    audit: null,
    rule: null,
  });
});

test('serves the rules and the catalogue', async () => {
  const data = await server.data(`{
    rules(standard: "sto-0043", clause: "7.2.9", level: MANDATORY, element: ROOF_DECK) { totalCount }
    rule(id: "sto-0047/6.7/anchor-deck-edge", locale: EN) { requires }
    errata(first: 1) { nodes { id } }
    decks(search: "h75") { nodes { name sheets { mass } } }
    sections(search: "30Б1", locale: EN) { nodes { height source { title } } }
    concretes(search: "В25") { nodes { compressiveStrength } }
    bars(search: "A400") { nodes { designStrength } }
    steels(search: "C235") { nodes { yieldStrength } }
    connectors(search: "125") { nodes { height } } }`);
  expect(data).toEqual({
    rules: { totalCount: 5 },
    rule: { requires: 'distance from an anchor to the deck end ≥ 1.5 × anchor diameter' },
    errata: { nodes: [{ id: '0047-a' }] },
    decks: { nodes: [{ name: 'Н75-750', sheets: [{ mass: 9.8 }, { mass: 11.2 }, { mass: 12.5 }] }] },
    sections: {
      nodes: [
        { height: 298, source: { title: 'GOST R 57837' } },
        { height: 296, source: { title: 'GOST 26020' } },
        { height: 298, source: { title: 'STO ASChM 20-93' } },
      ],
    },
    concretes: { nodes: [{ compressiveStrength: 14.5 }] },
    bars: { nodes: [{ designStrength: 340 }, { designStrength: 350 }] },
    steels: { nodes: [{ yieldStrength: 235 }] },
    connectors: { nodes: [{ height: 126 }] },
  });
});

describe('over HTTP', () => {
  const post = (headers, body = '{"query":"{rulesVersion}"}') =>
    new Promise((done) => {
      const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
      request(server.url, options, async (response) => {
        const { errors } = JSON.parse(Buffer.concat(await response.toArray()));
        done([response.statusCode, errors?.[0].extensions.code]);
      }).end(body);
    });

  test('GraphiQL and everything that it loads come from the server itself', async () => {
    const response = await fetch(server.url, { headers: { accept: 'text/html' } });
    const links = [...(await response.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, link]) => link);
    expect(response.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(links).toEqual(['/graphiql/graphiql.css', '/graphiql/graphiql.js']);
    for (const link of links)
      expect((await (await fetch(new URL(link, server.url))).text()).length).toBeGreaterThan(1000);
  });

  test('it listens on loopback, and refuses a foreign Host or Origin', async () => {
    expect(new URL(server.url).hostname).toBe('127.0.0.1');
    expect(await post({ origin: 'http://localhost:5173' })).toEqual([200, undefined]);
    expect(await post({ host: 'elsewhere.invalid' })).toEqual([403, 'FORBIDDEN']);
    expect(await post({ origin: 'http://127.0.0.1.elsewhere.invalid' })).toEqual([403, 'FORBIDDEN']);
  });

  test('a broken or oversized body is a typed error', async () => {
    expect(await post({}, '{"query":')).toEqual([400, 'BAD_REQUEST']);
    expect(await post({}, JSON.stringify({ query: ' '.repeat(29 * 2 ** 20) }))).toEqual([413, 'PAYLOAD_TOO_LARGE']);
  });

  test('a second server on the same port says so', async () => {
    const run = await normcheck(['serve', '--port', new URL(server.url).port, '--database', ':memory:', '--no-demo']);
    expect(run).toMatchObject({ code: 2, stderr: expect.stringMatching(/is in use/) });
  });

  test('it does not start on an address that others can reach, with no accounts', async () => {
    expect(await normcheck(['serve', '--host', '0.0.0.0', '--database', ':memory:'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/not a loopback/),
    });
  });
});

describe('compare', () => {
  const QUERY = `query ($project: JSON!, $element: String!) { compare(project: $project, element: $element) {
    element methods rows { id stage title cells { method findings { ${FINDING} } } } } }`;

  test("gives the command's rows, with their steps", async () => {
    const { compare } = await server.data(QUERY, { project: building, element: 'П3' });
    const { methods, rows } = JSON.parse(
      (await normcheck(['compare', FAULTY, 'П3', '--format=json', '--locale=ru'])).stdout,
    );
    const expected = rows.map((row) => ({
      ...row,
      stage: upper(row.stage),
      cells: row.cells.map(({ method, findings }) => ({
        method,
        findings: asGraphql({ verdict: '', findings }).findings.nodes,
      })),
    }));
    expect(compare).toEqual({ element: 'П3', methods, rows: expected });
    expect(compare.rows[0].cells[2].findings[0].steps.length).toBeGreaterThan(5);
  });

  test.each([
    [
      { project: building, element: 'Б1' },
      { code: 'BAD_USER_INPUT', argument: 'element' },
    ],
    [{ project: oneSlab({ spans: [6] }), element: 'П1' }, { code: 'INVALID_PROJECT' }],
  ])('refuses bad input %#', async (variables, extensions) => {
    expect((await server.send(QUERY, variables)).errors).toMatchObject([{ extensions }]);
  });
});

test('an audit lists the inputs that no check read, as the command does, and keeps them when stored', async () => {
  const { unusedInputs } = await auditJson(FAULTY);
  const { check } = await server.data(
    'query ($project: JSON!) { check(project: $project) { unusedInputs { element fields } } }',
    { project: building },
  );
  const { submitProject } = await server.data(
    'mutation ($project: JSON!) { submitProject(project: $project) { audit { unusedInputs { element fields } } } }',
    { project: building },
  );
  expect(unusedInputs).toContainEqual({ element: 'Б1', fields: ['bridge'] });
  expect([check.unusedInputs, submitProject.audit.unusedInputs]).toEqual([unusedInputs, unusedInputs]);
});
