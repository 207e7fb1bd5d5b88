import {
  formatPath,
  isRecord,
  localiseDecimals,
  unitLabel,
  valueAt,
  type FieldInfo,
  type GroupInfo,
  type Locale,
  type Path,
} from '@normcheck/project';
import { CANCELLED, NO, PRESENCE, YES } from '../vocabulary';

export interface WrittenColumn {
  path: Path;
  info: FieldInfo;
  /** The labels of the groups around the field, and then its own. */
  labels: string[];
}

const capitalised = (label: string): string =>
  /^[а-яa-z]{2}/.test(label) ? label.charAt(0).toUpperCase() + label.slice(1) : label;

function labelOf(info: FieldInfo, locale: Locale): string {
  const value = info.type === 'list' ? info.item : info;
  const unit = value.type === 'number' ? unitLabel(value.unit, locale) : '';
  return capitalised(unit ? `${info.label[locale]}, ${unit}` : info.label[locale]);
}

/** A part that is cancelled, or present with nothing in it, has no field to say so. */
const needsOwnCell = (value: unknown): boolean =>
  value === null || (typeof value === 'object' && Object.keys(value).length === 0);

/** With `which` of 'all', also the fields that no record has, and one item of each list. */
export function columnsFor(
  group: GroupInfo,
  records: readonly unknown[],
  locale: Locale,
  which: 'all' | 'used',
): WrittenColumn[] {
  const under = (info: FieldInfo, path: Path, labels: string[]): WrittenColumn[] => {
    const values = records.map((record) => valueAt(record, path)).filter((value) => value !== undefined);
    const own = { path, info, labels };
    const presence = {
      ...own,
      labels: labels.map((label, level) => (level === labels.length - 1 ? label + PRESENCE[locale] : label)),
    };
    if (info.type === 'group') {
      const inner = Object.entries(info.fields).flatMap(([key, field]) =>
        under(field, [...path, key], [...labels, labelOf(field, locale)]),
      );
      return [...(path.length > 0 && values.some(needsOwnCell) ? [presence] : []), ...inner];
    }
    if (info.type !== 'list' || info.item.type !== 'group') return which === 'all' || values.length > 0 ? [own] : [];
    const { item } = info;
    const count = values.reduce<number>(
      (most, value) => Math.max(most, Array.isArray(value) ? value.length : 0),
      which === 'all' ? 1 : 0,
    );
    const items = Array.from({ length: count }, (_, index) =>
      under(item, [...path, index], labels.with(-1, `${capitalised(item.label[locale])} ${index + 1}`)),
    );
    return [...(values.some(needsOwnCell) ? [presence] : []), ...items.flat()];
  };
  return under(group, [], []);
}

export type WrittenCell = string | number | undefined;

function choiceLabel(info: FieldInfo, value: string, locale: Locale): string {
  return (
    (info.type === 'string' && info.choices && Object.hasOwn(info.choices, value) && info.choices[value]?.[locale]) ||
    value
  );
}

export function cellFor(
  { info, path }: Pick<WrittenColumn, 'info' | 'path'>,
  record: unknown,
  locale: Locale,
): WrittenCell {
  const value = valueAt(record, path);
  if (value === undefined || typeof value === 'number') return value;
  if (value === null) return ['$schema', 'element', 'comment'].includes(formatPath(path)) ? undefined : CANCELLED;
  if (typeof value === 'boolean') return (value ? YES : NO)[locale];
  if (typeof value === 'string') return choiceLabel(info, value, locale);
  if (info.type === 'list' && info.item.type !== 'group')
    return (value as (string | number)[])
      .map((each) => (typeof each === 'number' ? localiseDecimals(String(each), locale) : each))
      .join('; ');
  return needsOwnCell(value) ? (isRecord(value) ? YES : NO)[locale] : undefined;
}
