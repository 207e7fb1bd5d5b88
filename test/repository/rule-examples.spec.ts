import { loadRulebook } from '@normcheck/audit';
import { FACTS } from '@normcheck/elements';
import { comparisonsIn, failedExamples, hasTellingExamples, isFactReference } from '@normcheck/rules';

const { rules, tables } = loadRulebook();

/** Copies of a rule, each with one of its numbers moved. */
function* withOneLimitMoved(rule) {
  const count = [...comparisonsIn(rule.when), ...comparisonsIn(rule.require)].length;
  for (let index = 0; index < count; index++) {
    for (const direction of [-1, 1]) {
      const copy = JSON.parse(JSON.stringify(rule));
      const comparison = [...comparisonsIn(copy.when), ...comparisonsIn(copy.require)][index];
      const { fact, value } = comparison;
      const isCount = FACTS[rule.elements[0]].get(fact).unit === '' && Number.isInteger(value);
      if (isFactReference(value)) value.params = { times: (value.params?.times ?? 1) * (1 + 0.02 * direction) };
      else if (typeof value !== 'number') continue;
      else comparison.value += direction * (isCount ? 1 : Math.max(0.02 * Math.abs(value), value === 0 ? 0.2 : 0));
      yield [`${fact} ${direction}`, copy];
    }
  }
}

describe.each(rules.map((rule) => [rule.id, rule]))('%s', (_id, rule) => {
  test('has a passing and a failing example, and gives every example its status', async () => {
    expect(hasTellingExamples(rule)).toBe(true);
    expect(await failedExamples(rule, FACTS, tables)).toEqual([]);
  });

  test('has examples that pin each of its limits from both sides', async () => {
    const unnoticed = [];
    for (const [change, changed] of withOneLimitMoved(rule)) {
      if ((await failedExamples(changed, FACTS, tables)).length === 0) unnoticed.push(change);
    }
    expect(unnoticed).toEqual([]);
  });
});
