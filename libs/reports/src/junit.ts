import type { Finding } from '@normcheck/audit';
import { groupBy } from '@normcheck/project';
import { adviceLines, detailsOf, isViolation, signatureText, statusLabel } from './figures';
import { escaped } from './markup';
import { provenanceOf } from './provenance';
import type { Report } from './report';

interface TestCase {
  name: string;
  outcome?: 'failure' | 'error' | 'skipped';
  type: string;
  message: string;
}

/** An undecided mandatory finding is an error, so that a pipeline is green only if the project is compliant or waived. */
function outcomeOf(finding: Finding): TestCase['outcome'] {
  if (finding.status === 'pass') return undefined;
  if (finding.waiver) return 'skipped';
  if (isViolation(finding)) return 'failure';
  return finding.level === 'mandatory' && finding.status !== 'not-applicable' ? 'error' : 'skipped';
}

function counts(cases: readonly TestCase[]): string {
  const count = (outcome: TestCase['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  return `tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function suite(name: string, cases: readonly TestCase[], properties: readonly string[] = []): string[] {
  const lines = cases.map(({ name: rule, outcome, type, message }) => {
    const result = outcome
      ? `<${outcome} type="${type}" message="${escaped(message)}"/>`
      : `<system-out>${escaped(message)}</system-out>`;
    return `    <testcase classname="${escaped(name)}" name="${escaped(rule)}">${result}</testcase>`;
  });
  return [`  <testsuite name="${escaped(name)}" ${counts(cases)}>`, ...properties, ...lines, '  </testsuite>'];
}

export function junitReport(report: Report): string {
  const { audit, locale } = report;
  const caseOf = (finding: Finding): TestCase => ({
    name: finding.rule,
    outcome: outcomeOf(finding),
    type: finding.status,
    message: [`${statusLabel(finding, locale)}: ${detailsOf(finding, locale)}`, ...adviceLines(finding, locale)].join(
      '. ',
    ),
  });
  const gaps = audit.notices
    .filter(({ code }) => code === 'nothing-checked')
    .map(({ code, message }): TestCase => ({ name: code, outcome: 'error', type: code, message: message[locale] }));
  if (audit.returned)
    gaps.push({ name: 'returned', outcome: 'failure', type: 'returned', message: signatureText(audit.returned) });
  const properties = provenanceOf(report).map(
    ([key, , value]) => `      <property name="${key}" value="${escaped(key === 'verdict' ? audit.verdict : value)}"/>`,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${escaped(audit.project)}" ${counts([...gaps, ...audit.findings.map(caseOf)])}>`,
    ...suite('normcheck', gaps, ['    <properties>', ...properties, '    </properties>']),
    ...groupBy(audit.findings, ({ element }) => element).flatMap((findings) =>
      suite(findings[0].element, findings.map(caseOf)),
    ),
    '</testsuites>\n',
  ].join('\n');
}
