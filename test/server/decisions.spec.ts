import { unzipSync } from 'fflate';
import { seeded } from '../../tools/bench/towers';
import { BEARING, FIRE, FROST, reviewed, slabs } from '../support/reviews';
import { codeOf, team } from '../support/team';

let server, designer, reviewer, download;
beforeAll(async () => ({ server, designer, reviewer, download } = await team('decisions')));
afterAll(() => server.stop());

const SHORT = { support: { deckEndBearing: 35 } };
const inFile = (by = 'файл') => [FROST, FIRE].map((rule) => ({ rule, answer: 'pass', by }));
const project = (...each) => ({ ...slabs(...each), checklist: inFile() });
const UNLIKE = { id: 'К7', thickness: 140, spans: [2400, 2400, 2400], loads: { imposed: 2 } };
const STANDING = 'verdict counts { open objections }';

async function failed(design = project({})) {
  const review = await reviewed(designer, design);
  await review.answer(FIRE, { elements: ['П1'], answer: 'FAIL', comment: 'REI 90 is needed' }, reviewer);
  return review;
}

async function reportOf({ id }, format) {
  const bytes = new Uint8Array(await (await download(`/audits/${id}/report?format=${format}&locale=en`)).arrayBuffer());
  return Buffer.concat(format.endsWith('x') ? Object.values(unzipSync(bytes)) : [bytes]).toString();
}
const FORMATS = ['html', 'docx', 'xlsx', 'csv', 'junit'];

