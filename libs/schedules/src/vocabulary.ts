import {
  byKind,
  checklistEntry,
  designationKey,
  ELEMENT_KINDS,
  elementId,
  elementKind,
  headerFields,
  KINDS,
  text,
} from '@normcheck/project';
import type { ElementKind, FieldInfo, GroupInfo, Text } from '@normcheck/project';

/** Case, spaces, look-alike letters and ё make no difference to a word of a schedule. */
export const wordKey = (word: string): string =>
  designationKey(word.toLowerCase().replaceAll('ё', 'е')).replace(/[-:]/g, '');

export const isWord = (written: string, ...words: readonly (Text | string)[]): boolean =>
  words
    .flatMap((word) => (typeof word === 'string' ? [word] : [word.ru, word.en]))
    .some((word) => wordKey(word) === wordKey(written));

export const PROJECT_SHEET = text('Проект', 'Project');
export const CHECKLIST_SHEET = text('Чек-лист', 'Checklist');
export const DEFAULTS_ROW = text('(по умолчанию)', '(defaults)');
export const EXAMPLE_ROW = text('(пример)', '(example)');
export const [YES, NO] = [text('да', 'yes'), text('нет', 'no')];

/** In a cell: cancels what the defaults give. */
export const CANCELLED = '—';

/** Ends the header of a column that says whether a whole part is there. */
export const PRESENCE = text(': наличие', ': present');

/** Begins the name of a sheet or a column that is not to be read. */
export const IGNORED = '#';

const groupOf = (label: Text, fields: Record<string, FieldInfo>): GroupInfo => ({ type: 'group', label, fields });

const order: FieldInfo = {
  type: 'number',
  label: text('№', 'No.'),
  short: text('№ п/п', 'order'),
  unit: '',
  range: [0, Infinity],
};
const id: FieldInfo = { ...elementId.info, short: text('марка', 'mark') };

/** The columns that any row of elements may have, whatever its kind. */
export const ANY_ELEMENT = groupOf(text('элемент', 'element'), { id, kind: elementKind.info, order });

export const ELEMENT_COLUMNS: Record<ElementKind, GroupInfo> = byKind((kind) =>
  groupOf(KINDS[kind].info.label, { ...ANY_ELEMENT.fields, ...KINDS[kind].info.fields }),
);

export const CHECKLIST_COLUMNS: GroupInfo = checklistEntry.info;

export const PROJECT_FIELDS = groupOf(PROJECT_SHEET, {
  formatVersion: { type: 'number', label: text('версия формата', 'format version'), unit: '', range: [1, Infinity] },
  ...Object.fromEntries(Object.entries(headerFields).map(([key, { info }]) => [key, info])),
});

/** Excel allows 31 characters. */
export const SHEET_NAMES: Record<ElementKind, Text> = {
  'composite-slab': text('Плиты', 'Slabs'),
  'composite-beam': text('Балки', 'Beams'),
  'roof-deck': text('Настилы покрытия', 'Roof decks'),
  diaphragm: text('Диафрагмы', 'Diaphragms'),
  'stair-flight': text('Марши', 'Flights'),
  'stair-landing': text('Площадки', 'Landings'),
  'steel-platform': text('Стальные площадки', 'Steel platforms'),
  'push-test': text('Испытания упоров', 'Push tests'),
  'slab-test': text('Испытания плит', 'Slab tests'),
};

export function kindNamed(name: string): ElementKind | undefined {
  return ELEMENT_KINDS.find((kind) => isWord(name, kind, SHEET_NAMES[kind], KINDS[kind].info.label));
}
