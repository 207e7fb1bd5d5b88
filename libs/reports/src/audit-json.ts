import { plainFinding, unusedInputsOf, type Audit, type UnusedInputs } from '@normcheck/audit';
import type { Locale } from '@normcheck/project';

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

type AuditHead = Omit<Audit, 'notices' | 'findings'> & {
  notices: { code: string; message: string }[];
  unusedInputs: UnusedInputs[];
};

/** All of an audit but its findings, in one language. */
export function auditHead({ project, verdict, rulesVersion, summary, notices }: Audit, locale: Locale): AuditHead {
  return {
    ...{ project, verdict, rulesVersion, summary },
    notices: notices.map(({ code, message }) => ({ code, message: message[locale] })),
    unusedInputs: unusedInputsOf({ notices }),
  };
}

/** In pieces: with its working, a tower's audit is longer than one string may be. */
export function* auditJson(audit: Audit, locale: Locale): Generator<string> {
  yield jsonText({ ...auditHead(audit, locale), findings: [] }).replace(/\]\n\}\n$/, '');
  for (const [index, finding] of audit.findings.entries())
    yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(plainFinding(finding, locale), null, 2).replaceAll('\n', '\n    ')}`;
  yield '\n  ]\n}\n';
}
