import { userInfo } from 'node:os';
import { unzipSync } from 'fflate';
import { scratchFile, scratchPath, serve } from '../support/command';
import { BEARING, FIRE, FROST, reviewed, slabs } from '../support/reviews';

let server;
const database = scratchPath('review.sqlite');
beforeAll(async () => {
  server = await serve(database, '--no-demo');
});
afterAll(() => server.stop());

const SHORT = { support: { deckEndBearing: 35 } };
const open = (project) => reviewed(server, project);
async function answered(project) {
  const review = await open(project);
  await review.answer(FROST);
  await review.answer(FIRE);
  return review;
}

describe('answers', () => {
  test('settle one element, several, or all that wait', async () => {
    const review = await open(slabs({}, {}, {}, {}));
    await review.answer(FROST, { elements: ['П1'], answer: 'FAIL' });
    await review.answer(FROST, { elements: ['П2', 'П2'] });
    expect(await review.states(FROST)).toEqual(['FAIL', 'PASS', 'MANUAL', 'MANUAL']);
    await review.answer(FROST);
    expect(await review.states(FROST)).toEqual(['FAIL', 'PASS', 'PASS', 'PASS']);
    expect(await review.read('verdict counts { open questions manual violations }')).toEqual({
      verdict: 'NON_COMPLIANT',
      counts: { open: 5, questions: 8, manual: 4, violations: 1 },
    });
  });

  test('never change a calculated result, and are taken whole or not at all', async () => {
    const review = await open(slabs(SHORT));
    expect(await review.answer(BEARING, { elements: ['П1'] })).toBe('CONFLICT');
    expect(await review.answer(BEARING)).toBe('CONFLICT');
    expect(await review.answer(FROST, { elements: ['П1', 'П9'] })).toBe('CONFLICT');
    expect(await review.answer(FROST, { elements: [] })).toBe('CONFLICT');
    expect([await review.states(FROST), await review.states(BEARING)]).toEqual([['MANUAL'], ['FAIL']]);
  });

  test("outweigh the answer in the project's file, and leave the audit as it was", async () => {
    const checklist = [FROST, FIRE].map((rule) => ({ rule, answer: 'pass', by: 'файл' }));
    const review = await open({ ...slabs({}), checklist });
    await review.answer(FIRE, { elements: ['П1'], answer: 'FAIL' });
    expect(await review.read('verdict audit { verdict }')).toEqual({
      verdict: 'NON_COMPLIANT',
      audit: { verdict: 'COMPLIANT' },
    });
  });
});

describe('a waiver', () => {
  test('needs a reason and something to waive', async () => {
    const review = await open(slabs(SHORT, {}));
    for (const reason of ['', ' \n\u200b', 'x'.repeat(5001)])
      expect(await review.waive('П1', BEARING, reason)).toBe('BAD_USER_INPUT');
    expect(await review.waive('П2', BEARING)).toBe('CONFLICT');
    expect(await review.waive('П1', FROST)).toBe('CONFLICT');
    expect(await review.waive('П9', BEARING)).toBe('NOT_FOUND');
  });

  test('shows in the verdict until it is withdrawn', async () => {
    const review = await answered(slabs(SHORT));
    await review.waive('П1', BEARING);
    expect(await review.read('verdict counts { open waived }')).toEqual({
      verdict: 'COMPLIANT_WITH_WAIVERS',
      counts: { open: 0, waived: 1 },
    });
    await review.act('withdrawDecision', { element: 'П1', rule: BEARING });
    expect(await review.read('verdict')).toEqual({ verdict: 'NON_COMPLIANT' });
  });

  test.each(
    ['html', 'docx', 'xlsx', 'csv', 'junit'].flatMap((format) => ['summary', 'full'].map((depth) => [format, depth])),
  )('stays visible in the %s report in %s', async (format, depth) => {
    const review = await answered(slabs(SHORT));
    await review.waive('П1', BEARING, 'An angle is welded on');
    await review.act('signOffReview', { comment: 'Issued for construction' });
    const response = await fetch(
      new URL(`/audits/${review.id}/report?format=${format}&depth=${depth}&locale=en`, server.url),
    );
    const bytes = new Uint8Array(await response.arrayBuffer());
    const text = Buffer.concat(format.endsWith('x') ? Object.values(unzipSync(bytes)) : [bytes]).toString();
    expect(text).toMatch(/bearing 35 mm \S+ 40 mm — waived by .* UTC: An angle is welded on/);
    expect(text).toMatch(/ACCEPTED ON WAIVERS|compliant-with-waivers/);
    expect(text).toContain('Issued for construction');
    expect(text).not.toContain('COMPLIANT with');
  });
});

