import { isDeepStrictEqual } from 'node:util';
import { readdirSync, readFileSync } from 'node:fs';
import { auditProject, loadProject, loadRulebook, Trial, plainFinding } from '@normcheck/audit';
import { parse } from 'yaml';
import { tower } from '../../tools/bench/towers';
import { scratchPath, serve } from '../support/command';

const rulebook = loadRulebook();
const NAMES = ['id', 'slab', 'beam', 'roofDeck', 'testSeries', 'upperLanding', 'lowerLanding', 'platform'];

/** Every element twice, the copies naming each other. */
function doubled(project) {
  const renamed = JSON.parse(JSON.stringify(project.elements), (key, value) =>
    NAMES.includes(key) && typeof value === 'string' ? `копия ${value.toLowerCase()}` : value,
  );
  return { ...project, elements: [...project.elements, ...renamed.filter(({ kind }) => kind !== 'diaphragm')] };
}

function written({ findings, ...head }) {
  const lines = findings.map((finding) =>
    JSON.stringify([plainFinding(finding, 'en'), finding.message.ru, finding.missing, finding.compared, finding.fact]),
  );
  return { head, lines };
}

async function expectSameAsPlain(data, options) {
  const project = loadProject({ data }, rulebook);
  const quick = written(await auditProject(project, rulebook, options));
  const plain = written(await auditProject(project, rulebook, { ...options, plain: true }));
  expect([quick.head, quick.lines.length]).toEqual([plain.head, plain.lines.length]);
  const index = plain.lines.findIndex((line, place) => line !== quick.lines[place]);
  expect(quick.lines[index]).toBe(plain.lines[index]);
}

const read = (path) => parse(readFileSync(path, 'utf8'));
const CASES = ['detailing', 'recomputed-roofs', 'recomputed-beam-035', 'stairs'].map(
  (name) => `test/cases/${name}.json`,
);

test.each([...readdirSync('seeds/projects').map((name) => `seeds/projects/${name}`), ...CASES])(
  '%s, doubled, has the findings of the plain path',
  (path) => expectSameAsPlain(doubled(read(path)), { includeNotApplicable: path.startsWith('seeds') }),
);

/** Elements that are written alike, and differ only through others. */
function lookAlikes() {
  const project = tower(80, 20);
  const named = (id) => project.elements.find((element) => element.id === id);
  project.defaults = structuredClone(project.defaults);
  project.defaults['composite-slab'].actsWithBeam = false;
  named('П2-1').loads = { finishes: 3, imposed: 9 };
  named('П3-2').loads = named('П4-2').loads = { imposed: null };
  named('Б3-1').span = named('Б4-1').span = null;
  named('Б2-6').slab = 'П1-6';
  named('ЛМ2-1').lowerLanding = null;
  named('ЛМ3-1').loads = { finishes: 4, railing: 0.3 };
  project.checklist = [{ rule: 'sto-0047/4.2/fire-rating', element: 'П3-3', answer: 'fail', by: 'файл' }];
  project.elements.push({ id: 'Д1', kind: 'diaphragm', roofDeck: 'Н2-1', direction: 'transverse' });
  return project;
}

test('elements that differ only through others are told apart', () => expectSameAsPlain(lookAlikes()));

test('the server stores for each of them what the plain path gives', async () => {
  const project = lookAlikes();
  const { findings } = await auditProject(loadProject({ data: project }, rulebook), rulebook, { plain: true });
  const server = await serve(scratchPath('alike.sqlite'), '--no-demo');
  const stored = [];
  try {
    await server.data('mutation ($project: JSON!) { submitProject(project: $project) { id } }', { project });
    for (
      let page = { pageInfo: { endCursor: null, hasNextPage: true } };
      page.pageInfo.hasNextPage;
      stored.push(...page.nodes)
    ) {
      const query = `{ audit(id: 1) { findings(first: 500, after: ${JSON.stringify(page.pageInfo.endCursor)}) { pageInfo { endCursor hasNextPage }
        nodes { element message notes missingInputs { element } steps { reference result } } } } }`;
      page = (await server.data(query)).audit.findings;
    }
  } finally {
    await server.stop();
  }
  expect(stored).toEqual(
    findings.map(({ element, message, notes, missing, steps }) => ({
      ...{ element, message: message.ru, notes: notes.map(({ ru }) => ru) },
      missingInputs: missing.map((input) => ({ element: input.element })),
      steps: steps.map(({ reference, result }) => ({ reference: reference ?? null, result: result + 0 })),
    })),
  );
});

test('several threads give the findings of one, and their working can be read', async () => {
  const elements = Array.from({ length: 2100 }, (_, index) => ({
    id: `П${index}`,
    kind: 'composite-slab',
    spans: [2000 + index],
    support: { deckEndBearing: 30 + (index % 20) },
  }));
  const some = {
    ...rulebook,
    rules: rulebook.rules.filter(({ id }) => /^sto-0047\/(6\.5|7\.1\.2\.3|4\.2)\//.test(id)),
  };
  const project = loadProject(
    {
      data: {
        ...tower(20, 20),
        elements: elements.map((each, index) => (index % 7 ? each : { ...each, thickness: null })),
      },
    },
    rulebook,
  );
  const shown = [];
  const threaded = written(await auditProject(project, some, { threads: 2, onProgress: (done) => shown.push(done) }));
  expect(threaded).toEqual(written(await auditProject(project, some)));
  expect([shown, shown.at(-1)]).toEqual([shown.toSorted((first, second) => first - second), 2100]);
});

test.each([
  ['П1-1', { thickness: 100 }],
  ['Б2-1', { span: 9000, slab: 'П1-6' }],
  ['Н4-3', { 'deck.profile': 'Н75-750-0,9' }],
  ['Н1-1', { 'deck.profile': 'Н75-750' }],
  ['Д1', { roofDeck: 'Н3-2' }],
  ['Д2', { 'building.name': null, 'building.length': 60_000 }],
  ['ЛМ1-1', { width: 1500 }],
])('a trial of a change to %s finds what a whole audit does, and misses no change', async (element, set) => {
  const document = lookAlikes();
  document.elements.push({
    id: 'Д2',
    kind: 'diaphragm',
    direction: 'transverse',
    building: { name: 'Б' },
    position: 0,
    width: 6000,
  });
  const project = loadProject({ data: document }, rulebook);
  const trial = new Trial({ document, project }, [{ element, set }], rulebook);
  const [before, after] = [await auditProject(project, rulebook), await auditProject(trial.revised.project, rulebook)];
  const ofElement = ({ findings }, id) =>
    findings
      .filter((finding) => finding.element === id)
      .map(({ rule, status, utilisation }) => [rule, status, utilisation]);
  for (const each of trial.affected)
    expect(ofElement({ findings: await trial.findingsOf(each) }, each.id)).toEqual(ofElement(after, each.id));
  const changed = project.elements.filter(({ id }) => !isDeepStrictEqual(ofElement(before, id), ofElement(after, id)));
  expect([changed.length > 0, trial.allAffectedBy(element)]).toEqual([
    true,
    expect.arrayContaining(changed.map(({ id }) => id)),
  ]);
});
