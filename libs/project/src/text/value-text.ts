import { isRecord } from '../parse/records';
import type { FieldInfo } from '../schema/field';
import { withUnit } from '../units';
import { text, type Locale } from './localised';
import { formatNumber } from './numbers';

/** A parsed value of any field, in words. */
export function valueText(info: FieldInfo, value: unknown, locale: Locale, digits = 6): string {
  if (info.type === 'number') return withUnit(formatNumber(value as number, locale, digits), info.unit, locale);
  if (info.type === 'boolean') return (value ? text('да', 'yes') : text('нет', 'no'))[locale];
  if (info.type === 'string') return info.choices?.[value as string]?.[locale] ?? (value as string);
  if (info.type === 'group')
    return fieldTexts(info.fields, value, locale)
      .map(([label, inner]) => `${label}: ${inner}`)
      .join('; ');
  const items = (value as unknown[]).map(
    (item, index) => (info.item.type === 'group' ? `${index + 1}) ` : '') + valueText(info.item, item, locale, digits),
  );
  return items.join(info.item.type === 'group' ? '. ' : '; ') || text('нет', 'none')[locale];
}

/** The label and the value of each field that is given. */
export function fieldTexts(
  fields: Readonly<Record<string, FieldInfo>>,
  record: unknown,
  locale: Locale,
): [string, string][] {
  return Object.entries(fields).flatMap(([key, info]): [string, string][] => {
    const value = isRecord(record) ? record[key] : undefined;
    return value === undefined ? [] : [[info.label[locale], valueText(info, value, locale)]];
  });
}
