import { setTimeout } from 'node:timers/promises';
import { loadProject, loadRulebook } from '@normcheck/audit';
import { readProjectBytes } from '@normcheck/schedules';
import pg from 'pg';
import { tower } from '../../tools/bench/towers';
import { normcheck } from '../support/command';
import { countOf, isPostgres } from '../support/databases';
import { BEARING, FIRE, reviewed, slabs } from '../support/reviews';
import { codeOf, PASSWORD, team } from '../support/team';

let database, server, designer, colleague, reviewer, download;
beforeAll(async () => ({ database, server, designer, colleague, reviewer, download } = await team('editing')));
afterAll(() => server.stop());

const REVISION = '{ id number keptEdits project { id } audit { id } elements { nodes { values } } }';
const SUBMIT = `mutation ($project: JSON!, $projectId: ID, $base: ID, $asSent: Boolean, $ticket: String) {
  submitProject(project: $project, projectId: $projectId, baseRevisionId: $base, baseAsSent: $asSent, ticket: $ticket) ${REVISION} }`;
const REVISE = `mutation ($id: ID!, $change: ElementChange!, $ticket: String) { reviseProject(revisionId: $id, changes: [$change], ticket: $ticket) ${REVISION} }`;
const submit = async (project, more) => (await designer.data(SUBMIT, { project, ...more })).submitProject;
const revise = async (id, element, thickness, ticket) =>
  (await designer.data(REVISE, { id, change: { element, set: { thickness } }, ticket })).reviseProject;
const depths = ({ elements }) => elements.nodes.map(({ values }) => values.thickness);
const deep = (...each) => slabs(...each.map((thickness) => ({ thickness })));

async function until(isSo) {
  while (!(await isSo())) await setTimeout(20);
}

describe('edits', () => {
  test('to different elements merge, even at the same moment', async () => {
    const { id, project } = await submit(deep(130, 130, 130));
    await Promise.all([revise(id, 'П1', 131), revise(id, 'П2', 132), submit(deep(130, 130, 133), { base: id })]);
    const { latestRevision } = (await designer.data(`{ project(id: ${project.id}) { latestRevision ${REVISION} } }`))
      .project;
    expect([latestRevision.number, depths(latestRevision)]).toEqual([4, [131, 132, 133]]);
  });

  test('to one element conflict, name it and store nothing', async () => {
    const { id } = await submit(deep(130, 130));
    await revise(id, 'П1', 131);
    const before = await countOf(database, 'revision');
    const responses = [
      await designer.send(SUBMIT, { project: deep(135, 135), base: id }),
      await designer.send(REVISE, { id, change: { element: 'П1', set: { screed: false } } }),
    ];
    for (const { errors } of responses)
      expect(errors[0].extensions).toMatchObject({ code: 'CONFLICT', conflicts: ['П1'] });
    expect(await countOf(database, 'revision')).toBe(before);
  });

  test('in the form outlast upload after upload of a file that lacks them', async () => {
    const first = await submit(deep(130, 130));
    await revise(first.id, 'П1', 131);
    const again = async (file) => {
      const { lastUpload } = (await designer.data(`{ project(id: ${first.project.id}) { lastUpload { id } } }`))
        .project;
      const revision = await submit(file, { base: lastUpload.id, asSent: true });
      return [depths(revision), revision.keptEdits];
    };
    expect([await again(deep(130, 140)), await again(deep(130, 150))]).toEqual([
      [[131, 140], ['П1']],
      [[131, 150], ['П1']],
    ]);
    expect(depths(await submit(deep(130, 150), { projectId: first.project.id }))).toEqual([130, 150]);
  });

  test('in the form merge with a default that has changed since', async () => {
    const file = slabs({});
    const { id } = await submit(file);
    await submit(
      { ...file, defaults: { 'composite-slab': { ...file.defaults['composite-slab'], width: 7000 } } },
      { base: id },
    );
    const revised = await revise(id, 'П1', 140);
    expect(revised.elements.nodes).toMatchObject([{ values: { thickness: 140, width: 7000 } }]);
    expect(codeOf(await designer.send(SUBMIT, { project: file, base: revised.id, asSent: true }))).toBe(
      'BAD_USER_INPUT',
    );
  });

  test("need a base of the same project, and one of the viewer's", async () => {
    const [one, other] = [await submit(deep(130)), await submit(deep(130))];
    expect(codeOf(await designer.send(SUBMIT, { project: deep(131), projectId: one.project.id, base: other.id }))).toBe(
      'BAD_USER_INPUT',
    );
    expect(codeOf(await colleague.send(SUBMIT, { project: deep(131), base: one.id }))).toBe('NOT_FOUND');
  });
});

