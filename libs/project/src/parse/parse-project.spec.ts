import { formatPath } from '../problems';
import { readSource } from '../read/read-source';
import { parseProject } from './parse-project';

const slab = (fields) => ({ id: 'П1', kind: 'composite-slab', ...fields });
const project = (fields) => ({ formatVersion: 1, name: 'Цех', standards: ['sto-0047'], elements: [], ...fields });
const inheriting = (defaults, own) =>
  parseProject({ data: project({ defaults: { 'composite-slab': defaults }, elements: [slab(own)] }) }).elements[0];

function problemsOf(source) {
  try {
    return parseProject(source) && [];
  } catch ({ problems }) {
    return problems;
  }
}
const placesOf = (data) => problemsOf({ data }).map(({ code, path }) => `${code} ${formatPath(path)}`);

describe('defaults', () => {
  test('groups merge, lists replace and null cancels', () => {
    const defaults = {
      spans: [3000, 3000],
      screed: true,
      mesh: { diameter: 5, spacing: '15 см' },
      anchors: { type: 'bar' },
    };
    expect(
      inheriting(defaults, { spans: ['2 м'], mesh: { diameter: 6, cover: null }, anchors: null, screed: false }),
    ).toEqual(slab({ standards: ['sto-0047'], spans: [2000], screed: false, mesh: { diameter: 6, spacing: 150 } }));
  });

  test("another profile does not take the first one's sizes, and the same one does", () => {
    const deck = { profile: 'Н75-750', thickness: 0.9, wideFlange: 'up' };
    expect(inheriting({ deck }, { deck: { profile: 'Н57-750-0,6' } }).deck).toEqual({
      profile: 'Н57-750-0,6',
      wideFlange: 'up',
    });
    expect(inheriting({ deck }, { deck: { profile: 'H75-750' } }).deck.thickness).toBe(0.9);
  });

  test('another type of anchor inherits nothing', () => {
    expect(inheriting({ anchors: { type: 'stud', height: 100 } }, { anchors: { type: 'x-hvb' } }).anchors).toEqual({
      type: 'x-hvb',
    });
  });

  test("an element's own standards replace the project's", () => {
    expect(inheriting({}, { standards: ['sto-035'] }).standards).toEqual(['sto-035']);
  });
});

test('all errors come at once, and one in the defaults comes once', () => {
  const data = project({
    name: undefined,
    standards: ['sto-47'],
    extra: 1,
    defaults: { slab: {}, 'composite-beam': { slab: 'П9' } },
    elements: [
      slab({ spans: [6], mesh: 5 }),
      slab(),
      { id: 'Б1', kind: 'composite-beam' },
      { id: 'Б2', kind: 'composite-beam' },
      { kind: 'wall' },
      7,
    ],
    checklist: [
      { rule: 'a/b', answer: 'pass' },
      { rule: 'a/b', element: 'П7', answer: 'pass', by: 'ГИП' },
    ],
  });
  expect(placesOf(data).sort()).toEqual([
    'dangling-reference checklist[1].element',
    'dangling-reference defaults.composite-beam.slab',
    'duplicate elements[1].id',
    'implausible-value elements[0].spans[0]',
    'invalid-value elements[0].mesh',
    'invalid-value elements[4].kind',
    'invalid-value elements[5]',
    'invalid-value standards[0]',
    'missing-field checklist[0].by',
    'missing-field elements[4].id',
    'missing-field name',
    'unknown-field defaults.slab',
    'unknown-field extra',
  ]);
});

const answer = { rule: 'a/b', answer: 'pass', by: 'ГИП' };

test.each([
  [null, 'invalid-value '],
  [project({ formatVersion: 2 }), 'invalid-value formatVersion'],
  [project({ standards: [] }), 'invalid-value standards'],
  [project({ elements: {} }), 'invalid-value elements'],
  [project({ elements: [slab({ spans: [] })] }), 'invalid-value elements[0].spans'],
  [project({ elements: [slab({ spans: [3000, null] })] }), 'invalid-value elements[0].spans[1]'],
  [project({ elements: [slab({ typo: null })] }), 'unknown-field elements[0].typo'],
  [
    project({ elements: [slab({ mesh: JSON.parse('{"__proto__": {"cover": 20}}') })] }),
    'unknown-field elements[0].mesh.__proto__',
  ],
  [project({ elements: [{ id: 'Б1', kind: 'composite-beam', slab: 'Б1' }] }), 'dangling-reference elements[0].slab'],
  [project({ checklist: [answer, { ...answer, answer: 'fail' }] }), 'duplicate checklist[1]'],
])('%j is refused', (data, place) => {
  expect(placesOf(data)).toEqual([place]);
});

test('an error has its line, its element and the likely fix', () => {
  const yaml =
    'formatVersion: 1\nname: Цех\nstandards: [sto-0047]\nelements:\n- id: П1\n  kind: composite-slab\n  humidity: 60\n  mesh: { diameter: 5,5 }\n';
  expect(problemsOf(readSource(yaml))).toMatchObject([
    { element: 'П1', position: { line: 7 }, message: { en: 'unknown field; did you mean "environment.humidity"?' } },
    { position: { line: 8 }, message: { en: expect.stringContaining('decimal comma in quotes') } },
  ]);
});
