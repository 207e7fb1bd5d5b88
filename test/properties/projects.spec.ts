import { readFileSync } from 'node:fs';
import { auditProject, loadProject, loadRulebook } from '@normcheck/audit';
import { InvalidProjectError, KINDS, listFields, readSource, valueAt } from '@normcheck/project';
import fc from 'fast-check';
import { CORRECTED } from '../support/command';
import { projectOf } from '../support/projects';

const rulebook = loadRulebook();
const SEED = 47;

// The demo's elements, with every optional part put on some of them, so that all rules are in play.
const demo = JSON.parse(JSON.stringify(loadProject(readSource(readFileSync(CORRECTED), CORRECTED), rulebook).elements));
const named = (id) => demo.find((element) => element.id === id);
const nailedAnchors = {
  type: 'x-hvb',
  model: 'X-HVB 110',
  perRib: 2,
  spacingInRib: 60,
  orientation: 'across',
  webDistance: 40,
};
const designs = [
  [named('П1'), named('Б2')],
  [named('П2'), { ...named('Б4'), haunch: { depth: 40, bottomWidth: 175, topWidth: 300 } }],
  [named('П3'), named('Б5')],
  [{ ...named('П5'), dynamicLoad: { asymmetryRatio: 0.8 } }],
  [{ ...named('П5'), anchors: { ...nailedAnchors, endPattern: 'every-rib', innerPattern: 'every-second-rib' } }],
  [named('Н1'), named('Н2')],
  [named('Н3'), { ...named('Н3'), id: 'Н4', fasteners: { type: 'self-tapping-screw', diameter: 6.3, pilotHole: 5.3 } }],
];

const fieldsOf = (elements) =>
  elements.flatMap((element, index) =>
    listFields(KINDS[element.kind].info)
      .map(({ path, info }) => ({ info, path: [index, ...path.replace('[]', '.0').split('.')] }))
      .filter(
        ({ path, info }) =>
          info.type !== 'group' && !/standards|openings$/.test(path.join('.')) && valueAt(elements, path) !== undefined,
      ),
  );

function changed(elements, changes) {
  const copy = JSON.parse(JSON.stringify(elements));
  for (const [path, value] of changes) valueAt(copy, path.slice(0, -1))[path.at(-1)] = value;
  return copy;
}

function anotherValue(info, value) {
  if (info.type === 'boolean') return fc.boolean();
  if (info.choices) return fc.constantFrom(...Object.keys(info.choices));
  if (info.type !== 'number') return fc.constant(value);
  return fc.constantFrom(0.5, 0.8, 1.3, 2).map((factor) => (info.unit ? value * factor : Math.ceil(value * factor)));
}

const spoiltDesign = fc.constantFrom(...designs).chain((elements) => {
  const change = fc
    .constantFrom(...fieldsOf(elements))
    .chain(({ path, info }) => fc.tuple(fc.constant(path), anotherValue(info, valueAt(elements, path))));
  return fc.array(change, { minLength: 3, maxLength: 10 }).map((changes) => changed(elements, changes));
});

async function findingsOf(elements) {
  try {
    const project = loadProject({ data: projectOf(elements) }, rulebook);
    const { findings } = await auditProject(project, rulebook, { includeNotApplicable: true });
    return new Map(findings.map((finding) => [`${finding.element} ${finding.rule}`, finding]));
  } catch (error) {
    fc.pre(!(error instanceof InvalidProjectError));
    throw error;
  }
}

/** Such a rule looks at a field only if it is given, and so has nothing to say of one that is not. */
const doubtsAStatement = (key) =>
  /"fact":"[^"]*\b(given|adverseUnread)\b/.test(
    JSON.stringify(rulebook.rules.find(({ id }) => key.endsWith(` ${id}`))),
  );

test('a removed input never turns a failure into a pass, nor decides what was open', async () => {
  const withRemovals = spoiltDesign.chain((elements) =>
    fc.tuple(
      fc.constant(elements),
      fc.subarray(
        fieldsOf(elements).filter(({ path }) => path[1] !== 'slab'),
        { minLength: 1, maxLength: 12 },
      ),
    ),
  );
  const property = fc.asyncProperty(withRemovals, async ([elements, removed]) => {
    const before = await findingsOf(elements);
    const after = await findingsOf(
      changed(
        elements,
        removed.map(({ path }) => [path, null]),
      ),
    );
    const decidedAnew = [...after].filter(
      ([key, { status }]) =>
        status !== 'missing-data' && status !== 'manual' && status !== before.get(key).status && !doubtsAStatement(key),
    );
    expect(decidedAnew.map(([key, { status }]) => `${key}: ${before.get(key).status} → ${status}`)).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
});

test('every finding is consistent in itself', async () => {
  const property = fc.asyncProperty(spoiltDesign, async (elements) => {
    for (const { status, utilisation, missing, message } of (await findingsOf(elements)).values()) {
      expect(status).not.toBe('error');
      if (utilisation !== undefined) expect(utilisation > 1).toBe(status === 'fail');
      expect(missing.length > 0).toBe(status === 'missing-data');
      expect(`${message.ru} ${message.en}`).not.toMatch(/undefined|NaN|Infinity|\?/);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
});

test('more load never helps: a heavier load clears no failure', async () => {
  const property = fc.asyncProperty(spoiltDesign, fc.integer({ min: 1, max: 20 }), async (elements, load) => {
    const failuresUnder = async (kPa) => {
      const loaded = elements.map((element) => ({
        ...element,
        loads: element.kind === 'roof-deck' ? { design: kPa } : { imposed: kPa },
      }));
      return [...(await findingsOf(loaded))].filter(([, { status }]) => status === 'fail').map(([key]) => key);
    };
    expect(await failuresUnder(2 * load)).toEqual(expect.arrayContaining(await failuresUnder(load)));
  });
  await fc.assert(property, { seed: SEED, numRuns: 15 });
});

test('the order of the elements changes no status', async () => {
  const statuses = async (elements) =>
    Object.fromEntries([...(await findingsOf(elements))].map(([key, { status }]) => [key, status]));
  const property = fc.asyncProperty(spoiltDesign, async (elements) => {
    expect(await statuses(elements.toReversed())).toEqual(await statuses(elements));
  });
  await fc.assert(property, { seed: SEED, numRuns: 25 });
});
