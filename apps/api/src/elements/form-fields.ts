import { namesForField } from '@normcheck/catalogue';
import { KINDS, unitLabel, type ElementKind, type FieldInfo, type Locale } from '@normcheck/project';
import type { ElementFormModel, FormFieldModel } from './element.model';

function innerOf(info: FieldInfo, path: string): [string, FieldInfo][] {
  if (info.type === 'list') return [[`${path}[]`, info.item]];
  return info.type === 'group'
    ? Object.entries(info.fields).map(([key, inner]) => [path ? `${path}.${key}` : key, inner])
    : [];
}

function fieldsUnder(holder: FieldInfo, parent: string, locale: Locale): FormFieldModel[] {
  return innerOf(holder, parent).flatMap(([path, info]) => {
    const choices = info.type === 'string' ? info.choices : undefined;
    const field: FormFieldModel = {
      ...{ path, parent, type: info.type, label: info.label[locale] },
      ...(info.type === 'number'
        ? { unit: unitLabel(info.unit, locale), least: info.range[0], most: info.range[1] }
        : { unit: '' }),
      options: choices
        ? Object.entries(choices).map(([value, label]) => ({ value, label: label[locale] }))
        : namesForField(path, locale).map((value) => ({ value, label: value })),
      isChoice: choices !== undefined,
      isOptionalPart: info.type === 'group' && info.optionalPart === true,
    };
    return [field, ...fieldsUnder(info, path, locale)];
  });
}

export function formOf(kind: ElementKind, locale: Locale): ElementFormModel {
  const { info } = KINDS[kind];
  return { kind, label: info.label[locale], fields: fieldsUnder(info, '', locale) };
}
