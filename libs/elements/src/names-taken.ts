import { findSections, sourceOf, type RolledSection } from '@normcheck/catalogue';
import {
  byKind,
  formatNumber,
  inEachLocale,
  KINDS,
  listFields,
  text,
  valueAt,
  type Project,
  type Text,
} from '@normcheck/project';

const SECTION_PATHS = byKind((kind) =>
  listFields(KINDS[kind].info).flatMap(({ path }) => (/(^|\.)section$/.test(path) ? [path.split('.')] : [])),
);
const SHAPES = {
  'i-beam': text('двутавр', 'I-beam'),
  channel: text('швеллер', 'channel'),
  tube: text('профильная труба', 'hollow section'),
};
const MOST_NAMED = 40;

const described = (section: RolledSection): Text =>
  inEachLocale((locale) => {
    const sizes = [section.height, section.flangeWidth].map((size) => formatNumber(size, locale)).join(' × ');
    return `${SHAPES[section.shape][locale]} ${sizes}, ${sourceOf(section).title[locale]}`;
  });

/** The shape and standard of each named section, and the short name of each product that was spelt at length. */
export function namesTaken({ elements, respellings = [] }: Project): Text | undefined {
  const taken = new Map<string, readonly [written: string, meaning: Text]>();
  for (const element of elements)
    for (const path of SECTION_PATHS[element.kind]) {
      const { name, standard, height } = (valueAt(element, path) ?? {}) as {
        name?: string;
        standard?: string;
        height?: number;
      };
      const key = `${name}\n${standard}`;
      const section =
        name === undefined || height !== undefined || taken.has(key) ? undefined : findSections(name, standard)[0];
      if (name && section) taken.set(key, [name, described(section)]);
    }
  const all = [...taken.values(), ...respellings.map(([written, read]) => [written, text(read, read)] as const)];
  if (all.length === 0) return undefined;
  return inEachLocale((locale) => {
    const named = new Set(all.map(([written, meaning]) => `${written} — ${meaning[locale]}`));
    const more = named.size > MOST_NAMED ? ` (+${named.size - MOST_NAMED})` : '';
    return `${text('Обозначения прочитаны так', 'Names were read as')[locale]}: ${[...named].slice(0, MOST_NAMED).join('; ')}${more}.`;
  });
}
