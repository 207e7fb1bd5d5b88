import { differenceText, type Fixed } from '@normcheck/advice';
import { text, type Locale } from '@normcheck/project';
import { isViolation } from './figures';
import { citation, VERDICT_LABELS } from './labels';
import { layOut, section } from './layout';

export function fixText(
  { differences, remarks, audit }: Fixed,
  output: string,
  locale: Locale,
  width?: number,
): string {
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const left = audit.findings.filter(isViolation);
  const lines = [
    say(
      `Создан ${output}. Изменений: ${differences.length}; осталось нарушений: ${left.length}.`,
      `Wrote ${output}. Changes: ${differences.length}; violations left: ${left.length}.`,
    ),
    `${VERDICT_LABELS[audit.verdict][locale]} · ${audit.project}`,
    ...section(
      say('Изменения', 'Changes'),
      differences.map((each) => `${each.element} · ${differenceText(each, locale)} · ${each.path}`),
    ),
    ...section(
      say('Исправление не найдено', 'No fix was found'),
      left.map((each) => `${each.element} · ${citation(each, locale)} · ${each.message[locale]}`),
    ),
    ...section(say('Примечания', 'Notes'), [
      ...remarks.map(({ element, text: remark }) => `${element} · ${remark[locale]}`),
      ...(audit.findings.some(({ answer }) => answer) && differences.length > 0
        ? [
            say(
              'Ответы по чек-листу перенесены как есть; проверьте, верны ли они для изменённых элементов.',
              'The checklist answers are copied as they are; see that they hold for the changed elements.',
            ),
          ]
        : []),
      ...(audit.verdict === 'incomplete'
        ? [
            say(
              `Что осталось открытым, покажет normcheck audit ${output}.`,
              `normcheck audit ${output} shows what is still open.`,
            ),
          ]
        : []),
    ]),
  ];
  return layOut(lines, width);
}
