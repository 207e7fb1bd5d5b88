import { strToU8, unzipSync, zipSync, strFromU8 } from 'fflate';
import { getIntrospectionQuery } from 'graphql';
import { loadProject, loadRulebook } from '@normcheck/audit';
import { readSource } from '@normcheck/project';
import { projectWorkbook } from '@normcheck/schedules';
import { tower } from '../../tools/bench/towers';
import { normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { oneSlab, projectOf } from '../support/projects';
import { reviewed, slabs } from '../support/reviews';

const rulebook = loadRulebook();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const manySlabs = (count) => projectOf(times(count, (index) => ({ id: `П${index}`, kind: 'composite-slab' })));

function problemsOf(project) {
  try {
    loadProject(typeof project === 'string' ? readSource(project) : { data: project }, rulebook);
    return [];
  } catch (error) {
    return error.problems;
  }
}

describe.each([
  ['elements', 50_000, manySlabs],
  ['spans', 30, (count) => oneSlab({ spans: times(count, () => 3000) })],
  ['point loads', 50, (count) => oneSlab({ pointLoads: times(count, () => ({ force: 1 })) })],
  ['line loads', 50, (count) => oneSlab({ lineLoads: times(count, () => ({ load: 1 })) })],
  [
    'tiers of beams',
    20,
    (count) =>
      projectOf(
        times(count + 1, (index) => ({
          id: `Б${index}`,
          kind: 'composite-beam',
          carries: index > 0 ? [{ beam: `Б${index - 1}` }] : [],
        })),
      ),
  ],
  ['diaphragms', 200, (count) => projectOf(times(count, (index) => ({ id: `Д${index}`, kind: 'diaphragm' })))],
  ['levels of JSON', 32, nested],
  ['levels of YAML', 32, (depth) => `a: ${nested(depth - 1)}`],
  ['YAML aliases', 10_000, (count) => `a: &a 1\nb: [${times(count, () => '*a')}]`],
])('the limit on %s, %d', (_name, most, make) => {
  const excesses = (count) =>
    problemsOf(make(count)).filter(({ message }) => new RegExp(`${most}.* allowed`).test(message.en));

  test('is allowed, and so is one less', () => expect([excesses(most - 1), excesses(most)]).toEqual([[], []]));
  test('refuses one more', () => expect(excesses(most + 1)).toMatchObject([{ code: 'too-large' }]));
});

test('a project with countless mistakes lists a thousand, and says that there are more', () => {
  const problems = problemsOf(
    projectOf(times(20_000, (index) => ({ id: `Б${index}`, kind: 'composite-beam', slab: `П${index}` }))),
  );
  expect([problems.length, problems.at(-1).message.en]).toEqual([1001, expect.stringContaining('more errors')]);
});

test('a report that could not be opened is refused, with a way out', async () => {
  const { code, stderr } = await normcheck([
    'audit',
    scratchFile('many.json', manySlabs(101)),
    '--output',
    scratchPath('many.docx'),
  ]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/up to 100 elements.*summary/)]);
});

