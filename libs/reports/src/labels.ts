import type { ReviewVerdict } from '@normcheck/audit';
import { text, type Locale, type Text } from '@normcheck/project';
import type { Level, Status } from '@normcheck/rules';

export const VERDICT_LABELS: Record<ReviewVerdict, Text> = {
  compliant: text('СООТВЕТСТВУЕТ проверенным требованиям', 'COMPLIANT with the rules checked'),
  'compliant-with-waivers': text('ПРИНЯТО С СОГЛАСОВАННЫМИ ОТСТУПЛЕНИЯМИ от норм', 'ACCEPTED ON WAIVERS of the rules'),
  'non-compliant': text('НЕ СООТВЕТСТВУЕТ', 'NON-COMPLIANT'),
  incomplete: text('ПРОВЕРКА НЕ ЗАВЕРШЕНА', 'INCOMPLETE'),
};

export const STATUS_LABELS: Record<Status, Text> = {
  pass: text('выполнено', 'passed'),
  fail: text('нарушено', 'failed'),
  'missing-data': text('нет данных', 'missing data'),
  manual: text('проверить вручную', 'to check by hand'),
  error: text('ошибка программы', 'internal error'),
  'not-applicable': text('не применяется', 'not applicable'),
};

export const LEVEL_LABELS: Record<Level, Text> = {
  mandatory: text('обязательное', 'mandatory'),
  recommended: text('рекомендуемое', 'recommended'),
};

export const UNUSED_INPUTS = text('Данные, не участвующие в проверках', 'Inputs that no check reads');

export function citation({ standard, clause }: { standard: string; clause: string }, locale: Locale): string {
  // The NIIZhB method is known through examples. Its rules, like normcheck's own, are grouped by a word and cite no clause.
  return /\d/.test(clause) ? `${standard} ${locale === 'ru' ? 'п.' : 'cl.'} ${clause}` : standard;
}

export const RETURNED = text(
  'Заключение отрицательное, проект возвращён на доработку',
  'Returned with a negative conclusion by',
);
