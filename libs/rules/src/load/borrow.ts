import { didYouMean, isRecord, quote, text } from '@normcheck/project';
import type { Report } from './errors';

type Written = Record<string, unknown>;

/** A rule that `borrows` another is that rule, with its own fields on top and its own `when` before the other's. */
export function withBorrowed(data: unknown, written: ReadonlyMap<unknown, unknown>, report: Report): unknown {
  if (!isRecord(data) || typeof data['borrows'] !== 'string') return data;
  const { borrows, when, given } = data;
  const original = written.get(borrows);
  if (!isRecord(original) || 'borrows' in original) {
    const hint = didYouMean(borrows, [...written.keys()].map(String));
    report(
      ['borrows'],
      text(
        `нет правила ${quote(borrows)} со своими условиями${hint.ru}`,
        `there is no rule ${quote(borrows)} with conditions of its own${hint.en}`,
      ),
    );
    return undefined;
  }
  return {
    ...original,
    ...data,
    when: when && original['when'] ? { all: [when, original['when']] } : (when ?? original['when']),
    given: { ...(original['given'] as Written), ...(given as Written) },
  };
}
