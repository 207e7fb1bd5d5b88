import type { Finding } from '@normcheck/audit';
import { digitsToTellApart, formatNumber, text, withUnit, type Locale } from '@normcheck/project';
import { STATUS_LABELS } from './labels';

export const isViolation = ({ status, level }: Finding): boolean => status === 'fail' && level === 'mandatory';
export const isWarning = ({ status, level }: Finding): boolean => status === 'fail' && level !== 'mandatory';

export function statusLabel(finding: Finding, locale: Locale): string {
  return (isWarning(finding) ? text('предупреждение', 'warning') : STATUS_LABELS[finding.status])[locale];
}

/** With as many digits as it takes for a breach not to read "40 < 40". */
export function sidesOf({ actual, limit, status }: Finding, locale: Locale): [found: string, required: string] {
  if (!actual || !limit) return ['', ''];
  const digits = status === 'pass' ? undefined : digitsToTellApart(actual.value, limit.value);
  return [
    withUnit(formatNumber(actual.value, locale, digits), actual.unit, locale),
    withUnit(formatNumber(limit.value, locale, digits), limit.unit, locale),
  ];
}

/** To two places, and upwards in a breach, which then never reads 1.00. */
export function roundedUtilisation({ utilisation, status }: Finding): number | undefined {
  if (utilisation === undefined) return undefined;
  const rounded = Math.round(100 * utilisation) / 100;
  return status === 'fail' ? Math.max(rounded, 1.01) : rounded;
}

export function utilisationText(finding: Finding, locale: Locale): string {
  return (
    roundedUtilisation(finding)
      ?.toFixed(2)
      .replace('.', locale === 'ru' ? ',' : '.') ?? ''
  );
}
