import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { buildSchema } from 'graphql';
import { client, normcheck, serve } from '../support/command';
import { newDatabase, sql } from '../support/databases';
import { BEARING, FIRE, FROST, reviewed, slabs } from '../support/reviews';

const PASSWORD = 'пароль подлиннее';
const FRONT_END = 'https://front.invalid';
const LOG_IN = 'mutation ($name: String!, $password: String!) { logIn(name: $name, password: $password) { token } }';

let database, server;
const user = (args, input = PASSWORD) => normcheck(['user', ...args, '--database', database], { input });
const as = (token) => client(server.url, token && { authorization: `Bearer ${token}` });
const tokens = {};
const newToken = async (name) =>
  (await as(tokens[name]).data('mutation { createApiToken(label: "test") { id secret } }')).createApiToken;
const logIn = (name, password = PASSWORD) => server.send(LOG_IN, { name, password });
const codeOf = ({ errors }) => errors?.[0].extensions.code;

beforeAll(async () => {
  database = await newDatabase('access');
  server = await serve(database, '--no-demo', '--allow-origin', FRONT_END);
  await reviewed(server, slabs({}));
  for (const [name, role] of [
    ['owner', 'designer'],
    ['stranger', 'designer'],
    ['reviewer', 'reviewer'],
  ]) {
    await user(['add', name, '--role', role]);
    tokens[name] = (await logIn(name)).data.logIn.token;
  }
});
afterAll(() => server.stop());

const [OK, OUT, BARRED, HIDDEN, ABSENT] = ['ok', 'UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND', 'null'];
const ANY_LOGIN = [OUT, OK, OK, OK];
const project = JSON.stringify(JSON.stringify(slabs({})));
const finding = ({ id }) => `auditId: ${id}, element: "П1", rule: "${BEARING}"`;

/** Each root field, a call of it on a project of `owner`, and the outcome for no login, `stranger`, `owner` and `reviewer`. */
const FIELDS = {
  viewer: ['{ name }', [ABSENT, OK, OK, OK]],
  apiTokens: ['{ id }', ANY_LOGIN],
  rulesVersion: ['', ANY_LOGIN],
  ...Object.fromEntries(
    ['rules', 'errata', 'decks', 'sections', 'connectors', 'concretes', 'bars', 'steels', 'projects', 'audits'].map(
      (name) => [name, ['{ totalCount }', ANY_LOGIN]],
    ),
  ),
  rule: [`(id: "${BEARING}") { id }`, ANY_LOGIN],
  elementForms: ['{ kind }', ANY_LOGIN],
  check: [`(project: ${project}) { verdict }`, ANY_LOGIN],
  compare: [`(project: ${project}, element: "П1") { element }`, ANY_LOGIN],
  inputProblems: [`(project: ${project}) { code }`, ANY_LOGIN],
  select: ['(kind: ROOF, span: 3000, load: 3, limit: 1) { kind }', ANY_LOGIN],
  tables: ['(kind: ROOF, deck: "Н75-750-0,8", spans: [3000]) { kind }', ANY_LOGIN],
  progress: ['(ticket: "none") { done }', [OUT, ABSENT, ABSENT, ABSENT]],
  project: [({ projectId }) => `(id: ${projectId}) { id }`, [OUT, ABSENT, OK, OK]],
  revision: [({ revisionId }) => `(id: ${revisionId}) { id }`, [OUT, ABSENT, OK, OK]],
  audit: [({ id }) => `(id: ${id}) { id }`, [OUT, ABSENT, OK, OK]],

  logIn: [`(name: "OWNER", password: "${PASSWORD}") { token }`, [OK, OK, OK, OK]],
  logOut: ['', ANY_LOGIN],
  createApiToken: ['(label: "x") { id }', ANY_LOGIN],
  revokeApiToken: [({ tokenId }) => `(id: ${tokenId})`, [OUT, HIDDEN, OK, HIDDEN]],
  submitProject: [({ projectId }) => `(project: ${project}, projectId: ${projectId}) { id }`, [OUT, HIDDEN, OK, OK]],
  reviseProject: [({ revisionId }) => `(revisionId: ${revisionId}, changes: []) { id }`, [OUT, HIDDEN, OK, OK]],
  auditAgain: [({ revisionId }) => `(revisionId: ${revisionId}) { id }`, [OUT, HIDDEN, OK, OK]],
  addComment: [({ id }) => `(auditId: ${id}, text: "x") { id }`, [OUT, HIDDEN, OK, OK]],
  answerChecklistItem: [
    ({ id }) => `(auditId: ${id}, rule: "${FIRE}", elements: ["П1"], answer: PASS) { verdict }`,
    [OUT, HIDDEN, OK, OK],
  ],
  waiveFinding: [(review) => `(${finding(review)}, reason: "It is stiffened") { verdict }`, [OUT, BARRED, BARRED, OK]],
  withdrawDecision: [(review) => `(${finding(review)}) { verdict }`, [OUT, BARRED, BARRED, OK]],
  signOffReview: [({ id }) => `(auditId: ${id}) { verdict }`, [OUT, BARRED, BARRED, OK]],
  returnRevision: [({ id }) => `(auditId: ${id}, reason: "Add the drawings") { verdict }`, [OUT, BARRED, BARRED, OK]],
  closeObjection: [
    ({ id }) => `(auditId: ${id}, element: "П1", rule: "${FIRE}", reason: "It is protected") { verdict }`,
    [OUT, BARRED, BARRED, OK],
  ],
  ...Object.fromEntries(
    Object.entries({
      renameProject: 'name: "x"',
      archiveProject: '',
      shareProject: 'account: "reviewer"',
      handOverProject: 'account: "reviewer"',
    }).map(([name, rest]) => [
      name,
      [({ projectId }) => `(projectId: ${projectId} ${rest}) { id }`, [OUT, HIDDEN, OK, OK]],
    ]),
  ),
};

