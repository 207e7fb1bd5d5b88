import { inEachLocale, isStandardId, STANDARDS, text, type Text } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';

/** The document of normcheck's own rules, which runs under any standards. */
export const SOUNDNESS = 'soundness';

function lenderOf({ borrowedFrom, borrows }: Rule): Text | undefined {
  const [standard = '', clause = ''] = borrows?.split('/') ?? [];
  if (borrowedFrom || !isStandardId(standard)) return borrowedFrom;
  return inEachLocale((locale) => `${STANDARDS[standard][locale]}, ${text('п.', 'cl.')[locale]} ${clause}`);
}

/** Where a requirement comes from, in a few words; nothing for a clause of a standard or an office's own rule. */
export function originOf(rule: Rule): Text | undefined {
  const lender = lenderOf(rule);
  if (lender) return text(`требование взято из ${lender.ru}`, `the requirement is borrowed from ${lender.en}`);
  return rule.standard === SOUNDNESS
    ? text('собственное требование normcheck', "the requirement is normcheck's own")
    : undefined;
}

/** A rule's note, after a sentence on its origin. */
export function notesOf(rule: Rule): Text[] {
  const origin = originOf(rule);
  const outside =
    origin &&
    text(
      `Проверка сверх норм проекта: ${origin.ru}. Эксперт может согласовать отступление.`,
      `A check beyond the project's standards: ${origin.en}. A reviewer may waive it.`,
    );
  return [outside, rule.note].filter((note) => note !== undefined);
}
