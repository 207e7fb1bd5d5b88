import { groupBy, inEachLocale, text, type Element, type Locale } from '@normcheck/project';
import type { Examiner } from '../examiner';
import type { Notice } from '../findings/finding';

/** The fields that an element gives and that no finding, its own or another's, reads. */
export interface UnusedInputs {
  element: string;
  fields: readonly string[];
}

function unusedIn(elements: readonly Element[], examiner: Examiner): UnusedInputs[] {
  const { links } = examiner;
  const unread = new Map(elements.map((element) => [element, examiner.usageOf(element).unread]));
  for (const user of elements) {
    // A design's usage names the sources of the element that stood for it, and so is matched by their designs.
    for (const [id, paths] of examiner.usageOf(user).ofOthers) {
      const design = examiner.designOf(links.find(id) as Element);
      for (const source of links.sourcesOf(user).filter((each) => examiner.designOf(each) === design))
        unread.set(source, unread.get(source)?.filter((path) => !paths.includes(path)) ?? []);
    }
  }
  return [...unread].flatMap(([{ id }, fields]) => (fields.length > 0 ? [{ element: id, fields }] : []));
}

const MOST_SHOWN = { groups: 3, elements: 3, fields: 3 };

function shortList(items: readonly string[], most: number, locale: Locale): string {
  const more = items.length - most;
  return (
    items.slice(0, most).join(', ') +
    (more > 0 ? ` ${text('и ещё', 'and')[locale]} ${more}${text('', ' more')[locale]}` : '')
  );
}

/** One short notice, which carries the whole list so that a stored audit keeps it. None if everything was read. */
export function unusedInputNotices(elements: readonly Element[], examiner: Examiner): Notice[] {
  const unused = unusedIn(elements, examiner);
  const groups = groupBy(unused, ({ fields }) => fields.join());
  if (groups.length === 0) return [];
  const message = inEachLocale((locale) => {
    const shown = groups.slice(0, MOST_SHOWN.groups).map((group) => {
      const ids = group.map(({ element }) => element);
      return `${shortList(ids, MOST_SHOWN.elements, locale)} — ${shortList(group[0].fields, MOST_SHOWN.fields, locale)}`;
    });
    const rest = groups.slice(MOST_SHOWN.groups).flat().length;
    const others = rest > 0 ? [text(`других таких элементов: ${rest}`, `other such elements: ${rest}`)[locale]] : [];
    return `${text('Заданы, но в проверках не участвуют', 'Given, but read by no check')[locale]}: ${[...shown, ...others].join('; ')}.`;
  });
  const listOf = new Map(groups.flatMap((group, index) => group.map(({ element }) => [element, index] as const)));
  const inputs = {
    lists: groups.map(([{ fields }]) => fields),
    elements: unused.map(({ element }) => [element, listOf.get(element) ?? 0] as const),
  };
  return [{ code: 'unused-input', message, inputs }];
}

/** In the order of the elements. An audit that was stored before reads were recorded has none. */
export function unusedInputsOf({ notices }: { notices: readonly Notice[] }): UnusedInputs[] {
  const { lists = [], elements = [] } = notices.find(({ inputs }) => inputs)?.inputs ?? {};
  return elements.map(([element, list]) => ({ element, fields: lists[list] ?? [] }));
}
