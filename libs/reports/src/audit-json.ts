import { plainFinding, type Audit } from '@normcheck/audit';
import type { Locale } from '@normcheck/project';

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function auditJson({ notices, findings, ...head }: Audit, locale: Locale): string {
  return jsonText({
    ...head,
    notices: notices.map(({ code, message }) => ({ code, message: message[locale] })),
    findings: findings.map((finding) => plainFinding(finding, locale)),
  });
}
