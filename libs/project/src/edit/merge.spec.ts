import fc from 'fast-check';
import { parseProject } from '../parse/parse-project';
import { mergeProjects } from './merge';
import { renamesBetween } from './renames';

const slab = (id, fields) => ({ id, kind: 'composite-slab', ...fields });
const beam = (id, fields) => ({ id, kind: 'composite-beam', ...fields });
function file(elements, more) {
  const document = { formatVersion: 1, name: 'A', standards: ['sto-0047'], elements, ...more };
  return { document, project: parseProject({ data: document }) };
}
function merged(base, theirs, mine) {
  const { document, conflicts } = mergeProjects({ base, theirs, mine });
  return conflicts.length > 0 ? conflicts : parseProject({ data: document });
}
const thick = (thickness) => ({ defaults: { 'composite-slab': { thickness } } });

describe('a merge', () => {
  test('takes each element from whoever changed, added or removed it, and conflicts where both did', () => {
    const depth = fc.option(fc.constantFrom(120, 130, 140), { freq: 3 });
    const version = fc.tuple(depth, depth, depth);
    const fileOf = (depths) =>
      file(
        depths.flatMap((thickness, at) =>
          thickness ? [slab(`П${at}`, { thickness, width: 1000 + at, redistribution: at, propsPerSpan: at + 1 })] : [],
        ),
      );
    fc.assert(
      fc.property(version, version, version, (base, theirs, mine) => {
        const clashes = [0, 1, 2]
          .filter((at) => new Set([base[at], theirs[at], mine[at]]).size === 3)
          .map((at) => `П${at}`);
        const result = merged(...[base, theirs, mine].map(fileOf));
        if (clashes.length > 0) return void expect(result.toSorted()).toEqual(clashes);
        const expected = fileOf(base.map((was, at) => (mine[at] === was ? theirs[at] : mine[at])));
        expect(new Set(result.elements)).toEqual(new Set(expected.project.elements));
      }),
      { seed: 16, numRuns: 300 },
    );
  });

  test('sees no edit in another unit, or in a default written out', () => {
    const [base, theirs] = [
      file([slab('П1'), slab('П2')], thick(130)),
      file([slab('П1', { screed: true }), slab('П2')], thick(130)),
    ];
    const mine = file([slab('П1', { thickness: '13 см' }), slab('П2', { thickness: '13 см' })]);
    expect(merged(base, theirs, mine)).toEqual(theirs.project);
  });

  test("joins one's default with the other's element, either way round", () => {
    const [base, deeper, screeded] = [
      file([slab('П1')], thick(130)),
      file([slab('П1')], thick(150)),
      file([slab('П1', { screed: true })], thick(130)),
    ];
    for (const result of [merged(base, deeper, screeded), merged(base, screeded, deeper)])
      expect(result.elements).toMatchObject([{ thickness: 150, screed: true }]);
  });

  test('joins two changed defaults, and gives them to an element that one has added', () => {
    const withDefaults = (fields, ...elements) =>
      file([slab('П1'), ...elements], { defaults: { 'composite-slab': { thickness: 130, ...fields } } });
    const both = { thickness: 150, screed: true };
    expect(
      merged(withDefaults({}), withDefaults({ thickness: 150 }), withDefaults({ screed: true }, slab('П2'))).elements,
    ).toMatchObject([both, both]);
  });

  test.each([[[]], [[slab('Б')]]])('conflicts where one renames what the other leaves as %j', (theirs) => {
    expect(merged(file([slab('П1')]), file(theirs), file([slab('А')]))).toEqual(['П1']);
  });

  test('does not blend two edits of one element', () => {
    expect(
      merged(file([slab('П1')]), file([slab('П1', { screed: true })]), file([slab('П1', { thickness: 130 })])),
    ).toEqual(['П1']);
  });

  test('conflicts where one removes what the other has come to name', () => {
    expect(merged(file([slab('П1')]), file([slab('П1'), beam('Б1', { slab: 'П1' })]), file([]))).toEqual(['П1']);
  });

  test('joins the names and the checklists', () => {
    const answering = (rule) => ({ checklist: [{ rule, answer: 'pass', by: 'ГИП' }] });
    expect(
      merged(file([]), file([], { name: 'B', ...answering('a/1/x') }), file([], answering('a/1/y'))),
    ).toMatchObject({
      name: 'B',
      checklist: [{ rule: 'a/1/y' }, { rule: 'a/1/x' }],
    });
    expect(merged(file([]), file([], { name: 'B' }), file([], { name: 'C' }))).toEqual(['name']);
  });
});

test.each([
  [
    'a slab with the beam that names it',
    [slab('П1'), beam('Б1', { slab: 'П1' })],
    [beam('Б9', { slab: 'П9' }), slab('П9')],
    { П1: 'П9', Б1: 'Б9' },
  ],
  ['like elements, in their order', [slab('П1'), slab('П2')], [slab('А'), slab('Б')], { П1: 'А', П2: 'Б' }],
  ['two changed fields', [slab('П1')], [slab('А', { thickness: 130, screed: true })], { П1: 'А' }],
  ['three changed fields', [slab('П1')], [slab('А', { thickness: 130, screed: true, propped: true })], {}],
  ['two that are equally near', [slab('П1')], [slab('А', { screed: true }), slab('Б', { screed: false })], {}],
  ['another kind', [slab('П1')], [beam('А')], {}],
  ['a copy', [slab('П1')], [slab('П1'), slab('П2')], {}],
])('renames: %s', (_name, before, after, renames) => {
  expect(Object.fromEntries(renamesBetween(file(before).project, file(after).project))).toEqual(renames);
});
