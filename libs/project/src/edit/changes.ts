import { isRecord, valueAt, type Fields } from '../parse/records';
import { unknownField, wrongShape } from '../parse/validate';
import { InvalidProjectError, type Path } from '../problems';
import { sizesIn, type FieldInfo } from '../schema/field';
import { KINDS, type Element } from '../schema/project';
import { quote, text } from '../text/localised';

/** An edit of one element as it is written in the file. Paths are such as `openings[0].width`. */
export interface ElementChange {
  element: string;
  /** Values as a file would give them; null cancels a default. */
  set?: Readonly<Record<string, unknown>> | null;
  /** Fields to take out, so that they follow the defaults again. */
  unset?: readonly string[] | null;
}

export function parsePath(written: string): Path {
  return written
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

/** The description of the field that a path leads to. */
export function fieldAt(root: FieldInfo, path: Path): FieldInfo | undefined {
  return path.reduce<FieldInfo | undefined>((info, step) => {
    if (typeof step === 'number') return info?.type === 'list' ? info.item : undefined;
    return info?.type === 'group' && Object.hasOwn(info.fields, step) ? info.fields[step] : undefined;
  }, root);
}

/** A list replaces its default as a whole, so one that is inherited is copied before an item of it changes. */
function put(own: unknown, inherited: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (typeof step === 'number') {
    const items = [own, inherited].map(sizesIn).find(Array.isArray) as unknown[] | undefined;
    return items && step < items.length ? items.with(step, put(items[step], undefined, rest, value) ?? null) : own;
  }
  if (value === undefined && !isRecord(own)) return own;
  const fields = isRecord(own) ? own : {};
  const next = { ...fields, [step]: put(fields[step], valueAt(inherited, [step]), rest, value) };
  return Object.fromEntries(Object.entries(next).filter(([, each]) => each !== undefined));
}

function checkedPath(written: string, element: Element, index: number): Path {
  const [path, { info }] = [parsePath(written), KINDS[element.kind]];
  const at = { path: ['elements', index, ...path], element: element.id };
  if (path.length === 0 || !fieldAt(info, path))
    throw new InvalidProjectError([{ ...at, ...unknownField(written, Object.keys(info.fields)) }]);
  const item = path.findLastIndex((step) => typeof step === 'number');
  if (item < 0 || valueAt(element, path.slice(0, item + 1)) !== undefined) return path;
  const message = text('в списке нет такой позиции', 'the list has no such item');
  throw new InvalidProjectError([{ ...at, code: 'invalid-value', message }]);
}

/** Where the changed element stands among `elements`. */
export function indexOfChanged({ element }: ElementChange, elements: readonly Element[]): number {
  const index = elements.findIndex(({ id }) => id === element);
  if (index >= 0) return index;
  const message = text(`в проекте нет элемента ${quote(element)}`, `the project has no element ${quote(element)}`);
  throw new InvalidProjectError([{ path: ['elements'], code: 'dangling-reference', message }]);
}

/** A copy of a valid project's data with the changes made. `elements` are those that the data gave. */
export function changedDocument(
  document: unknown,
  elements: readonly Element[],
  changes: readonly ElementChange[],
): Fields {
  const written = [...(valueAt(document, ['elements']) as unknown[])];
  for (const change of changes) {
    const index = indexOfChanged(change, elements);
    const element = elements[index] as Element;
    const inherited = valueAt(document, ['defaults', element.kind]);
    if (change.set !== undefined && change.set !== null && !isRecord(change.set))
      throw new InvalidProjectError([
        { path: ['elements', index], element: element.id, ...wrongShape('group', change.set) },
      ]);
    const edits = [...(change.unset ?? []).map((path) => [path] as const), ...Object.entries(change.set ?? {})];
    for (const [path, value] of edits)
      written[index] = put(written[index], inherited, checkedPath(path, element, index), value);
  }
  return { ...(document as Fields), elements: written };
}

/** What a file gives for a field, with runs such as «3х3000» spelt out, so that its items are those that a path counts. */
export function withRunsSpelledOut(info: FieldInfo | undefined, written: unknown): unknown {
  if (info?.type === 'list') return info.item.type === 'number' ? sizesIn(written) : written;
  if (info?.type !== 'group' || !isRecord(written)) return written;
  return Object.fromEntries(
    Object.entries(written).map(([key, value]) => [key, withRunsSpelledOut(info.fields[key], value)]),
  );
}
