import { text } from '@normcheck/project';
import fc from 'fast-check';
import { Engine } from 'json-rules-engine';
import { givenFacts } from '../examples';
import { missing, outOfRange } from '../facts';
import { evaluateRules } from './evaluate';

const spec = (type) => ({ type, label: text('', '') });
const specs = new Map([
  ['a', spec('number')],
  ['b', spec('number')],
  ['c', spec('number')],
  ['word', spec('string')],
]);
const is = (fact, operator, value) => ({ fact, operator, value });
const ruleOf = (require, rest = {}) => ({ id: 'x/1/y', require, ...rest });
const readings = (values) => ({ read: (name) => values[name], items: () => [] });
const known = (value) => ({ known: true, value });

async function evaluate(require, facts, rest = {}, tables = new Map()) {
  const [{ status, outcomes }] = await evaluateRules(
    [ruleOf(require, rest)],
    facts.read ? facts : givenFacts(facts),
    specs,
    tables,
  );
  return { status, ...outcomes[0], measure: outcomes[0]?.grounds[0]?.measure };
}
const statusOf = async (...args) => (await evaluate(...args)).status;

describe('three-valued logic', () => {
  const [a, b] = [is('a', 'atLeast', 10), is('b', 'atLeast', 10)];

  test.each([
    ['all', { a: 10, b: 10 }, 'pass'],
    ['all', { a: 10 }, 'missing-data'],
    ['all', { a: 9 }, 'fail'],
    ['any', { a: 10 }, 'pass'],
    ['any', { a: 9 }, 'missing-data'],
    ['any', { a: 9, b: 9 }, 'fail'],
  ])('%s with %j is %s', async (connective, facts, status) => {
    expect(await statusOf({ [connective]: [a, b] }, facts)).toBe(status);
  });

  test.each([
    [{ a: 9, b: 9 }, 'not-applicable'],
    [{ b: 9 }, 'missing-data'],
    [{ b: 10 }, 'missing-data'],
    [{ a: 10, b: 9 }, 'fail'],
  ])('when a ≥ 10, require b ≥ 10 with %j is %s', async (facts, status) => {
    expect(await statusOf(b, facts, { when: a })).toBe(status);
  });

  test('names only the inputs that could change the answer', async () => {
    expect((await evaluate({ all: [{ any: [a, b] }, is('c', 'atMost', 1)] }, { a: 10 })).unknown.missing).toEqual([
      'c',
    ]);
  });

  test('a value out of range is for a person to check', async () => {
    expect(await statusOf(a, readings({ a: outOfRange(text('вне', 'outside')) }))).toBe('manual');
  });

  test('bounds can prove a breach, and never a pass', async () => {
    expect(await statusOf(a, readings({ a: { ...missing('a'), bounds: [0, 9] } }))).toBe('fail');
    expect(await statusOf(a, readings({ a: { ...missing('a'), bounds: [20, 30] } }))).toBe('missing-data');
  });

  test('a decided condition keeps its answer whatever the unknowns turn out to be', async () => {
    const comparison = fc.record({
      fact: fc.constantFrom('a', 'b', 'c'),
      operator: fc.constantFrom('atLeast', 'lessThan', 'equal', 'notEqual'),
      value: fc.integer({ min: 0, max: 3 }),
    });
    const { condition } = fc.letrec((tie) => {
      const parts = fc.array(tie('condition'), { minLength: 1, maxLength: 3 });
      return { condition: fc.oneof({ maxDepth: 3 }, comparison, fc.record({ all: parts }), fc.record({ any: parts })) };
    });
    const plainly = (node, facts) => {
      if (node.all) return node.all.every((part) => plainly(part, facts));
      if (node.any) return node.any.some((part) => plainly(part, facts));
      const [actual, limit] = [facts[node.fact], node.value];
      return {
        atLeast: actual >= limit,
        lessThan: actual < limit,
        equal: actual === limit,
        notEqual: actual !== limit,
      }[node.operator];
    };
    const small = fc.integer({ min: 0, max: 3 });
    const property = fc.asyncProperty(
      condition,
      fc.record({ a: small, b: small, c: small }),
      fc.subarray(['a', 'b', 'c']),
      async (tree, facts, hidden) => {
        const status = await statusOf(tree, { ...facts, ...Object.fromEntries(hidden.map((name) => [name, null])) });
        expect([plainly(tree, facts) ? 'pass' : 'fail', ...(hidden.length > 0 ? ['missing-data'] : [])]).toContain(
          status,
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('the governing condition', () => {
  test('is the worst of all, and the mildest of any', async () => {
    const limits = [is('a', 'atLeast', 40), is('a', 'atLeast', 50)];
    expect((await evaluate({ all: limits }, { a: 32 })).measure).toEqual({
      actual: 32,
      limit: 50,
      utilisation: 1.5625,
    });
    expect((await evaluate({ any: limits }, { a: 32 })).measure).toEqual({ actual: 32, limit: 40, utilisation: 1.25 });
  });

  test('has no utilisation when nothing is provided, and still governs', async () => {
    const { measure } = await evaluate(
      { all: [is('b', 'atMost', 1), is('a', 'atLeast', 10), is('a', 'atLeast', 20)] },
      { a: -5, b: 100 },
    );
    expect(measure).toEqual({ actual: -5, limit: 20, utilisation: undefined });
  });
});

describe('a table', () => {
  const table = {
    table: 't/1',
    title: text('', ''),
    rows: { fact: 'b', heads: [1, { greaterThan: 1, lessThan: 2 }, 2] },
    values: [[10], [[10, 20]], [20]],
  };

  test.each([
    [{ a: 20, b: 2 }, 'pass'],
    [{ a: 11, b: 1 }, 'fail'],
    [{ a: 15, b: 1.5 }, 'manual'],
    [{ a: 21, b: 1.5 }, 'fail'],
    [{ a: 5, b: 3 }, 'manual'],
    [{ a: 5 }, 'missing-data'],
    [{ a: 21 }, 'fail'],
  ])('with %j is %s', async (facts, status) => {
    expect(await statusOf(is('a', 'atMost', { fact: 't/1' }), facts, {}, new Map([['t/1', table]]))).toBe(status);
  });
});

describe('traps of json-rules-engine', () => {
  test.each([undefined, null, NaN, Infinity, '0,7'])(
    'the value %p is an error, as a fact and as a limit',
    async (value) => {
      const facts = readings({ a: known(value), b: known(1) });
      expect(await statusOf(is('a', 'notEqual', 1), facts)).toBe('error');
      expect(await statusOf(is('b', 'atLeast', { fact: 'a' }), facts)).toBe('error');
      expect(await statusOf(is('b', 'atLeast', 0), facts, { when: is('a', 'atLeast', 1) })).toBe('error');
    },
  );

  test('an unknown limit does not act as zero', async () => {
    expect(await statusOf(is('a', 'atLeast', { fact: 'b' }), { a: 1, b: null })).toBe('missing-data');
  });

  test('overlapping evaluations each get one right result for every rule', async () => {
    const rules = Array.from({ length: 30 }, (_, limit) => ruleOf(is('a', 'atLeast', limit)));
    const runs = await Promise.all(rules.map((_, a) => evaluateRules(rules, givenFacts({ a }), specs, new Map())));
    expect(runs.map((results) => results.map(({ status }) => status))).toEqual(
      rules.map((_, a) => rules.map((_, limit) => (a >= limit ? 'pass' : 'fail'))),
    );
  });

  test('a rule that the engine skips stops the evaluation', async () => {
    const { run } = Engine.prototype;
    Engine.prototype.run = async () => ({ results: [], failureResults: [] });
    await expect(statusOf(is('a', 'atLeast', 1), { a: 1 }))
      .rejects.toThrow('one result for the rule')
      .finally(() => (Engine.prototype.run = run));
  });

  test('0.7 × 3 is 2.1, within one relative tolerance', async () => {
    const tripled = { fact: 'a', params: { times: 3 } };
    expect(await evaluate({ ...tripled, operator: 'atLeast', value: 2.1 }, { a: 0.7 })).toMatchObject({
      status: 'pass',
      measure: { utilisation: 1 },
    });
    expect(await statusOf({ ...tripled, operator: 'lessThan', value: 2.1 }, { a: 0.7 })).toBe('fail');
    expect(await statusOf(is('a', 'atLeast', 40), { a: 40 * (1 - 2e-9) })).toBe('fail');
  });

  test('all does not short-circuit, so a requirement is not read unless the rule applies', async () => {
    const facts = { read: (name) => (name === 'a' ? known(0) : expect(name).toBe('never read')), items: () => [] };
    expect(await statusOf(is('b', 'atLeast', 1), facts, { when: is('a', 'atLeast', 1) })).toBe('not-applicable');
  });

  test('in matches whole values, not substrings', async () => {
    expect(await statusOf(is('word', 'in', ['stud', 'bar']), { word: 'stu' })).toBe('fail');
  });

  test('the engine is handed the condition and an id, not the rule, which it would deep-copy', async () => {
    const { addRule } = Engine.prototype;
    const handed = [];
    Engine.prototype.addRule = function (rule) {
      handed.push(rule);
      return addRule.call(this, rule);
    };
    await statusOf(is('a', 'atLeast', 1), { a: 1 }, { title: text('Длинно', 'Long') }).finally(
      () => (Engine.prototype.addRule = addRule),
    );
    expect(handed).toEqual([{ conditions: { all: [is('a', 'atLeast', 1)] }, event: { type: 'certainly' } }]);
  });

  test('a fact that throws spoils only the rules that need it', async () => {
    const facts = { read: (name) => (name === 'a' ? known(1) : JSON.parse('broken')), items: () => [] };
    const results = await evaluateRules(
      [ruleOf(is('b', 'atLeast', 1)), ruleOf(is('a', 'atLeast', 1))],
      facts,
      specs,
      new Map(),
    );
    expect(results.map(({ status }) => status)).toEqual(['error', 'pass']);
  });
});

describe('a resistance', () => {
  const withResistance = new Map([...specs, ['b', { ...spec('number'), isResistance: true }]]);

  test.each([
    [0, 0, 'fail'],
    [-2, -1, 'fail'],
    [0, 1e-6, 'pass'],
  ])('under a demand of %d, one of %d is a %s, whichever side it is written on', async (a, b, status) => {
    const rules = [is('a', 'atMost', { fact: 'b' }), is('b', 'atLeast', { fact: 'a' })].map((each) =>
      ruleOf({ all: [each] }),
    );
    const results = await evaluateRules(rules, givenFacts({ a, b }), withResistance, new Map());
    expect(results.map((result) => result.status)).toEqual([status, status]);
  });
});

describe('a calculation made for every case', () => {
  const require = { all: [is('a', 'atMost', { fact: 'b' })] };
  const between = (best, worst, check) => ({
    ...missing('c'),
    bounds: [Math.min(best, worst), Math.max(best, worst)],
    exhaustive: true,
    cases: { check, best, worst, shownIfMet: worst },
  });

  test.each([
    [[4, 10], 'pass', 10],
    [[4, 10.1], 'missing-data', 4],
    [[10.1, 12], 'fail', 10.1],
  ])('with a demand of %j against 10 is a %s', async (ends, status, actual) => {
    expect(await evaluate(require, readings({ a: between(...ends, 'x'), b: known(10) }))).toMatchObject({
      status,
      measure: { actual },
    });
  });

  test('is compared case by case with its own resistance, and at its extremes with any other', async () => {
    const a = between(8, 4, 'x');
    expect(await evaluate(require, readings({ a, b: between(16, 5, 'x') }))).toMatchObject({
      status: 'pass',
      measure: { actual: 4, limit: 5 },
    });
    expect(await statusOf(require, readings({ a, b: between(16, 5, 'y') }))).toBe('missing-data');
  });
});

describe('a breach that a person may accept', () => {
  const require = { all: [is('a', 'atMost', 10)] };
  const otherwise = { when: { all: [is('b', 'atMost', 10)] }, manual: text('', '') };

  test.each([
    [{ a: 10 }, 'pass'],
    [{ a: 11, b: 10 }, 'manual'],
    [{ a: 11, b: 11 }, 'fail'],
    [{ a: 11 }, 'missing-data'],
    [{ b: 10 }, 'missing-data'],
  ])('with %j is %s', async (facts, status) => {
    expect(await statusOf(require, facts, { otherwise })).toBe(status);
  });
});

test('an exemption can pass a rule, and is never shown as its breach', async () => {
  const require = { any: [{ name: 'exemption', all: [is('a', 'atMost', 10)] }, is('b', 'atMost', 10)] };
  expect(await evaluate(require, { a: 10, b: 50 })).toMatchObject({ status: 'pass', measure: { actual: 10 } });
  expect(await evaluate(require, { a: 11, b: 50 })).toMatchObject({ status: 'fail', measure: { actual: 50 } });
});
