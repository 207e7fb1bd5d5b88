import type { Locale } from './localised';

const USUAL_DIGITS = 4;
const MOST_DIGITS = 15;

function rounded(value: number, digits: number): number {
  return Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
}

export function localiseDecimals(written: string, locale: Locale): string {
  return locale === 'ru' ? written.replace(/(\d)\.(?=\d)/g, '$1,') : written;
}

export function formatNumber(value: number, locale: Locale, digits: number = USUAL_DIGITS): string {
  return localiseDecimals(String(rounded(value, digits)), locale);
}

/** The significant digits at which two values print differently, so that a breach never reads "40 < 40". */
export function digitsToTellApart(first: number, second: number): number {
  for (let digits = USUAL_DIGITS; digits <= MOST_DIGITS; digits++) {
    if (rounded(first, digits) !== rounded(second, digits)) return digits;
  }
  return USUAL_DIGITS;
}
