import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from '@normcheck/project';
import { loadRules } from './load-rules';

const label = text('', '');
const vocabulary = {
  slab: new Map([
    ['depth', { type: 'number', unit: 'mm', label }],
    ['strength', { type: 'number', unit: 'MPa', label }],
    ['holes[].width', { type: 'number', unit: 'mm', label }],
    ['anchor', { type: 'string', choices: { stud: label, bar: label }, label }],
  ]),
};
const deep = { fact: 'depth', operator: 'atLeast', value: 80 };
const rule = (fields) => ({
  id: 'office/1.2/depth',
  element: 'slab',
  level: 'mandatory',
  title: 'Depth',
  require: { all: [deep] },
  ...fields,
});
const requiring = (changes) => rule({ require: { all: [{ ...deep, ...changes }] } });

function load(files) {
  const directory = mkdtempSync(join(tmpdir(), 'rules-'));
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(directory, name), typeof content === 'string' ? content : JSON.stringify(content));
  try {
    return loadRules([directory], vocabulary);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

test('takes the standard and the clause from the id, and orders clauses by number', () => {
  const { rules } = load({ '6.10.json': [rule({ id: 'office/6.10/b' })], '6.9.json': rule({ id: 'office/6.9/a' }) });
  expect(rules).toMatchObject([{ standard: 'office', clause: '6.9' }, { clause: '6.10' }]);
});

test("folds not into the operators, and knows the engine's own names for them", () => {
  const require = {
    not: {
      any: [
        { ...deep, operator: 'lessThanInclusive' },
        { fact: 'anchor', operator: 'in', value: ['bar'] },
      ],
    },
  };
  expect(load({ 'a.json': rule({ require }) }).rules[0].require).toEqual({
    all: [
      { ...deep, operator: 'greaterThan' },
      { fact: 'anchor', operator: 'notIn', value: ['bar'] },
    ],
  });
});

test('the digest follows the content', () => {
  expect(load({ 'a.json': rule() }).digest).toBe(load({ 'b.json': rule() }).digest);
  expect(load({ 'a.json': rule() }).digest).not.toBe(load({ 'a.json': requiring({ value: 81 }) }).digest);
});

test.each([
  [
    'an unknown fact',
    requiring({ fact: 'dept' }),
    'require.all[0].fact · unknown fact "dept" of slab; did you mean "depth"?',
  ],
  ['an unknown fact as a limit', requiring({ value: { fact: 'span' } }), 'value.fact · unknown fact "span"'],
  ['a misspelt operator', requiring({ operator: 'atLest' }), 'unknown operator "atLest"; did you mean "atLeast"?'],
  ['an empty any', rule({ require: { any: [] } }), 'require.any · expected a list of at least one'],
  ['an empty all', rule({ when: { all: [] } }), 'when.all · expected a list of at least one'],
  ['all beside any', rule({ require: { all: [deep], any: [deep] } }), 'all must stand alone'],
  ['in on a string', requiring({ fact: 'anchor', operator: 'in', value: 'stud' }), 'in and notIn take a list'],
  ['path', requiring({ path: '$.x' }), 'path is refused'],
  ['path in a limit', requiring({ value: { fact: 'depth', path: '$.x' } }), 'value.path · path is refused'],
  ['a null limit', requiring({ value: null }), 'require.all[0].value'],
  ['a limit with a decimal comma', requiring({ value: '0,7' }), 'depth is a number, found "0,7"'],
  ['a misspelt choice', requiring({ fact: 'anchor', operator: 'equal', value: 'stdu' }), 'anchor is never "stdu"'],
  ['an ordering of words', requiring({ fact: 'anchor', value: 'bar' }), 'atLeast needs a number'],
  ['mixed units', requiring({ value: { fact: 'strength' } }), 'differ in type or unit'],
  ['an unknown parameter', requiring({ params: { plus: 1 } }), 'plus'],
  ['an item fact without each', requiring({ fact: 'holes[].width' }), 'needs "each": "holes"'],
  ['an unknown list', rule({ each: 'hole' }), 'has no list "hole"'],
  ['an unknown kind', rule({ element: 'slabs' }), 'unknown element kind "slabs"'],
  ['an unknown field', rule({ wen: {} }), 'wen'],
  ['neither require nor manual', rule({ require: undefined }), 'exactly one of require and manual'],
  ['an unknown erratum', rule({ errata: ['x'] }), 'unknown erratum "x"'],
  [
    'an unknown fact in an example',
    rule({ examples: [{ facts: { dept: 1 }, status: 'pass' }] }),
    'examples[0] · unknown fact',
  ],
  ['a repeated id', [rule(), rule()], 'already defined in'],
  [
    'a ragged table',
    { table: 'office/t', title: 'T', unit: 'mm', rows: { fact: 'depth', heads: [1, 2] }, values: [[1]] },
    'expected 2 × 1 values',
  ],
  ['broken JSON', '{"id": }', 'line 1:8 · broken JSON'],
])('%s stops the load and names the file', (_name, content, cause) => {
  expect(() => load({ 'office.json': content })).toThrow('office.json');
  expect(() => load({ 'office.json': content })).toThrow(cause);
});

test('a folder that is absent or has no rules is an error', () => {
  expect(() => load({})).toThrow('holds no rules');
  expect(() => loadRules([join(tmpdir(), 'no-such-rules')], vocabulary)).toThrow('cannot be read (ENOENT)');
});

describe('a rule that borrows another', () => {
  const barred = { all: [{ fact: 'anchor', operator: 'equal', value: 'bar' }] };
  const borrower = { id: 'other/1/depth', borrows: 'office/1.2/depth' };

  test('repeats it, under its own fields and behind its own condition', () => {
    const { rules } = load({
      'a.json': [rule(), { ...borrower, level: 'recommended', when: barred, unless: ['sto-035'] }],
    });
    const [original, copy] = ['office', 'other'].map((name) => rules.find(({ standard }) => standard === name));
    expect(copy).toMatchObject({ level: 'recommended', unless: ['sto-035'], require: original.require, when: barred });
  });

  test('is refused if that one does not exist', () => {
    expect(() => load({ 'a.json': [rule(), { ...borrower, borrows: 'office/1.2/dept' }] })).toThrow(/did you mean/);
  });
});