test('any two revisions compare, through a rename', async () => {
  const SHORT = { support: { deckEndBearing: 35 } };
  const first = await reviewed(designer, slabs(SHORT));
  const third = await (await first.resubmit(slabs({}))).resubmit(slabs({ ...SHORT, id: "Пл'1" }));
  const COMPARE = (
    since,
  ) => `{ audit(id: ${third.id}) { changes(since: ${since}) { inputs { nodes { element path before after } }
    NEW: findings(change: NEW) { totalCount } DROPPED: findings(change: DROPPED) { totalCount }
    UNCHANGED: findings(change: UNCHANGED) { nodes { before { finding { element rule } } } } } } }`;
  const { changes } = (await designer.data(COMPARE(first.id))).audit;
  expect(changes).toMatchObject({
    inputs: { nodes: [{ element: "Пл'1", path: 'id', before: 'П1', after: "Пл'1" }] },
    NEW: { totalCount: 0 },
    DROPPED: { totalCount: 0 },
  });
  expect(changes.UNCHANGED.nodes).toContainEqual({ before: { finding: { element: 'П1', rule: BEARING } } });
  expect(codeOf(await designer.send(COMPARE((await reviewed(designer, slabs({}))).id)))).toBe('NOT_FOUND');
});

test.each(['XLSX', 'YAML', 'JSON'])(
  'an earlier revision downloads as %s, and comes back as no edit',
  async (format) => {
    const file = slabs({ thickness: '13,5 см' }, { id: '=1+1' });
    const { id, project } = await submit(file);
    await revise(id, 'П1', 140);
    const response = await download(
      (await designer.data(`{ revision(id: ${id}) { fileUrl(format: ${format}) } }`)).revision.fileUrl,
    );
    const [fileName, bytes] = [
      `project-${project.id}-revision-1.${format.toLowerCase()}`,
      Buffer.from(await response.arrayBuffer()),
    ];
    expect(response.headers.get('content-disposition')).toContain(fileName);
    expect(loadProject(await readProjectBytes(bytes, fileName), loadRulebook())).toEqual(
      loadProject({ data: file }, loadRulebook()),
    );
    expect(depths(await submit({ fileName, base64: bytes.toString('base64') }, { base: id }))).toEqual([140, 130]);
  },
);

test('the mapping of a column is kept for the next revision of that project alone', async () => {
  const file = (depth, columns) => ({
    ...{ fileName: 'Плиты.csv', columns },
    base64: Buffer.from(`Нормы;СТО 0047-2005\nМарка;H пл., см\nП1;${depth}`).toString('base64'),
  });
  const unmapped = async (project) =>
    (await designer.send(SUBMIT, { project })).errors[0].extensions.problems[0].unmapped;
  expect(await unmapped(file(14))).toEqual({ header: 'H пл., см', kind: 'composite-slab' });
  const first = await submit(file(14, [{ header: 'H пл., см', field: 'thickness' }]));
  await revise(first.id, 'П1', 145);
  expect([depths(first), depths(await submit(file(15), { projectId: first.project.id }))]).toEqual([[140], [150]]);
  expect(await unmapped(file(16))).toBeDefined();
  expect(codeOf(await designer.send(SUBMIT, { project: file(14, [{ header: 1 }]) }))).toBe('BAD_USER_INPUT');
});

test('the form gets a run of spans one by one, as an edit counts them', async () => {
  const { id } = await submit(slabs({ spans: '2х3 м' }));
  const { revision } = await designer.data(`{ revision(id: ${id}) { elements { nodes { written } } } }`);
  expect(revision.elements.nodes[0].written.spans).toEqual(['3 м', '3 м']);
});

