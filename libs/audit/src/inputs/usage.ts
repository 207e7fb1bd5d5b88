import { linkRulesOf } from '@normcheck/elements';
import { fieldsOn, givenFields, type Trail } from '@normcheck/facts';
import { referencesOf, type Element } from '@normcheck/project';

/** What the findings of one element read. It is plain data, so that it passes between threads. */
export interface Usage {
  /** The element's own fields that they did not. */
  unread: readonly string[];
  /** The fields of other elements that they did, by the id of each. */
  ofOthers: readonly (readonly [id: string, paths: readonly string[]])[];
}

const ALWAYS_USED = ['id', 'kind', 'standards'];

/** A layer's name is only a label. */
const isLabel = (path: string): boolean => path.endsWith('].name');

export function usageOf(element: Element, trail: Trail): Usage {
  const fields = fieldsOn(trail);
  const own = fields.get(element);
  // It is read by the element that it loads, and so uses that name without reading it.
  const names = linkRulesOf(element).loadsWhatItNames ? referencesOf(element).map(({ field }) => field.join('.')) : [];
  fields.delete(element);
  return {
    unread: givenFields(element).filter(
      (path) => !own?.has(path) && !ALWAYS_USED.includes(path) && !names.includes(path) && !isLabel(path),
    ),
    ofOthers: [...fields].map(([{ id }, paths]) => [id, [...paths]]),
  };
}
