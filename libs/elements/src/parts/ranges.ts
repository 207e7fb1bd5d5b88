import type { Work } from '@normcheck/facts';
import { localiseDecimals, text, type Text } from '@normcheck/project';

/** Casts doubt on a result whose `source`, named in the plural, is used outside the conditions `broken`. */
export function holdsOnlyFor(work: Work, source: Text, broken: readonly string[]): void {
  if (broken.length === 0) return;
  const conditions = broken.join('; ');
  work.mayBeWorse(
    text(
      `${source.ru} применимы только при ${localiseDecimals(conditions, 'ru')}`,
      `${source.en} hold only for ${conditions}`,
    ),
  );
}

/** As `holdsOnlyFor`, for the results of a test series. */
export function holdsAsTested(work: Work, series: string | undefined, broken: readonly string[]): void {
  work.note(
    text(
      `Значения взяты из серии испытаний ${series} и верны, пока она сама отвечает приложению А.`,
      `The values come from the test series ${series}, and stand only if it meets Appendix А itself.`,
    ),
  );
  holdsOnlyFor(work, text('результаты испытаний', 'the test results'), broken);
}

export const atLeast = (symbol: string, value: number, limit: number): string[] =>
  value >= limit * (1 - 1e-9) ? [] : [`${symbol} ≥ ${Number(limit.toPrecision(4))}`];

export const atMost = (symbol: string, value: number, limit: number): string[] =>
  value <= limit ? [] : [`${symbol} ≤ ${limit}`];

export const equalTo = <T extends string | number>(symbol: string, value: T, tested: T): string[] =>
  value === tested ? [] : [`${symbol} = ${tested}`];
