import { plainFinding, unusedInputsOf, type Audit } from '@normcheck/audit';
import type { Locale } from '@normcheck/project';

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** In pieces: with its working, a tower's audit is longer than one string may be. */
export function* auditJson({ notices, findings, ...head }: Audit, locale: Locale): Generator<string> {
  const opening = {
    ...head,
    notices: notices.map(({ code, message }) => ({ code, message: message[locale] })),
    unusedInputs: unusedInputsOf({ notices }),
    findings: [],
  };
  yield jsonText(opening).replace(/\]\n\}\n$/, '');
  for (const [index, finding] of findings.entries())
    yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(plainFinding(finding, locale), null, 2).replaceAll('\n', '\n    ')}`;
  yield '\n  ]\n}\n';
}
