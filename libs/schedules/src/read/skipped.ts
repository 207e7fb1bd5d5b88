import { inEachLocale, quote, text, type Text } from '@normcheck/project';

const WHAT = {
  sheets: text('листы без таблицы', 'sheets with no table'),
  header: text('справочные столбцы', 'columns for reference'),
  user: text('столбцы, пропущенные по выбору пользователя', 'columns that the user chose to skip'),
  rows: text('строки групп и итогов', 'rows of groups and totals'),
};
const MOST_NAMED = 20;

/** What a schedule holds and no element takes. */
export class Skipped {
  private readonly names = new Map<keyof typeof WHAT, Set<string>>();

  add(what: keyof typeof WHAT, name: string): void {
    this.names.set(what, (this.names.get(what) ?? new Set<string>()).add(name));
  }

  notice(): Text | undefined {
    if (this.names.size === 0) return undefined;
    return inEachLocale((locale) => {
      const lists = [...this.names].map(([what, names]) => {
        const more = names.size > MOST_NAMED ? ` (+${names.size - MOST_NAMED})` : '';
        return `${WHAT[what][locale]} ${[...names].slice(0, MOST_NAMED).map(quote).join(', ')}${more}`;
      });
      return `${text('В файле не прочитаны', 'Not read from the file')[locale]}: ${lists.join('; ')}.`;
    });
  }
}