describe('a server with 256 MB of heap', () => {
  let server;
  beforeAll(async () => {
    server = await serve(
      { database: scratchPath('limits.sqlite'), node: ['--max-old-space-size=256'] },
      '--no-demo',
      '--max-waiting',
      '2',
    );
  });
  afterEach(async () => expect(await server.data('{ projects { totalCount } }')).toHaveProperty('projects'));
  afterAll(() => server.stop());

  const CHECK = 'query ($project: JSON!) { check(project: $project) { verdict } }';
  const refusalOf = ({ errors: [{ message, extensions }] }) => `${extensions.code} ${message}`;
  const post = async (body) =>
    (await fetch(server.url, { method: 'POST', headers: { 'content-type': 'application/json' }, body })).json();
  const withProject = (json) => `{"query":${JSON.stringify(CHECK)},"variables":{"project":${json}}}`;
  const laughs = times(9, (level) => `a${level + 1}: &a${level + 1} [${times(9, () => `*a${level}`)}]`).join('\n');

  test.each([
    ['a body over 28 MB', () => withProject(`"${'x'.repeat(29 * 2 ** 20)}"`), /PAYLOAD_TOO_LARGE.*28 MB/],
    [
      'a body of nine million empty lists',
      () => withProject(`[${'[],'.repeat(9e6)}[]]`),
      /PAYLOAD_TOO_LARGE.*too many values/,
    ],
    ['a body nested a million deep', () => withProject(nested(1e6)), /PAYLOAD_TOO_LARGE.*nested too deeply/],
  ])('refuses %s', async (_name, body, refusal) => {
    expect(refusalOf(await post(body()))).toMatch(refusal);
  });

  test.each([
    ['50,001 elements', () => manySlabs(50_001), /at most 50000/],
    ['a million spans', () => oneSlab({ spans: times(1e6, () => 'x') }), /spans.*at most 30/],
    ['JSON text nested a million deep', () => nested(1e6), /nested too deeply/],
    ['YAML nested 20,000 deep', () => `a: ${nested(20_000)}`, /nested too deeply/],
    ['aliases of aliases', () => `a0: &a0 ha\n${laughs}`, /aliases expand/],
    [
      'many aliases of a long text',
      () => `a: &a ${'x'.repeat(1e6)}\nb: [${times(9000, () => '*a')}]`,
      /aliases expand/,
    ],
    ['an alias inside itself', () => 'a: &a [*a]', /contains itself/],
    ['YAML over 8 MB', () => `a: ${'x'.repeat(9e6)}`, /over 8 MB/],
    ['YAML of three million values', () => `a: [${'1,'.repeat(3e6)}]`, /tokens/],
    [
      'an element with 200,000 unknown fields',
      () => oneSlab(Object.fromEntries(times(2e5, (index) => [`k${index}`, 1]))),
      /unknown field/,
    ],
    [
      'a CSV of 1001 columns',
      () => ({ fileName: 'a.csv', base64: Buffer.from(`id${';a'.repeat(1000)}`).toString('base64') }),
      /1000 columns/,
    ],
    [
      'a CSV of a million lines',
      () => ({ fileName: 'a.csv', base64: Buffer.from('a\n'.repeat(1e6)).toString('base64') }),
      /250000 rows/,
    ],
  ])('refuses %s', async (_name, project, cause) => {
    expect(refusalOf(await server.send(CHECK, { project: project() }))).toMatch(
      new RegExp(`^INVALID_PROJECT.*${cause.source}`, 's'),
    );
  });

  test('refuses a workbook that merges a whole sheet', async () => {
    const parts = unzipSync(await projectWorkbook(slabs({}), 'ru'));
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace(
      '</sheetData>',
      '</sheetData><mergeCells><mergeCell ref="D9:XFD1048576"/></mergeCells>',
    );
    const base64 = Buffer.from(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': strToU8(sheet) })).toString('base64');
    expect(refusalOf(await server.send(CHECK, { project: { fileName: 'a.xlsx', base64 } }))).toContain('merged cells');
  });

  const deep = (depth) =>
    `{ revision(id: 1) ${times(depth - 2, (level) => (level % 2 ? '{ latestRevision ' : '{ project ')).join('')}{ id }${'}'.repeat(depth - 1)}`;
  const aliased = (count) => `{ ${times(count, (index) => `a${index}: rulesVersion`)} }`;
  const doubling = `{ ...f0 } ${times(40, (level) => `fragment f${level} on Query { ...f${level + 1} ...f${level + 1} }`)} fragment f40 on Query { rulesVersion }`;

  test.each([
    ['20 levels', deep(20)],
    ['50 aliases', aliased(50)],
    ['1000 fields', `{ ${times(50, (index) => `a${index}: projects { ${'totalCount '.repeat(19)} }`)} }`],
    ['the query for the schema', getIntrospectionQuery()],
  ])('answers %s', async (_name, query) => {
    expect((await server.send(query)).errors).toBeUndefined();
  });

  test.each([
    ['21 levels', deep(21), /too deep/],
    ['51 aliases', aliased(51), /50 aliases/],
    ['1001 fields', `{ ${'rulesVersion '.repeat(1001)} }`, /1000 fields/],
    ['fragments that double forty times', doubling, /1000 fields/],
    ['a fragment that spreads itself', '{ ...f } fragment f on Query { ...f }', /1000 fields/],
    ['a million tokens', `{ ${'a '.repeat(1e6)} }`, /10000 tokens/],
  ])('refuses %s', async (_name, query, cause) => {
    expect(refusalOf(await server.send(query))).toMatch(new RegExp(`^QUERY_TOO_COSTLY.*${cause.source}`));
  });

  test('stops a shallow query that fans out, with one error and no data', async () => {
    const first = await reviewed(server, slabs({}));
    for (let count = 0; count < 11; count++) await first.resubmit(slabs({}));
    const fanned = times(6, () => 'revisions { nodes { id number project { id name ').join('');
    expect(await server.send(`{ project(id: ${first.projectId}) { ${fanned} ${'}'.repeat(18)} } }`)).toEqual({
      data: null,
      errors: [expect.objectContaining({ extensions: expect.objectContaining({ code: 'QUERY_TOO_COSTLY' }) })],
    });
  });

  test('turns audits away while the queue is full, and finishes the rest', async () => {
    const responses = await Promise.all(
      times(10, (seed) => server.send(CHECK, { project: tower(200, 200, 10 * seed) })),
    );
    expect([...new Set(responses.map(({ errors }) => errors?.[0].extensions.code ?? 'done'))].sort()).toEqual([
      'BUSY',
      'done',
    ]);
  });
});

test('a job that runs out of its memory is refused, and the next one runs', async () => {
  const server = await serve(scratchPath('small.sqlite'), '--no-demo', '--job-memory', '64');
  const check = (project) =>
    server.send('query ($project: JSON!) { check(project: $project) { verdict } }', { project });
  const [large, small] = [await check(tower(20_000, 20)), await check(tower(200, 20)).finally(() => server.stop())];
  expect([large.errors[0].message, small.errors]).toEqual([expect.stringContaining('over 64 MB of memory'), undefined]);
});
