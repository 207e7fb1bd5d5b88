import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CORRECTED, INDUSTRIAL, readTsv, SERIES } from '../support/command';
import { auditOf } from '../support/designs';

const rows = readTsv('test/faults/expected.tsv');
const withOutcome = (...outcomes) => rows.filter(({ outcome }) => outcomes.includes(outcome));
const read = (path) => parse(readFileSync(path, 'utf8'));

async function allAnswered(design) {
  const { findings } = await auditOf(design);
  const answers = findings
    .filter(({ status }) => status === 'manual')
    .map(({ rule, element }) => ({ rule, element, answer: 'pass', by: 'демо' }));
  return auditOf({ ...design, checklist: [...(design.checklist ?? []), ...answers] });
}

const statusesOf = ({ findings }, rule) => findings.filter((each) => each.rule === rule).map(({ status }) => status);
const openOwn = ({ findings }) =>
  findings
    .filter(({ rule, status, level }) => rule.startsWith('soundness/') && status !== 'pass' && level === 'mandatory')
    .map(({ element, rule }) => `${element} ${rule}`);

test.each(withOutcome('fails'))('$file fails $rule, however the checklist is answered', async ({ file, rule }) => {
  const audit = await allAnswered(read(`test/faults/${file}`));
  expect(audit.verdict).toBe('non-compliant');
  expect(statusesOf(audit, rule)).toContain('fail');
});

test.each(withOutcome('stopped', 'flagged'))('$file is $outcome by $rule', async ({ file, outcome, rule }) => {
  const audit = await auditOf(read(`test/faults/${file}`));
  expect(statusesOf(audit, rule).filter((status) => status === 'fail' || status === 'manual')).not.toEqual([]);
  expect(outcome === 'flagged' || audit.verdict !== 'compliant').toBe(true);
});

test.each(withOutcome('passes'))('$file is compliant, and soundness asks nothing', async ({ file }) => {
  const design = read(`test/faults/${file}`);
  expect(openOwn(await auditOf(design))).toEqual([]);
  expect((await allAnswered(design)).verdict).toBe('compliant');
});

test.each(withOutcome('read'))('$file is audited with no internal error', async ({ file }) => {
  const { findings } = await auditOf(read(`test/faults/${file}`));
  expect(findings.length).toBeGreaterThan(0);
  expect(findings.filter(({ status }) => status === 'error')).toEqual([]);
});

test.each([CORRECTED, INDUSTRIAL, SERIES, 'seeds/projects/stairs-residential.yaml'])(
  'the demo %s is compliant as it stands',
  async (file) => {
    expect((await auditOf(read(file))).verdict).toBe('compliant');
  },
);