describe("a reviewer's fail", () => {
  test('comes back with the original file, and so do the waivers', async () => {
    const review = await failed(project({}, SHORT));
    await review.waive('П2', BEARING, 'An angle is welded on', reviewer);
    const other = await review.resubmit(project(UNLIKE));
    expect(await other.read(STANDING)).toEqual({ verdict: 'INCOMPLETE', counts: { open: 1, objections: 1 } });
    const back = await other.resubmit(project({}, SHORT));
    expect([await back.states(FIRE), await back.states(BEARING)]).toEqual([
      ['FAIL', 'PASS'],
      ['PASS', 'WAIVED'],
    ]);
    expect(await back.read(STANDING)).toEqual({ verdict: 'NON_COMPLIANT', counts: { open: 1, objections: 0 } });
  });

  test.each([
    ['alone', {}, 'FAIL'],
    ['with another bearing', { support: { deckEndBearing: 61 } }, 'FAIL'],
    ['with another depth', { thickness: 131 }, 'MANUAL stale'],
  ])('follows a rename %s', async (_name, fields, state) => {
    const next = await (await failed(project({}, UNLIKE))).resubmit(project(UNLIKE, { ...fields, id: 'Пл-1' }));
    expect(await next.states(FIRE)).toEqual(['PASS', state]);
  });

  test('finds its element again under an id that it once had', async () => {
    let review = await failed();
    for (const slab of [{ id: 'П9' }, UNLIKE, {}]) review = await review.resubmit(project(slab));
    expect(await review.states(FIRE)).toEqual(['FAIL']);
  });

  test("is the reviewer's to close even when stale, and holds again on the inputs that failed", async () => {
    const next = await (await failed(slabs({}, {}))).resubmit(slabs({ thickness: 131 }, {}));
    expect([await next.answer(FIRE, { elements: ['П1'] }), await next.answer(FIRE), await next.answer(FIRE)]).toEqual([
      'FORBIDDEN',
      'done',
      'FORBIDDEN',
    ]);
    expect(await next.states(FIRE)).toEqual(['MANUAL stale', 'PASS']);
    await next.answer(FIRE, {}, reviewer);
    const back = await next.resubmit(project({}, {}));
    expect(await back.states(FIRE)).toEqual(['FAIL', 'PASS']);
    expect((await (await back.resubmit(project({ ...UNLIKE, id: 'П2' }))).read(STANDING)).counts.objections).toBe(1);
  });

  test('on a removed element is in every report, until a reviewer closes it', async () => {
    const next = await (await failed()).resubmit(project(UNLIKE));
    expect(
      (await next.read('objections { nodes { element answer { by text } question { rule } } }')).objections.nodes,
    ).toEqual([{ element: 'П1', answer: { by: 'reviewer', text: 'REI 90 is needed' }, question: { rule: FIRE } }]);
    for (const format of FORMATS)
      expect(await reportOf(next, format)).toMatch(/is still open \(reviewer, .* REI 90 is needed/);
    expect(await reportOf(next, 'junit')).toContain('name="verdict" value="incomplete"');
    const close = (reason) => next.act('closeObjection', { element: 'П1', rule: FIRE, reason }, reviewer);
    expect([
      await next.act('signOffReview', {}, reviewer),
      await close('ok'),
      await close('The slab is gone'),
      await close('The slab is gone'),
    ]).toEqual(['CONFLICT', 'BAD_USER_INPUT', 'done', 'CONFLICT']);
    expect(await next.act('signOffReview', {}, reviewer)).toBe('done');
  });

  test('is in every report while it is stale, and can be waived then', async () => {
    const next = await (await failed()).resubmit(project({ thickness: 131 }));
    for (const format of FORMATS)
      expect(await reportOf(next, format)).toMatch(/is still open \(reviewer, .* REI 90 is needed/);
    await next.waive('П1', FIRE, 'Sprinklers were agreed', reviewer);
    expect((await next.read('verdict')).verdict).toBe('COMPLIANT_WITH_WAIVERS');
  });

  test.each([
    ['answerChecklistItem', { elements: ['П1'], answer: 'PASS' }],
    ['closeObjection', { element: 'П1', reason: 'The slab is deeper' }],
  ])('once closed by %s, is settled only for the design that the reviewer saw', async (mutation, args) => {
    const mended = { thickness: 140 };
    const next = await (await failed()).resubmit(project(mended));
    await next.act(mutation, { rule: FIRE, ...args }, reviewer);
    expect((await (await next.resubmit(project(mended))).read('verdict')).verdict).toBe('COMPLIANT');
    for (const [design, element, states] of [
      [project({ thickness: 131 }), 'П1', ['MANUAL stale']],
      [project(mended, { id: 'Н' }), 'Н', ['PASS', 'MANUAL stale']],
    ]) {
      const later = await next.resubmit(design);
      expect([await later.states(FIRE), await later.answer(FIRE, { elements: [element] })]).toEqual([
        states,
        'FORBIDDEN',
      ]);
    }
  });

  test('is closed by a waiver, and open again once that is withdrawn', async () => {
    const review = await failed();
    await review.waive('П1', FIRE, 'Sprinklers were agreed', reviewer);
    expect((await review.read('verdict')).verdict).toBe('COMPLIANT_WITH_WAIVERS');
    await review.act('withdrawDecision', { element: 'П1', rule: FIRE }, reviewer);
    expect((await (await review.resubmit(project(UNLIKE))).read(STANDING)).counts.objections).toBe(1);
  });

  test.each([1, 2, 3, 4, 5, 6])('outlasts whatever a designer does, with seed %d', async (seed) => {
    const random = seeded(seed);
    const pick = (...items) => items[Math.floor(random() * items.length)];
    const anySlab = (id) => ({
      ...pick({}, {}, UNLIKE, { thickness: 135 }, { support: { deckEndBearing: 61 } }, { standards: ['sto-035'] }),
      id,
    });
    const { projectId, revisionId: first } = await failed();
    const LATEST = `{ project(id: ${projectId}) { latestRevision { id audit { id review { verdict signOff { by } } } } } }`;
    const submit = (baseRevisionId) =>
      designer.send(
        'mutation ($project: JSON!, $projectId: ID, $baseRevisionId: ID) { submitProject(project: $project, projectId: $projectId, baseRevisionId: $baseRevisionId) { id } }',
        {
          project: {
            ...slabs(...pick(['П1'], ['П2'], ['П1', 'П2'], ['П3', 'П1']).map(anySlab)),
            checklist: pick(inFile('reviewer'), inFile(), []),
          },
          projectId,
          baseRevisionId,
        },
      );
    for (let step = 0; step < 25; step++) {
      const { id, audit } = (await designer.data(LATEST)).project.latestRevision;
      const [element, mutate] = [
        pick('П1', 'П2', 'П3'),
        (call) => () => designer.send(`mutation { ${call} { __typename } }`),
      ];
      const key = `auditId: ${audit.id}, element: "${element}", rule: "${FIRE}"`;
      const response = await pick(
        submit,
        submit,
        () => submit(pick(first, id)),
        mutate(`answerChecklistItem(auditId: ${audit.id}, rule: "${pick(FIRE, FROST)}", answer: PASS)`),
        mutate(`answerChecklistItem(auditId: ${audit.id}, rule: "${FIRE}", elements: ["${element}"], answer: PASS)`),
        mutate(
          `reviseProject(revisionId: ${pick(first, id)}, changes: [{ element: "${element}", set: { thickness: ${pick(130, 131)} } }])`,
        ),
        mutate(`auditAgain(revisionId: ${id})`),
        mutate(
          pick(
            `withdrawDecision(${key})`,
            `waiveFinding(${key}, reason: "It is fine as it is")`,
            `closeObjection(${key}, reason: "It is fine as it is")`,
          ),
        ),
        mutate(`archiveProject(projectId: ${projectId}, archived: ${pick(true, false, false, false)})`),
      )();
      expect(codeOf(response)).not.toBe('INTERNAL_SERVER_ERROR');
      const now = (await designer.data(LATEST)).project.latestRevision.audit;
      expect(now.review).toEqual({ verdict: expect.not.stringMatching(/^COMPLIANT/), signOff: null });
      expect(codeOf(await reviewer.send(`mutation { signOffReview(auditId: ${now.id}) { verdict } }`))).toBe(
        'CONFLICT',
      );
    }
  });
});

test('a question about a stated figure rests on that figure', async () => {
  const rule = 'soundness/override/unit-weight';
  const light = (unitWeight, fields) => slabs({ concrete: { unitWeight }, ...fields });
  const review = await reviewed(designer, light(22));
  await review.answer(rule, {}, reviewer);
  const next = await review.resubmit(light(22, SHORT));
  expect([await next.states(rule), await (await next.resubmit(light(21.5))).states(rule)]).toEqual([
    ['PASS'],
    ['MANUAL stale'],
  ]);
});

test.each(FORMATS)("the %s report tells a reviewer's answer from that name in a file", async (format) => {
  const review = await reviewed(designer, { ...slabs({}), checklist: inFile('reviewer') });
  await review.answer(FROST, { elements: ['П1'] }, reviewer);
  const text = await reportOf(review, format);
  expect(text).toMatch(/Fire[^<\n]*as the project file states \(checklist answer by reviewer\)/);
  expect(text).toMatch(/Frost[^<\n]*\(answered in the review by reviewer, 20/);
});

test.each([
  ['ok', 'BAD_USER_INPUT'],
  ['--------', 'BAD_USER_INPUT'],
  ['аааааааааа', 'BAD_USER_INPUT'],
  ['1234567890', 'BAD_USER_INPUT'],
  ['письмо 1', 'BAD_USER_INPUT'],
  ['письмо 12', 'done'],
])('a waiver with the reason %j gives %s', async (reason, outcome) => {
  expect(await (await reviewed(designer, slabs(SHORT))).waive('П1', BEARING, reason, reviewer)).toBe(outcome);
});

describe('a signed conclusion', () => {
  test.each([
    ['signOffReview', {}, { verdict: 'COMPLIANT', signOff: { by: 'reviewer' }, returned: null }],
    [
      'returnRevision',
      { reason: 'Add the drawings' },
      { verdict: 'NON_COMPLIANT', signOff: null, returned: { by: 'reviewer' } },
    ],
  ])('by %s closes the review, and outlasts an audit under the same rules', async (mutation, args, standing) => {
    const review = await reviewed(designer, project({}));
    expect(await review.act(mutation, { ...args, signer: 'another' }, reviewer)).toBe('BAD_USER_INPUT');
    await review.act(mutation, args, reviewer);
    const { auditAgain } = await designer.data(
      `mutation { auditAgain(revisionId: ${review.revisionId}) { id review { verdict signOff { by } returned { by } } } }`,
    );
    expect(auditAgain).toEqual({ id: review.id, review: standing });
    expect([await review.act('signOffReview', {}, reviewer), await review.answer(FIRE, { elements: ['П1'] })]).toEqual([
      'CONFLICT',
      'CONFLICT',
    ]);
  });

  test.each(FORMATS)('that is negative shows in the %s report', async (format) => {
    const review = await reviewed(designer, project({}));
    await review.act('returnRevision', { reason: 'Add the drawings' }, reviewer);
    const text = await reportOf(review, format);
    expect(text).toMatch(/reviewer, 20.* UTC: Add the drawings/);
    expect(text).toMatch(/NON-COMPLIANT|failures="1"/);
  });
});