describe('sign-off', () => {
  test.each([
    ['a violation', slabs(SHORT)],
    ['missing data', slabs({ concrete: { chlorides: null } })],
    ['an element that no rule covers', slabs({}, { standards: ['sto-0043'] })],
  ])('is refused with %s', async (_name, project) => {
    expect(await (await answered(project)).act('signOffReview')).toBe('CONFLICT');
  });

  test('waits for the questions, then closes the review for good, and everything is in the log', async () => {
    const review = await open(slabs(SHORT));
    await review.waive('П1', BEARING);
    await review.answer(FROST);
    expect(await review.act('signOffReview')).toBe('CONFLICT');
    await review.answer(FIRE);
    await review.act('addComment', { text: "'); DROP TABLE event; --", element: 'П1', rule: BEARING });
    const both = await Promise.all([review.act('signOffReview'), review.act('signOffReview')]);
    expect(both.sort()).toEqual(['CONFLICT', 'done']);
    expect([
      await review.answer(FIRE, { elements: ['П1'], answer: 'FAIL' }),
      await review.waive('П1', BEARING),
      await review.act('withdrawDecision', { element: 'П1', rule: BEARING }),
      await review.act('addComment', { text: 'late' }),
    ]).toEqual(Array(4).fill('CONFLICT'));

    const { events } = await review.read('events { nodes { action by at text } }');
    expect(events.nodes.map(({ action }) => action).reverse()).toEqual([
      'SUBMITTED',
      'WAIVED',
      'ANSWERED',
      'ANSWERED',
      'COMMENTED',
      'SIGNED_OFF',
    ]);
    expect(events.nodes[1]).toEqual({
      action: 'COMMENTED',
      by: userInfo().username,
      at: expect.stringMatching(/^\d{4}-.*Z$/),
      text: "'); DROP TABLE event; --",
    });

    const next = await review.resubmit(slabs(SHORT));
    expect([await next.read('signOff { by }'), await review.read('signOff { by }')]).toEqual([
      { signOff: null },
      { signOff: { by: userInfo().username } },
    ]);
  });

  test('takes the name of the signer, where there are no accounts', async () => {
    const review = await answered(slabs({}));
    expect(await review.act('signOffReview', { signer: ' ' })).toBe('BAD_USER_INPUT');
    await review.act('signOffReview', { signer: 'Эксперт отдела КМ' });
    expect(await review.read('signOff { by }')).toEqual({ signOff: { by: 'Эксперт отдела КМ' } });
  });

  test('is refused once a newer revision has come', async () => {
    const review = await answered(slabs({}));
    await review.resubmit(slabs(SHORT));
    expect(await review.act('signOffReview')).toBe('CONFLICT');
  });
});

