import { given } from '@normcheck/calc';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { checkFacts, factTable, ProjectBuilding } from './index';

/** The demand of a check, on a slab with these fields. */
function demandOf(derive, fields = {}) {
  const check = (work) => ({ demand: given('S', derive(work)), capacity: given('R', 1000) });
  const facts = factTable('composite-slab', checkFacts('check', check, '', ['demand', 'спрос', 'demand']));
  const kinds = { 'composite-slab': { facts, glossary: new Map() } };
  return new ProjectBuilding([{ id: 'П1', kind: 'composite-slab', ...fields }], kinds).scopes[0].read('check.demand');
}
const sizes = (work) => ['thickness', 'width'].map((size) => () => work.get(size));

test('need gives its values, or names every input that is missing', () => {
  const sum = (work) => Object.values(work.need({ depth: 'thickness', width: 'width' })).reduce((a, b) => a + b);
  expect(demandOf(sum, { thickness: 130, width: 600 })).toMatchObject({ known: true, value: 730 });
  expect(demandOf(sum)).toMatchObject({ known: false, missing: ['thickness', 'width'] });
});

test('a derivation runs once, however many ask for it', () => {
  let runs = 0;
  const counted = () => ++runs;
  expect(demandOf((work) => work.get(counted) + work.get(counted)).value).toBe(2);
});

test('thoseKnown gives only a lower bound where needAll gives nothing, and ifKnown leaves no doubt', () => {
  const fields = { thickness: 130 };
  expect(demandOf((work) => Math.max(...work.needAll(sizes(work))), fields).bounds).toBeUndefined();
  expect(demandOf((work) => Math.max(...work.thoseKnown(sizes(work))), fields)).toMatchObject({
    bounds: [130, Infinity],
    exhaustive: false,
  });
  expect(demandOf((work) => work.ifKnown(() => work.get('width')) ?? 0, fields)).toMatchObject({
    known: true,
    value: 0,
  });
});

test('tryEach encloses the result, and knows it where the extremes agree', () => {
  const tried = (...extremes) => demandOf((work) => work.tryEach('load', extremes, missing('concreting')));
  expect(tried(0.5, 2.5)).toMatchObject({
    known: false,
    bounds: [0.5, 2.5],
    exhaustive: true,
    missing: ['concreting'],
  });
  expect(tried(1, 1)).toMatchObject({ known: true, value: 1 });
});

test('mayBeWorse keeps a result from proving a pass', () => {
  const doubted = (work) => (work.mayBeWorse(text('вне таблицы', 'beyond the table')), 5);
  expect(demandOf(doubted)).toMatchObject({ known: false, bounds: [5, Infinity], exhaustive: false });
});