async function readyToSign() {
  const checklist = [FROST, FIRE].map((rule) => ({ rule, answer: 'pass', by: 'файл' }));
  const review = await reviewed(as(tokens.owner), { ...slabs({ support: { deckEndBearing: 35 } }), checklist });
  await review.waive('П1', BEARING, 'Accepted', as(tokens.reviewer));
  return { ...review, tokenId: (await newToken('owner')).id };
}

const schema = buildSchema(readFileSync('apps/api/schema.graphql', 'utf8'));
const mutations = schema.getMutationType().getFields();

test('the table has every query and mutation', () => {
  expect(Object.keys(FIELDS).sort()).toEqual(
    Object.keys({ ...schema.getQueryType().getFields(), ...mutations }).sort(),
  );
});

test.each(Object.entries(FIELDS))('who may call %s', async (name, [call, expected]) => {
  const outcomes = [];
  let review = typeof call === 'string' ? undefined : await readyToSign();
  for (const who of [undefined, 'stranger', 'owner', 'reviewer']) {
    if (review && who === 'reviewer') review = await readyToSign();
    if (name === 'closeObjection') await review.answer(FIRE, { elements: ['П1'], answer: 'FAIL' }, as(tokens.reviewer));
    const token = who && (name === 'logOut' ? (await newToken(who)).secret : tokens[who]);
    const response = await as(token).send(
      `${name in mutations ? 'mutation' : ''} { ${name} ${review ? call(review) : call} }`,
    );
    outcomes.push(codeOf(response) ?? (response.data[name] === null ? ABSENT : OK));
  }
  expect(outcomes).toEqual(expected);
});

test.each(['html', 'docx', 'xlsx', 'csv', 'junit', 'template', 'revision'])('who may download %s', async (format) => {
  const { id, revisionId } = await readyToSign();
  const path =
    { template: '/template.xlsx', revision: `/revisions/${revisionId}/file` }[format] ??
    `/audits/${id}/report?depth=summary&format=${format}`;
  const statuses = [];
  for (const who of [undefined, 'stranger', 'owner', 'reviewer'])
    statuses.push(
      (await fetch(new URL(path, server.url), { headers: who && { cookie: `normcheck=${tokens[who]}` } })).status,
    );
  expect(statuses).toEqual([401, format === 'template' ? 200 : 404, 200, 200]);
});

test("lists hold a designer's own projects only, and one from before the accounts is the reviewers'", async () => {
  const LISTS =
    '{ projects { totalCount nodes { owner } } audits { totalCount nodes { revision { project { owner } } } } }';
  await reviewed(as(tokens.stranger), slabs({}));
  expect(await as(tokens.stranger).data(LISTS)).toEqual({
    projects: { totalCount: 1, nodes: [{ owner: 'stranger' }] },
    audits: { totalCount: 1, nodes: [{ revision: { project: { owner: 'stranger' } } }] },
  });
  const { projects } = await as(tokens.reviewer).data(LISTS);
  expect(new Set(projects.nodes.map(({ owner }) => owner))).toEqual(new Set([null, 'owner', 'stranger', 'reviewer']));
});

test("a designer cannot change a reviewer's answer", async () => {
  const review = await reviewed(as(tokens.owner), slabs({}));
  await review.answer(FIRE, { answer: 'FAIL' }, as(tokens.reviewer));
  expect(await review.answer(FIRE, { elements: ['П1'] })).toBe(BARRED);
  expect((await review.read('events { nodes { by } }')).events.nodes).toEqual([{ by: 'reviewer' }, { by: 'owner' }]);
});