describe('a new revision', () => {
  const beam = { id: 'Б1', kind: 'composite-beam', slab: 'П1', span: 12000 };
  const withBeam = (slab) => ({ ...slabs(slab), elements: [...slabs(slab).elements, beam] });

  test.each([
    ['the same value in another unit', { support: { deckEndBearing: '3,5 см' } }, ['WAIVED', 'PASS', 'PASS']],
    ['another bearing', { support: { deckEndBearing: 36 } }, ['FAIL stale', 'PASS', 'PASS']],
    ['another concrete', { ...SHORT, concrete: { class: 'В30' } }, ['WAIVED', 'MANUAL stale', 'MANUAL stale']],
    ['the fault mended', {}, ['PASS', 'PASS', 'PASS']],
  ])('with %s keeps only the decisions whose inputs are unchanged', async (_name, slab, expected) => {
    const review = await answered(slabs(SHORT, {}));
    await review.waive('П1', BEARING);
    const next = await review.resubmit(slabs(slab, {}));
    const states = [await next.states(BEARING), await next.states(FROST), await next.states(FIRE)];
    expect(states).toEqual(expected.map((state) => [state, 'PASS']));
    expect(await review.states(BEARING)).toEqual(['WAIVED', 'PASS']);
  });

  test("makes a beam's waiver stale when its slab's load changes, and stale it stays", async () => {
    const rule = 'sto-0047/8.8/bending';
    const review = await open(withBeam({}));
    await review.waive('Б1', rule);
    const heavier = await review.resubmit(withBeam({ loads: { imposed: 2.6 } }));
    expect(await heavier.states(rule)).toEqual(['FAIL stale']);
    const again = await heavier.resubmit(withBeam({ loads: { imposed: 2.6 } }));
    expect(await again.states(rule)).toEqual(['FAIL stale']);
    await again.waive('Б1', rule);
    expect(await again.states(rule)).toEqual(['WAIVED']);
  });

  test("does not let an answer in the file bury a reviewer's refusal", async () => {
    const review = await open(slabs({}));
    await review.answer(FIRE, { answer: 'FAIL' });
    const checklist = [{ rule: FIRE, answer: 'pass', by: 'файл' }];
    const same = await review.resubmit({ ...slabs({}), checklist });
    expect(await same.states(FIRE)).toEqual(['FAIL']);
    expect(await (await same.resubmit({ ...slabs({ thickness: 131 }), checklist })).states(FIRE)).toEqual([
      'MANUAL stale',
    ]);
  });

  test('is compared with the last', async () => {
    const review = await open(slabs(SHORT, {}, SHORT, SHORT, SHORT, SHORT));
    const next = await review.resubmit(
      slabs({}, SHORT, SHORT, { support: { deckEndBearing: null } }, { support: { deckEndBearing: 30 } }),
    );
    const lists = ['FIXED', 'NEW', 'UNCHANGED', 'CHANGED', 'DROPPED'].map(
      (change) =>
        `${change}: findings(change: ${change}) { nodes { before { finding { element rule } } after { finding { element rule } } } }`,
    );
    const { since, inputs, ...found } = (
      await next.read(
        `audit { changes { since { id } ${lists} inputs(locale: EN) { nodes { element path before after } } } }`,
      )
    ).audit.changes;
    const bearings = ({ nodes }) =>
      nodes
        .map(({ before, after }) => (after ?? before).finding)
        .flatMap(({ element, rule }) => (rule === BEARING ? element : []));
    expect(since.id).toBe(review.id);
    expect(Object.values(found).map(bearings)).toEqual([['П1'], ['П2'], ['П3'], ['П4', 'П5'], ['П6']]);
    expect(inputs.nodes.map(Object.values)).toEqual([
      ['П1', 'support.deckEndBearing', '35 mm', '60 mm'],
      ['П2', 'support.deckEndBearing', '60 mm', '35 mm'],
      ['П4', 'support.deckEndBearing', '35 mm', null],
      ['П5', 'support.deckEndBearing', '35 mm', '30 mm'],
      ['П6', '', 'composite slab', null],
    ]);
  });
});

