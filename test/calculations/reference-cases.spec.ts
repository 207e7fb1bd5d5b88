import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { auditJson, normcheck, readTsv } from '../support/command';

const names = readdirSync('test/cases').flatMap((file) => /^(.+)\.expected\.tsv$/.exec(file)?.[1] ?? []);

function differences(expected, finding) {
  const status = finding?.status ?? 'not-applicable';
  const wrong = expected.status && status !== expected.status ? [`status ${status}`] : [];
  for (const side of ['actual', 'limit'].filter((each) => expected[each])) {
    const { value, unit } = finding?.[side] ?? {};
    const isClose = Math.abs(value - Number(expected[side])) <= Math.abs(value) * Number(expected.tolerance);
    if (!isClose || (expected.unit && unit !== expected.unit)) wrong.push(`${side} ${value} ${unit}`);
  }
  return wrong.map((difference) => `${expected.element} ${expected.rule}: ${difference}`);
}

test.each(names)('the case %s gives its expected findings', async (name) => {
  const { findings } = await auditJson(resolve(`test/cases/${name}.json`));
  const rows = readTsv(`test/cases/${name}.expected.tsv`);
  const findingFor = (row) => findings.find(({ element, rule }) => element === row.element && rule === row.rule);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.flatMap((row) => differences(row, findingFor(row)))).toEqual([]);
  expect(findings.filter(({ status }) => status === 'error')).toEqual([]);
});

test('every required rule exists, with its element kind, its level and its way of checking', async () => {
  const rules = JSON.parse((await normcheck(['rules', '--format', 'json'])).stdout);
  const required = readTsv('test/required-rules.tsv');
  expect(required).toHaveLength(228);
  for (const { rule, element, level, how } of required) {
    expect(rules.find(({ id }) => id === rule)).toMatchObject({
      id: rule,
      level,
      elements: expect.arrayContaining([element]),
      manual: how === 'manual',
    });
  }
});
