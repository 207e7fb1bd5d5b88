import { distinctBy } from '../distinct';

export const LOCALES = ['ru', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

/** One message in every language. */
export type Text = Readonly<Record<Locale, string>>;

export function text(ru: string, en: string): Text {
  return { ru, en };
}

export function inEachLocale(render: (locale: Locale) => string): Text {
  return { ru: render('ru'), en: render('en') };
}

export function distinctTexts(texts: readonly Text[]): Text[] {
  return distinctBy(texts, ({ en }) => en);
}

/** Keeps a user's text from moving the cursor or forging a line of a report. */
export function printable(userText: string): string {
  return userText.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

/** A user's value as an error message shows it: on one line, and short. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  if (typeof value === 'object' && value !== null) return '{…}';
  const shown = printable(String(value));
  const clipped = shown.length > 60 ? `${shown.slice(0, 60)}…` : shown;
  return typeof value === 'string' ? `"${clipped}"` : clipped;
}

/** A copy of some data with each of its texts in one language. */
export function inLocale(data: unknown, locale: Locale): unknown {
  if (Array.isArray(data)) return data.map((item) => inLocale(item, locale));
  if (typeof data !== 'object' || data === null) return data;
  if ('ru' in data && 'en' in data) return data[locale];
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inLocale(value, locale)]));
}
