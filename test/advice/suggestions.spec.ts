import { existsSync, linkSync, readFileSync } from 'node:fs';
import { Adviser, fixProject } from '@normcheck/advice';
import { ADJUSTMENTS, ELEMENT_KINDS, KINDS, listFields } from '@normcheck/project';
import { demo } from '../../tools/bench/towers';
import { applied, FIXED_FIELDS, opened, rulebook } from '../support/advice';
import { auditJson, FAULTY, normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { newDatabase } from '../support/databases';
import { BEARING, FIRE, reviewed, slabs } from '../support/reviews';

const adviceOn = (document, element, rule) => new Adviser(opened(document), rulebook).adviceOn({ element, rule });
const office = (element, set) => applied(demo('office-building-corrected'), element, set);

test('what may vary is a field of the schema, and never a load or the environment', () => {
  for (const kind of ELEMENT_KINDS) {
    const fields = listFields(KINDS[kind].info).map(({ path }) => path);
    for (const [path, { needs, needsFor = {}, values }] of Object.entries(ADJUSTMENTS[kind])) {
      const others = Object.keys(Object.assign({}, needs, values.with, ...Object.values(needsFor)));
      const paths = [path, ...others.map((field) => path.replace(/[^.]+$/, field))];
      expect(paths.filter((each) => !fields.includes(each) || FIXED_FIELDS.test(each))).toEqual([]);
    }
  }
});

describe('a suggestion', () => {
  test.each([
    [35, 40],
    [39.9, 40],
    [12, 40],
  ])('takes a bearing of %d mm to the limit of 6.5, %d mm, and no further', async (deckEndBearing, least) => {
    const { suggestions } = await adviceOn(slabs({ support: { deckEndBearing } }), 'П1', BEARING);
    expect(suggestions).toEqual([{ set: { 'support.deckEndBearing': least }, message: expect.anything() }]);
  });

  test('rounds 6 × 19 = 114 mm up to a step of 5 mm, and puts the change of one size first', async () => {
    const { suggestions } = await adviceOn(demo('office-building'), 'Б2', 'sto-035/6.6.5.3/slab-edge');
    expect(suggestions.map(({ set }) => Object.entries(set)[0])).toEqual([
      ['edge.distance', 115],
      ['connectors.diameter', 16],
    ]);
  });

  test("names the beam's slab where that is what must change", async () => {
    // 110 mm with 25 mm of cover needs 135 mm; the next step is 140 mm.
    const { suggestions } = await adviceOn(office('Б1', { 'connectors.height': 110 }), 'Б1', 'sto-0047/6.2/stud-cover');
    expect(suggestions).toContainEqual(
      expect.objectContaining({ element: 'П1', set: expect.objectContaining({ thickness: 140 }) }),
    );
  });

  test('keeps tested m and k for a thicker sheet of the profile, and for no other deck', async () => {
    const { suggestions } = await adviceOn(demo('office-building'), 'П3', 'sto-0047/7.1.2.2/deck-support-stress');
    const decks = suggestions.filter(({ set }) => set['deck.profile']).map(({ set }) => set);
    expect(decks).toEqual([{ 'deck.profile': 'СКН50Z-600-1,2', 'deck.m': 184, 'deck.k': 0.053 }]);
  });

  test('raises a stated self-weight with the slab, and offers nothing where a beam states it', async () => {
    const stated = office('П1', { thickness: 85, 'loads.selfWeight': 1.7 });
    const setsFor = async (document) =>
      (await adviceOn(document, 'П1', 'sto-035/8.1/slab-thickness')).suggestions.map(({ set }) => set);
    // 1.7 + 0.005 × 25 = 1.825 kPa.
    expect(await setsFor(stated)).toEqual([{ thickness: 90, 'loads.selfWeight': 1.83 }]);
    expect(await setsFor(applied(stated, 'Б1', { 'loads.selfWeight': 1.7 }))).toEqual([]);
  });

  test('changes the spacing of connectors whose count is not given, and invents no count', async () => {
    // 4 × 130 = 520 mm, and the ribs are 150 mm apart.
    const { suggestions } = await adviceOn(
      office('Б5', { 'connectors.spacing': 630, 'connectors.count': null }),
      'Б5',
      'sto-0047/9.1.11/spacing-max',
    );
    expect(suggestions[0].set).toEqual({ 'connectors.spacing': 450 });
  });

  test('allows for the weight of a heavier roof deck', async () => {
    // (12.5 − 11.2) kg/m² × 9.81 = 0.013 kPa.
    const { suggestions } = await adviceOn(demo('office-building'), 'Н1', 'sto-0043/4.3/one-thickness');
    expect(suggestions[0].message.en).toContain('0.013 kPa heavier');
  });

  test('gives a smooth deck end anchors, and says what checklist items come with them', async () => {
    const { suggestions } = await adviceOn(office('П5', { anchors: null }), 'П5', 'sto-0047/6.1/bond');
    expect(suggestions.find(({ set }) => set['anchors.type']).message.en).toContain('brings the checklist item');
  });

  test('is not made for the environment, nor for what a person answered', async () => {
    const hot = await adviceOn(slabs({ environment: { temperature: 31 } }), 'П1', 'sto-0047/4.2/temperature');
    expect(hot).toEqual({
      suggestions: [],
      note: expect.objectContaining({ en: expect.stringContaining('no fix was found') }),
    });
    const refused = { ...slabs({}), checklist: [{ rule: FIRE, answer: 'fail', by: 'файл' }] };
    expect((await adviceOn(refused, 'П1', FIRE)).note.en).toContain('checklist answer');
  });
});

describe('the command', () => {
  test('adds suggestions only when asked, in every format', async () => {
    const file = scratchFile('short.json', slabs({ support: { deckEndBearing: 35 } }));
    const failed = async (...args) =>
      (await auditJson(file, ...args)).findings.filter(({ suggestions }) => suggestions);
    expect(await failed()).toEqual([]);
    expect((await failed('--suggest')).map(({ suggestions }) => suggestions)).toEqual([
      [{ set: { 'support.deckEndBearing': 40 }, message: 'deck bearing on an end support: 35 mm → 40 mm' }],
    ]);
    for (const format of ['text', 'html', 'csv', 'junit']) {
      const { code, stdout } = await normcheck(['audit', file, '--suggest', '--format', format]);
      expect([format, code, stdout.includes('35 mm → 40 mm')]).toEqual([format, 1, true]);
    }
  });

  test.each(['yaml', 'xlsx'])('fix clears every violation of the faulty demo, into %s', async (extension) => {
    const [output, before] = [scratchPath(`fixed.${extension}`), readFileSync(FAULTY)];
    const { code, stdout } = await normcheck(['fix', FAULTY, '--output', output]);
    expect(stdout).toMatch(/violations left: 0.*П1 · deck bearing on an end support: 35 mm → 50 mm/s);
    const { findings, verdict } = await auditJson(output);
    expect(findings.filter(({ status, level }) => status === 'fail' && level === 'mandatory')).toEqual([]);
    // The demo also lacks an input and two answers, which no fix may invent.
    expect([code, verdict]).toEqual([3, 'incomplete']);
    expect(readFileSync(FAULTY)).toEqual(before);
  });

  test('fix lists what it could not clear', async () => {
    const file = scratchFile('hot.json', slabs({ environment: { temperature: 31 }, support: { deckEndBearing: 35 } }));
    const { code, stdout } = await normcheck([
      'fix',
      file,
      '--output',
      scratchPath('less-hot.json'),
      '--format',
      'json',
    ]);
    const { changes, violations } = JSON.parse(stdout);
    expect([code, changes, violations.map(({ rule }) => rule)]).toEqual([
      1,
      [{ element: 'П1', set: { 'support.deckEndBearing': 40 } }],
      ['sto-0047/4.2/temperature'],
    ]);
  });

  test('fix overwrites nothing, and writes nothing for bad input', async () => {
    const [file, other] = [scratchFile('kept.json', slabs({})), scratchFile('other.json', 'mine')];
    linkSync(file, scratchPath('linked.json'));
    for (const output of [file, scratchPath('linked.json'), other])
      expect((await normcheck(['fix', file, '--output', output])).code).toBe(2);
    expect([JSON.parse(readFileSync(file, 'utf8')), readFileSync(other, 'utf8')]).toEqual([slabs({}), 'mine']);
    const { code } = await normcheck(['fix', other, '--output', scratchPath('never.json')]);
    expect([code, existsSync(scratchPath('never.json'))]).toEqual([2, false]);
  });
});

test('fix leaves a sound project as it is', async () => {
  const { differences, audit } = await fixProject(opened(demo('office-building-corrected')), rulebook);
  expect([differences, audit.verdict]).toEqual([[], 'compliant']);
});

test('the API suggests for a check, a stored audit, a preview and a report, and takes a suggestion back as a change', async () => {
  const server = await serve(await newDatabase('advice'), '--no-demo');
  try {
    const project = slabs({ support: { deckEndBearing: 35 } }, { environment: { temperature: 31 } });
    const FIELDS = 'suggestions { element set message(locale: EN) } suggestionsNote(locale: EN)';
    const suggestion = {
      element: null,
      set: { 'support.deckEndBearing': 40 },
      message: expect.stringContaining('40 mm'),
    };
    const expected = [
      { suggestions: [suggestion], suggestionsNote: null },
      { suggestions: [], suggestionsNote: expect.stringContaining('no fix was found') },
    ];
    const { id, revisionId } = await reviewed(server, project);
    const { check, audit, revision } = await server.data(
      `query ($project: JSON!) {
        check(project: $project) { findings(status: FAIL) { nodes { ${FIELDS} } } }
        audit(id: ${id}) { findings(status: FAIL) { nodes { ${FIELDS} } } reportUrl(format: HTML, locale: EN, suggest: true) }
        revision(id: ${revisionId}) { preview(change: { element: "П1", set: { thickness: 140 } }) { findings { status ${FIELDS} } } }
      }`,
      { project },
    );
    expect([check.findings.nodes, audit.findings.nodes]).toEqual([expected, expected]);
    expect(revision.preview.findings.flatMap(({ suggestions }) => suggestions)).toEqual([suggestion]);
    expect(await (await fetch(new URL(audit.reportUrl, server.url))).text()).toMatch(/How to fix.*35 mm → 40 mm/s);

    const { reviseProject } = await server.data(
      `mutation ($set: JSON) { reviseProject(revisionId: ${revisionId}, changes: [{ element: "П1", set: $set }]) { audit { summary { fail } } } }`,
      { set: audit.findings.nodes[0].suggestions[0].set },
    );
    expect(reviseProject.audit.summary.fail).toBe(1);
  } finally {
    await server.stop();
  }
});