describe('the form', () => {
  const PREVIEW = `query ($id: ID!, $change: ElementChange!) { revision(id: $id) { preview(change: $change) {
    problems { path code } element { values } findings { rule status message } } } }`;
  const REVISE =
    'mutation ($id: ID!, $change: ElementChange!) { reviseProject(revisionId: $id, changes: [$change]) { document audit { findings(element: "П1") { nodes { rule status message } } } } }';

  test('previews exactly what saving gives, and an element that has changed since cannot be saved over', async () => {
    const id = (await open(slabs(SHORT, {}))).revisionId;
    const change = {
      element: 'П1',
      set: { 'spans[1]': '2,7 м', 'deck.profile': 'Н75-750-0,9' },
      unset: ['support.deckEndBearing'],
    };
    const { preview } = (await server.data(PREVIEW, { id, change })).revision;
    const saved = (await server.data(REVISE, { id, change })).reviseProject;
    expect(preview.element.values).toMatchObject({ spans: [2500, 2700, 2500], support: { deckEndBearing: 60 } });
    expect(preview.findings).toEqual(saved.audit.findings.nodes);
    expect(saved.document.elements[0].spans).toEqual(['2.5 м', '2,7 м', '2.5 м']);
    expect((await server.send(REVISE, { id, change })).errors[0].extensions.code).toBe('CONFLICT');
  });

  test.each([
    [{ element: 'П9' }, 'DANGLING_REFERENCE'],
    [{ set: { '__proto__.x': 1 } }, 'UNKNOWN_FIELD'],
    [{ set: { id: 'П2' } }, 'UNKNOWN_FIELD'],
    [{ set: 'thickness' }, 'INVALID_VALUE'],
    [{ set: { 'spans[7]': 3000 } }, 'INVALID_VALUE'],
    [{ set: { 'spans[0]': 6 } }, 'IMPLAUSIBLE_VALUE'],
    [{ set: { 'deck.profile': 'Н76' } }, 'UNKNOWN_DESIGNATION'],
    [{ set: { 'deck.testSeries': 'И1' } }, 'DANGLING_REFERENCE'],
  ])('refuses %j', async (edit, code) => {
    const variables = { id: (await open(slabs({}))).revisionId, change: { element: 'П1', ...edit } };
    expect((await server.data(PREVIEW, variables)).revision.preview).toMatchObject({
      problems: [{ code }],
      findings: [],
    });
    expect((await server.send(REVISE, variables)).errors[0].extensions.code).toBe('INVALID_PROJECT');
  });
});

test('findings come by clause, page after page', async () => {
  const review = await open(slabs({}, {}, {}));
  const page = async (after) =>
    (
      await review.read(
        `items(order: CLAUSE, isQuestion: true, first: 4, after: ${JSON.stringify(after)}) { pageInfo { endCursor } nodes { finding { element rule } } }`,
      )
    ).items;
  const first = await page(null);
  const all = [...first.nodes, ...(await page(first.pageInfo.endCursor)).nodes].map(({ finding }) => finding);
  expect(all).toEqual([FROST, FIRE].flatMap((rule) => ['П1', 'П2', 'П3'].map((element) => ({ element, rule }))));
});

test('auditing again under other rules makes a new audit, and leaves the old one', async () => {
  const review = await answered(slabs({}));
  await review.act('signOffReview');
  scratchFile('office/rule.json', {
    id: 'office/1/ask',
    element: 'composite-slab',
    level: 'mandatory',
    title: 'Ask',
    manual: 'Ask',
  });
  await server.stop();
  server = await serve(database, '--rules', scratchPath('office'));
  const { auditAgain } = await server.data(`mutation { auditAgain(revisionId: ${review.revisionId}) {
    revision { number audits { nodes { review { verdict counts { open } signOff { text } } } } } } }`);
  expect(auditAgain.revision).toEqual({
    number: 1,
    audits: {
      nodes: [
        { review: { verdict: 'INCOMPLETE', counts: { open: 1 }, signOff: null } },
        { review: { verdict: 'COMPLIANT', counts: { open: 0 }, signOff: { text: null } } },
      ],
    },
  });
});

test('a "fail" on a mere recommendation bars the sign-off too, until it is waived', async () => {
  const rule = 'advice/1/ask';
  scratchFile('advice/rule.json', {
    id: rule,
    element: 'composite-slab',
    level: 'recommended',
    title: 'Ask',
    manual: 'Ask',
  });
  await server.stop();
  server = await serve(database, '--rules', scratchPath('advice'));
  const review = await answered(slabs({}));
  await review.answer(rule, { answer: 'FAIL' });
  expect([await review.read('verdict'), await review.act('signOffReview')]).toEqual([
    { verdict: 'INCOMPLETE' },
    'CONFLICT',
  ]);
  await review.waive('П1', rule);
  expect(await review.act('signOffReview')).toBe('done');
});
