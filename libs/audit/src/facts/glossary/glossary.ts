import { text, type Text } from '@normcheck/project';

/** Each entry has the symbols that a title serves, separated by spaces, and the title in Russian and English. */
export function glossary(entries: readonly (readonly [string, string, string])[]): ReadonlyMap<string, Text> {
  return new Map(
    entries.flatMap(([symbols, ru, en]) => symbols.split(' ').map((symbol) => [symbol, text(ru, en)] as const)),
  );
}
