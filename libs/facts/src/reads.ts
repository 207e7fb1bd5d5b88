import { isRecord, type Element } from '@normcheck/project';

interface Field {
  element: Element;
  path: string;
}

/** What one computation read: fields, and the trails of the results that it took, however long ago those were made. */
export type Trail = (Field | Trail)[];

let current: Trail | undefined;

/** Runs `compute`, which leaves its reads on `trail`. Without a trail they are recorded nowhere. */
export function leaving<T>(trail: Trail | undefined, compute: () => T): T {
  const outer = current;
  current = trail;
  try {
    return compute();
  } finally {
    current = outer;
  }
}

/** The running computation takes a result that left this trail. */
export function follow(trail: Trail): void {
  if (trail.length > 0) current?.push(trail);
}

const isListOfGroups = (value: unknown): value is object[] => Array.isArray(value) && isRecord(value[0]);

function watchedGroup<Group extends object>(group: Group, element: Element, prefix: string): Group {
  const [parts, fields] = [new Map<string, object>(), new Map<string, Field>()];
  const partAt = (key: string, value: object): object => {
    const part = isListOfGroups(value)
      ? value.map((item, index) => watchedGroup(item, element, `${prefix}${key}[${index}].`))
      : watchedGroup(value, element, `${prefix}${key}.`);
    parts.set(key, part);
    return part;
  };
  return new Proxy(group, {
    get(target, key): unknown {
      const value = target[key as keyof Group];
      if (value === undefined || typeof key !== 'string') return value;
      if (isRecord(value) || isListOfGroups(value)) return parts.get(key) ?? partAt(key, value);
      if (!current) return value;
      let field = fields.get(key);
      if (!field) fields.set(key, (field = { element, path: prefix + key }));
      current.push(field);
      return value;
    },
  });
}

/** The same element, which records each field that is read from it, so that no formula has to say what it reads. */
export const watched = <E extends Element>(element: E): E => watchedGroup(element, element, '');

/** The paths that a trail leads to, by element. */
export function fieldsOn(trail: Trail): Map<Element, Set<string>> {
  const [found, seen] = [new Map<Element, Set<string>>(), new Set([trail])];
  for (const each of seen)
    for (const entry of each) {
      if (Array.isArray(entry)) seen.add(entry);
      else if (!found.get(entry.element)?.add(entry.path)) found.set(entry.element, new Set([entry.path]));
    }
  return found;
}

/** Every field that has a value, such as `openings[0].width`. A list of numbers is one field. */
export function givenFields(group: object, prefix = ''): string[] {
  return Object.entries(group).flatMap(([key, value]: [string, unknown]) => {
    if (isRecord(value)) return givenFields(value, `${prefix}${key}.`);
    if (isListOfGroups(value)) return value.flatMap((item, index) => givenFields(item, `${prefix}${key}[${index}].`));
    return Array.isArray(value) && value.length === 0 ? [] : [prefix + key];
  });
}
