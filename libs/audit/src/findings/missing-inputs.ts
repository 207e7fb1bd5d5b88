import type { Scope } from '@normcheck/facts';
import { byKind, KINDS, listFields, referencesOf, text, type Element, type Text } from '@normcheck/project';
import type { MissingInput } from './finding';

const FIELDS = byKind((kind) => new Map(listFields(KINDS[kind].info).map(({ path, info }) => [path, info])));

function ownerOf(path: string, { element, building }: Scope): [Element, string] {
  const [, index, field] = /^elements\[(\d+)]\.(.+)$/.exec(path) ?? [];
  const other = index === undefined ? undefined : building.at(Number(index));
  if (other && field) return ownerOf(field, other);
  const reference = referencesOf(element).find(
    ({ field: [name, inner] }) => inner === undefined && path.startsWith(`${name}.`),
  );
  const named = reference && building.find(reference.id, reference.kind);
  return named ? [named.element, path.slice(path.indexOf('.') + 1)] : [element, path];
}

/** Traces a missing field to the element in which it must be given. */
export function missingInput(path: string, scope: Scope): MissingInput {
  const [{ id, kind }, field] = ownerOf(path, scope);
  return {
    path,
    element: id,
    field,
    label: FIELDS[kind].get(field.replace(/\[\d+]/, '[]'))?.label ?? text(field, field),
  };
}

/** What one item of a list is called. */
export function itemLabel({ kind }: Element, list: string): Text {
  const info = FIELDS[kind].get(list);
  return info?.type === 'list' ? info.item.label : text(list, list);
}
