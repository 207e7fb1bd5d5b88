import {
  distinctBy,
  elementDifferences,
  formatNumber,
  inEachLocale,
  text,
  type Difference,
  type Element,
  type Locale,
  type Text,
} from '@normcheck/project';
import { MOST_TRIALS } from './search/search';
import type { Consequences } from './search/verify';

export const NOTHING_FOUND = text(
  `исправление не найдено (поиск ограничен ${MOST_TRIALS} вариантами; нагрузки, среда и пролёты не меняются)`,
  `no fix was found (the search stops at ${MOST_TRIALS} variants, and keeps the loads, the environment and the spans)`,
);
export const ANSWERED_BY_A_PERSON = text(
  'исправление не подбирается: результат установлен ответом по чек-листу',
  'no fix is looked for: a checklist answer gave this result',
);
export const NOT_REPRODUCED = text(
  'по действующим правилам нарушения нет; повторите проверку',
  'the rules now in force find no breach here; audit again',
);

export const notSearched = (most: number): Text =>
  text(
    `исправление не подбиралось: за один запрос — не более ${most} замечаний`,
    `no fix was looked for: one request covers at most ${most} findings`,
  );

export function differenceText({ label, before, after }: Difference, locale: Locale): string {
  const none = text('не задано', 'not given')[locale];
  return `${label[locale]}: ${before ? `${before[locale]} → ` : ''}${after?.[locale] ?? none}`;
}

/** The caveats that go with a change. */
export function remarksOn({ brought, addedWeight }: Consequences): Text[] {
  const weight = (locale: Locale): string => formatNumber(addedWeight ?? 0, locale, 2);
  return [
    ...(addedWeight
      ? [
          text(
            `настил тяжелее на ${weight('ru')} кПа: в проверке это учтено, добавьте и в суммарные нагрузки`,
            `the deck is ${weight('en')} kPa heavier: the check allows for it, so add it to the total loads too`,
          ),
        ]
      : []),
    ...distinctBy(brought, ({ rule }) => rule).map(({ status, title }) =>
      status === 'fail'
        ? text(`появится предупреждение «${title.ru}»`, `it brings the warning “${title.en}”`)
        : text(`появится пункт чек-листа «${title.ru}»`, `it brings the checklist item “${title.en}”`),
    ),
  ];
}

export function suggestionText(before: Element, after: Element, isAnother: boolean, consequences: Consequences): Text {
  return inEachLocale((locale) => {
    const changes = elementDifferences(before, after).map((each) => differenceText(each, locale));
    const remarks = remarksOn(consequences).map((remark) => remark[locale]);
    const where = isAnother ? `${text('в', 'in')[locale]} ${after.id} — ` : '';
    return `${where}${changes.join('; ')}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`;
  });
}
