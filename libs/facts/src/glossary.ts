import { text } from '@normcheck/project';
import type { Glossary, TitledStep } from './types';

/** Each entry has the symbols that a title serves, separated by spaces, and the title in Russian and English. */
export function glossary(entries: readonly (readonly [string, string, string])[]): Glossary {
  return new Map(
    entries.flatMap(([symbols, ru, en]) => symbols.split(' ').map((symbol) => [symbol, text(ru, en)] as const)),
  );
}

/** Says what a step computes. A pass of an iteration, σc(2), and a plastic state, x,pl, go by their bare symbol. */
export function titled(step: TitledStep, titles: Glossary): TitledStep {
  const symbol = step.symbol.replaceAll(' ', '');
  return { ...step, title: step.title ?? titles.get(symbol) ?? titles.get(symbol.replace(/\(\d+\)$|,pl$/, '')) };
}
