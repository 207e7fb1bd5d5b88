import { minuteOf, type Finding, type PlainStep, type Signature } from '@normcheck/audit';
import { digitsToTellApart, formatNumber, text, withUnit, type Locale } from '@normcheck/project';
import { STATUS_LABELS } from './labels';

export const isViolation = ({ status, level, waiver }: Finding): boolean =>
  status === 'fail' && level === 'mandatory' && !waiver;
export const isWarning = ({ status, level, waiver }: Finding): boolean =>
  status === 'fail' && level !== 'mandatory' && !waiver;

export function statusLabel(finding: Finding, locale: Locale): string {
  const label = (isWarning(finding) ? text('предупреждение', 'warning') : STATUS_LABELS[finding.status])[locale];
  return finding.waiver ? `${label}, ${text('отступление согласовано', 'waived')[locale]}` : label;
}

export function signatureText({ by, at, text: words }: Signature): string {
  return `${by}, ${minuteOf(at)}${words ? `: ${words}` : ''}`;
}

/** The message, and the waiver if there is one. */
export function detailsOf({ message, waiver }: Finding, locale: Locale): string {
  return waiver
    ? `${message[locale]} — ${text('согласовано:', 'waived by')[locale]} ${signatureText(waiver)}`
    : message[locale];
}

/** The suggestions, or why there are none; nothing if they were not asked for. */
export function adviceLines({ advice }: Finding, locale: Locale): string[] {
  const { suggestions = [], note } = advice ?? {};
  const word = text('вариант', 'option')[locale];
  return note ? [note[locale]] : suggestions.map(({ message }, index) => `${word} ${index + 1} — ${message[locale]}`);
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

export function stepResult(
  { result, unit }: Pick<PlainStep, 'result' | 'unit'>,
  { actual, limit, status }: Pick<Finding, 'actual' | 'limit' | 'status'>,
  locale: Locale,
): string {
  const digits = actual && limit && status !== 'pass' ? digitsToTellApart(actual.value, limit.value) : undefined;
  return withUnit(formatNumber(result, locale, digits), unit, locale);
}

/** To two places, and upwards in a breach, which then never reads 1.00. */
export function roundedUtilisation({
  utilisation,
  status,
}: Pick<Finding, 'utilisation' | 'status'>): number | undefined {
  if (utilisation === undefined) return undefined;
  const rounded = Math.round(100 * utilisation) / 100;
  return status === 'fail' ? Math.max(rounded, 1.01) : rounded;
}

export function utilisationText(finding: Pick<Finding, 'utilisation' | 'status'>, locale: Locale): string {
  return (
    roundedUtilisation(finding)
      ?.toFixed(2)
      .replace('.', locale === 'ru' ? ',' : '.') ?? ''
  );
}
