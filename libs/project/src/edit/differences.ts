import { isDeepStrictEqual } from 'node:util';
import { isRecord, valueAt } from '../parse/records';
import { formatPath, type Path } from '../problems';
import type { FieldInfo } from '../schema/field';
import { elementId, headerFields, KINDS, type Element, type Project } from '../schema/project';
import { inEachLocale, text, type Text } from '../text/localised';
import { valueText } from '../text/value-text';
import { parsePath } from './changes';
import { labelAt } from './field-label';
import { renamesBetween } from './renames';

/** One input that differs, in words. With no `path`, a whole element came or went. */
export interface Difference {
  element?: string;
  path: string;
  label: Text;
  before?: Text;
  after?: Text;
}

function differing(info: FieldInfo, before: unknown, after: unknown, path: Path): Difference[] {
  if (isDeepStrictEqual(before, after)) return [];
  const inside = (inner: FieldInfo, step: string | number): Difference[] =>
    differing(inner, valueAt(before, [step]), valueAt(after, [step]), [...path, step]);
  if (info.type === 'group' && (!info.optionalPart || (isRecord(before) && isRecord(after))))
    return Object.entries(info.fields).flatMap(([key, inner]) => inside(inner, key));
  const isSameList = Array.isArray(before) && Array.isArray(after) && before.length === after.length;
  if (info.type === 'list' && info.item.type === 'group' && isSameList)
    return before.flatMap((_, index) => inside(info.item, index));
  const worded = (value: unknown): Text | undefined =>
    value === undefined ? undefined : inEachLocale((locale) => valueText(info, value, locale, 12));
  return [{ path: formatPath(path), label: info.label, before: worded(before), after: worded(after) }];
}

/** How two versions of an element differ. Either may be lacking. */
export function elementDifferences(before: Element | undefined, after: Element | undefined): Difference[] {
  const element = (after ?? before)?.id;
  if (before && before.kind === after?.kind)
    return differing(KINDS[after.kind].info, before, after, []).map((each) => ({
      element,
      ...each,
      label: labelAt(KINDS[after.kind].info, parsePath(each.path)),
    }));
  const kindOf = (each?: Element): Text | undefined => each && KINDS[each.kind].info.label;
  return [{ element, path: '', label: text('элемент', 'element'), before: kindOf(before), after: kindOf(after) }];
}

function renaming(before: string, after: string): Difference {
  return {
    element: after,
    path: 'id',
    label: elementId.info.label,
    before: text(before, before),
    after: text(after, after),
  };
}

/** Compares designs and not files: another unit, order or use of defaults is no difference. */
export function projectDifferences(before: Project, after: Project): Difference[] {
  const renames = renamesBetween(before, after);
  const idNow = ({ id }: Element): string => renames.get(id) ?? id;
  const earlier = new Map(before.elements.map((element) => [idNow(element), element]));
  const kept = new Set(after.elements.map(({ id }) => id));
  const answers = ({ checklist }: Project): Set<string> =>
    new Set(checklist.map(({ rule, element, answer }) => `${rule}${element ? ` (${element})` : ''}: ${answer}`));
  const onlyIn = (one: Project, other: Project): Text | undefined => {
    const others = answers(other);
    const own = [...answers(one)].filter((each) => !others.has(each)).join('; ');
    return own ? text(own, own) : undefined;
  };
  const checklist = { before: onlyIn(before, after), after: onlyIn(after, before) };
  return [
    ...(['name', 'standards', 'options'] as const).flatMap((key) =>
      differing(headerFields[key].info, before[key], after[key], [key]),
    ),
    ...((checklist.before ?? checklist.after)
      ? [{ path: 'checklist', label: text('ответы по чек-листу', 'checklist answers'), ...checklist }]
      : []),
    ...after.elements.flatMap((element) => {
      const old = earlier.get(element.id);
      return [
        ...(old && old.id !== element.id ? [renaming(old.id, element.id)] : []),
        ...elementDifferences(old, element),
      ];
    }),
    ...before.elements.flatMap((element) => (kept.has(idNow(element)) ? [] : elementDifferences(element, undefined))),
  ];
}
