import type { Locale } from '@normcheck/project';
import { BAR_CLASSES } from './bars';
import { CONCRETE_CLASS_NAMES } from './concrete';
import { deckNames } from './decks';
import { SECTIONS } from './sections';
import { sourceOf } from './seeds';
import { STEELS } from './steels';

const FROM_CATALOGUE: [field: RegExp, names: (locale: Locale) => string[]][] = [
  [/deck\.profile$/, deckNames],
  [/section\.name$/, (): string[] => SECTIONS.map(({ name }) => name)],
  [/section\.standard$/, (locale): string[] => SECTIONS.map((section) => sourceOf(section).title[locale])],
  [/steel\.grade$/, (): string[] => STEELS.map(({ name }) => name)],
  [/concrete\.class$/, (): string[] => CONCRETE_CLASS_NAMES],
  [/([bB]ars\.class|mesh\.class|stirrups\.class|inserts\.class|[bB]arClass)$/, (): string[] => BAR_CLASSES],
];

/** What the catalogue offers for a text field of a project; nothing for any other field. */
export function namesForField(path: string, locale: Locale): string[] {
  return [...new Set(FROM_CATALOGUE.find(([field]) => field.test(path))?.[1](locale))];
}