describe('secrets', () => {
  const works = async (token) => codeOf(await as(token).send('{ rulesVersion }')) === undefined;

  test('are stored only as hashes', async () => {
    const stored = JSON.stringify([
      await sql(database, 'SELECT * FROM account'),
      await sql(database, 'SELECT * FROM token'),
    ]);
    expect(new Set(stored.match(/scrypt\$[^"]+/g)).size).toBe(3);
    for (const secret of [PASSWORD, ...Object.values(tokens)]) expect(stored).not.toContain(secret);
  });

  test('stop working when revoked, expired, or when the password changes or the account is disabled', async () => {
    await user(['add', 'temp', '--role', 'designer']);
    const token = (await user(['token', 'temp', 'pipeline'])).stdout.trim();
    expect(await works(token)).toBe(true);
    await user(['revoke', 'temp', /token (\d+) · pipeline/.exec((await user(['list'])).stdout)[1]]);
    expect(await works(token)).toBe(false);

    const expired = (await logIn('temp')).data.logIn.token;
    await sql(database, "UPDATE token SET expires_at = '2000-01-01' WHERE id = (SELECT MAX(id) FROM token)");
    expect(await works(expired)).toBe(false);

    const session = (await logIn('temp')).data.logIn.token;
    await user(['password', 'temp'], 'another password');
    const renewed = (await logIn('temp', 'another password')).data.logIn.token;
    expect([await works(session), await works(renewed)]).toEqual([false, true]);
    await user(['disable', 'temp']);
    expect([await works(renewed), codeOf(await logIn('temp', 'another password'))]).toEqual([false, OUT]);
  });

  test('get five tries, even at once, and then the right one waits too', async () => {
    await user(['add', 'target', '--role', 'reviewer']);
    const tries = await Promise.all(Array.from({ length: 8 }, (_, index) => logIn('target', `guess ${index}`)));
    expect(tries.map(codeOf).sort()).toEqual([...Array(3).fill('TOO_MANY_ATTEMPTS'), ...Array(5).fill(OUT)]);
    expect(codeOf(await logIn('Target'))).toBe('TOO_MANY_ATTEMPTS');
    await sql(database, "UPDATE login_attempt SET created_at = '2000-01-01'");
    expect(codeOf(await logIn('target'))).toBeUndefined();
  });

  test.each([
    [['add', 'Owner', '--role', 'reviewer'], PASSWORD, /already exists/],
    [['add', 'new', '--role', 'reviewer'], '123456789', /10 to 1000/],
    [['add', 'new'], PASSWORD, /--role/],
    [['disable', 'nobody'], '', /no user "nobody"/],
  ])('user %j is refused', async (args, input, cause) => {
    expect(await user(args, input)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  });
});

describe('over HTTP', () => {
  const send = (
    headers,
    {
      method = 'POST',
      body = JSON.stringify({ query: LOG_IN, variables: { name: 'owner', password: PASSWORD } }),
    } = {},
  ) =>
    new Promise((done) => {
      const options = { method, agent: false, headers: { 'content-type': 'application/json', ...headers } };
      request(server.url, options, (response) => done(response.resume())).end(method === 'POST' ? body : undefined);
    });

  test('the session cookie is closed to scripts and to other sites', async () => {
    const { headers } = await send({ host: 'review.invalid', origin: 'https://review.invalid' });
    expect(headers['set-cookie'][0]).toMatch(/HttpOnly; Secure; SameSite=Strict/);
  });

  test.each([
    ['https://review.invalid:8443', {}, 200],
    ['https://review.invalid:8443', { 'sec-fetch-site': 'same-origin' }, 200],
    ['https://review.invalid:8444', { 'sec-fetch-site': 'same-site' }, 403],
    ['https://other.invalid:8443', {}, 403],
  ])('behind a proxy that drops the port, %s with %j gets %d', async (origin, more, status) => {
    expect((await send({ host: 'review.invalid', origin, ...more })).statusCode).toBe(status);
  });

  test('only its own origin and those configured are let in', async () => {
    for (const origin of ['https://other.invalid', 'http://localhost:5173', 'null'])
      expect((await send({ origin })).statusCode).toBe(403);
    const preflight = await send({ origin: FRONT_END, 'access-control-request-method': 'POST' }, { method: 'OPTIONS' });
    expect(preflight.headers['access-control-allow-origin']).toBe(FRONT_END);
    expect(preflight.headers['access-control-allow-credentials']).toBeUndefined();
  });

  test('a large body is not read before a login', async () => {
    expect((await send({}, { body: JSON.stringify({ query: ' '.repeat(40_000) }) })).statusCode).toBe(401);
  });
});
