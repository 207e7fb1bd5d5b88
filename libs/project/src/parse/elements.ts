import { MOST_PROBLEMS, type InputProblem, type Path } from '../problems';
import type { Field, GroupInfo } from '../schema/field';
import { group } from '../schema/field';
import {
  byKind,
  ELEMENT_KINDS,
  elementId,
  elementKind,
  KINDS,
  type Element,
  type ElementKind,
} from '../schema/project';
import type { StandardId } from '../schema/standards';
import { withDefaults } from './defaults';
import { isRecord, valueAt, type Fields } from './records';
import { unknownField, validate, wrongShape } from './validate';

export type Defaults = Record<ElementKind, Fields>;

/** An element with the way back to the file, for the errors that later checks find in it. */
export interface PlacedElement {
  element: Element;
  index: number;
  /** Where one of its fields is written: in the element, or in the defaults that it inherits. */
  placeOf: (field: Path) => Pick<InputProblem, 'path' | 'element'>;
}

const idOnly = group('элемент', 'element', { id: elementId });
const kindOnly = group('элемент', 'element', { kind: elementKind });
const fieldsOf = (kind: ElementKind): Field<Fields, GroupInfo> => KINDS[kind];

export function parseDefaults(input: unknown, problems: InputProblem[]): Defaults {
  if (input !== undefined && input !== null && !isRecord(input)) {
    problems.push({ path: ['defaults'], ...wrongShape('group', input) });
  }
  const given = isRecord(input) ? input : {};
  for (const key of Object.keys(given)
    .filter((each) => !Object.hasOwn(KINDS, each))
    .slice(0, MOST_PROBLEMS + 1)) {
    problems.push({ path: ['defaults', key], ...unknownField(key, ELEMENT_KINDS) });
  }
  return byKind((kind) => {
    const validated = validate(fieldsOf(kind), given[kind] ?? {}, ['defaults', kind]);
    problems.push(...validated.problems);
    return validated.value ?? {};
  });
}

export interface ParsedElement {
  /** Known even when the rest is not, so that references to a broken element do not count as dangling. */
  id?: string;
  placed?: PlacedElement;
  problems: InputProblem[];
}

export function parseElement(
  input: unknown,
  index: number,
  defaults: Defaults,
  projectStandards: readonly StandardId[],
): ParsedElement {
  const at = ['elements', index];
  if (!isRecord(input)) return { problems: [{ path: at, ...wrongShape('group', input) }] };

  const { id: writtenId, kind: writtenKind, ...design } = input;
  const named = validate(idOnly, { id: writtenId }, at);
  const typed = validate(kindOnly, { kind: writtenKind }, at);
  const [id, kind] = [named.value?.id, typed.value?.kind];
  const own = kind && validate(fieldsOf(kind), design, at);
  const problems = [...named.problems, ...typed.problems, ...(own?.problems ?? [])].map((problem) => ({
    ...problem,
    element: id,
  }));
  if (id === undefined || kind === undefined) return { id, problems };

  const merged = withDefaults(KINDS[kind].info, defaults[kind], own?.value ?? {});
  const element = { standards: projectStandards, ...merged, id, kind } as Element;
  const placeOf: PlacedElement['placeOf'] = (field) =>
    valueAt(design, field) === undefined && valueAt(defaults[kind], field) !== undefined
      ? { path: ['defaults', kind, ...field], element: id }
      : { path: [...at, ...field], element: id };
  return { id, placed: { element, index, placeOf }, problems };
}