describe('a project', () => {
  const manage = async (who, call) => codeOf(await who.send(`mutation { ${call} { id } }`)) ?? 'done';
  const sees = async (who, { projectId }) => (await who.data(`{ project(id: ${projectId}) { id } }`)).project !== null;

  test('keeps a name that it was given', async () => {
    const review = await reviewed(designer, slabs({}));
    const rename = (name) =>
      manage(designer, `renameProject(projectId: ${review.projectId}, name: ${JSON.stringify(name)})`);
    expect([await rename(' '), await rename('a\nb'), await rename('Корпус Б')]).toEqual([
      'BAD_USER_INPUT',
      'BAD_USER_INPUT',
      'done',
    ]);
    expect(await (await review.resubmit(slabs({}))).read('audit { revision { project { name } } }')).toEqual({
      audit: { revision: { project: { name: 'Корпус Б' } } },
    });
  });

  test('in the archive is out of the list, and read-only until it is restored', async () => {
    const review = await reviewed(colleague, slabs({}));
    const counts = async () =>
      Object.values(
        await colleague.data('{ projects { totalCount } old: projects(archived: true) { totalCount } }'),
      ).map(({ totalCount }) => totalCount);
    await manage(colleague, `archiveProject(projectId: ${review.projectId})`);
    expect([
      await counts(),
      await review.answer(FIRE),
      codeOf(await colleague.send(SUBMIT, { project: slabs({}), projectId: review.projectId })),
    ]).toEqual([[0, 1], 'CONFLICT', 'CONFLICT']);
    await manage(reviewer, `archiveProject(projectId: ${review.projectId}, archived: false)`);
    expect([await counts(), await review.answer(FIRE)]).toEqual([[1, 0], 'done']);
  });

  test('is shared, taken back and handed over, and the log has it all', async () => {
    const review = await reviewed(designer, slabs({}));
    const on = (mutation, rest) => `${mutation}(projectId: ${review.projectId}, ${rest})`;
    expect(await manage(designer, on('shareProject', 'account: "nobody"'))).toBe('BAD_USER_INPUT');
    await manage(designer, on('shareProject', 'account: "Colleague"'));
    expect([
      await review.answer(FIRE, {}, colleague),
      await manage(colleague, on('handOverProject', 'account: "colleague"')),
    ]).toEqual(['done', 'FORBIDDEN']);
    await manage(designer, on('shareProject', 'account: "colleague", shared: false'));
    expect(await sees(colleague, review)).toBe(false);
    await manage(designer, on('handOverProject', 'account: "colleague"'));
    expect([await sees(designer, review), await sees(colleague, review)]).toEqual([false, true]);
    const { events } = (await colleague.data(`{ audit(id: ${review.id}) { review { events { nodes { action } } } } }`))
      .audit.review;
    expect(events.nodes.map(({ action }) => action)).toEqual([
      'HANDED_OVER',
      'UNSHARED',
      'ANSWERED',
      'SHARED',
      'SUBMITTED',
    ]);
  });
});

test('a new role holds at once', async () => {
  const as = async (role) => {
    await normcheck(['user', 'role', 'colleague', role, '--database', database]);
    return (await colleague.data('{ viewer { role } }')).viewer.role;
  };
  expect([await as('reviewer'), await as('boss'), await as('designer')]).toEqual(['REVIEWER', 'REVIEWER', 'DESIGNER']);
});

describe('a submission', () => {
  test('that is retried with its ticket stores one revision, and another request does not pass for it', async () => {
    const [one, twin] = await Promise.all([1, 2].map(() => submit(deep(130), { ticket: 'a' })));
    expect([twin.id, (await submit(deep(130), { ticket: 'a' })).id]).toEqual([one.id, one.id]);
    const next = (depth) => submit(deep(depth), { ticket: 'a', projectId: one.project.id });
    expect([await next(131), await next(131), await next(132), await next(131)].map(({ number }) => number)).toEqual([
      2, 2, 3, 4,
    ]);
    const { id } = await submit(deep(130));
    expect((await revise(id, 'П1', 140, 'b')).id).toBe((await revise(id, 'П1', 140, 'b')).id);
  });

  test('of a tower holds up no small report, and ends when its client goes', async () => {
    const [small, leave] = [await reviewed(designer, slabs({})), new AbortController()];
    const before = await countOf(database, 'revision');
    const progress = async () => (await designer.data('{ progress(ticket: "tower") { total } }')).progress;
    const sent = fetch(server.url, {
      method: 'POST',
      headers: { ...designer.headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query: SUBMIT, variables: { project: tower(4000, 4000), ticket: 'tower' } }),
      signal: leave.signal,
    }).catch(() => 'gone');
    await until(async () => (await progress())?.total > 0);
    expect((await download(`/audits/${small.id}/report`)).status).toBe(200);
    expect(await progress()).not.toBeNull();
    leave.abort();
    await until(async () => (await progress()) === null);
    // It takes the thread that the tower had.
    await designer.data('query ($project: JSON!) { check(project: $project) { verdict } }', { project: tower(300, 3) });
    expect([await sent, await countOf(database, 'revision')]).toEqual(['gone', before]);
  });
});

(isPostgres ? test : test.skip)(
  'writes that wait for one project hold up neither logins nor other projects',
  async () => {
    const [review, holder] = [await reviewed(designer, slabs({})), new pg.Client(database)];
    await holder.connect();
    await holder.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [`normcheck project ${review.projectId}`]);
    const waiting = Array.from({ length: 12 }, () => review.act('addComment', { text: 'waits' }));
    await until(async () => (await countOf(database, "pg_locks WHERE locktype = 'advisory' AND NOT granted")) > 0);
    expect(
      codeOf(await server.send(`mutation { logIn(name: "designer", password: "${PASSWORD}") { token } }`)),
    ).toBeUndefined();
    expect((await submit(deep(130))).number).toBe(1);
    await holder.end();
    expect(await Promise.all(waiting)).toEqual(Array(12).fill('done'));
  },
);
