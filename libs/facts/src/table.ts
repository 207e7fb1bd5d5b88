import { KINDS, listFields, type Element, type ElementKind, type FieldEntry } from '@normcheck/project';
import { known } from './fact';
import type { Fact, FactDefinitions, FactTable } from './types';

function inputFacts({ path, info }: FieldEntry): [string, Fact][] {
  const { label, short } = info;
  if (info.type === 'list') return [];
  if (info.type === 'group') {
    const present: Fact = { type: 'boolean', label, compute: (scope) => known(scope.written(path) !== undefined) };
    return info.optionalPart ? [[`${path}.present`, present]] : [];
  }
  const isMarker = info.type === 'boolean' && info.absentMeansNo;
  const fact: Fact = {
    type: info.type,
    label,
    short,
    unit: info.type === 'number' ? info.unit : undefined,
    choices: info.type === 'string' ? info.choices : undefined,
    compute: (scope) => (isMarker ? known(scope.written(path) === true) : scope.input(path)),
  };
  return [[path, fact]];
}

/** The facts of a kind: one for every input field, and then those defined here. */
export function factTable<E extends Element>(
  kind: E['kind'] & ElementKind,
  definitions: FactDefinitions<E>,
): FactTable {
  const table = new Map(listFields(KINDS[kind].info).flatMap(inputFacts));
  for (const [name, definition] of Object.entries(definitions as FactDefinitions<Element>)) {
    table.set(name, typeof definition === 'function' ? { ...factNamed(table, name), compute: definition } : definition);
  }
  return table;
}

export function factNamed(table: FactTable, name: string): Fact {
  const fact = table.get(name);
  if (!fact) throw new Error(`There is no fact ${name}`);
  return fact;
}
