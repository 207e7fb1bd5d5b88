import {
  formatNumber,
  isRecord,
  KINDS,
  text,
  withUnit,
  type Element,
  type FieldInfo,
  type Locale,
} from '@normcheck/project';

function valueText(info: FieldInfo, value: unknown, locale: Locale): string {
  if (info.type === 'number') return withUnit(formatNumber(value as number, locale, 6), info.unit, locale);
  if (info.type === 'boolean') return (value ? text('да', 'yes') : text('нет', 'no'))[locale];
  if (info.type === 'string') return info.choices?.[value as string]?.[locale] ?? (value as string);
  if (info.type === 'group')
    return fieldTexts(info.fields, value, locale)
      .map(([label, inner]) => `${label}: ${inner}`)
      .join('; ');
  const items = (value as unknown[]).map(
    (item, index) => (info.item.type === 'group' ? `${index + 1}) ` : '') + valueText(info.item, item, locale),
  );
  return items.join(info.item.type === 'group' ? '. ' : '; ') || text('нет', 'none')[locale];
}

function fieldTexts(fields: Readonly<Record<string, FieldInfo>>, record: unknown, locale: Locale): [string, string][] {
  return Object.entries(fields).flatMap(([key, info]): [string, string][] => {
    const value = isRecord(record) ? record[key] : undefined;
    return value === undefined ? [] : [[info.label[locale], valueText(info, value, locale)]];
  });
}

/** A row for each field that is given, with its defaults applied; a part of the design shares one row. */
export function inputRows(element: Element, locale: Locale): string[][] {
  return fieldTexts(KINDS[element.kind].info.fields, element, locale);
}
