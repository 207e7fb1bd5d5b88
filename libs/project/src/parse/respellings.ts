import { listFields } from '../schema/field';
import { byKind, KINDS, type Element } from '../schema/project';
import { valueAt } from './records';

const PRODUCT_PATHS = byKind((kind) =>
  listFields(KINDS[kind].info).flatMap(({ path, info }) =>
    info.type === 'string' && info.product && !path.includes('[') ? [path.split('.')] : [],
  ),
);

/** Each name of a product that was read as a shorter one, with that one. `data` is the file that gave `elements`. */
export function respellingsIn(data: unknown, elements: readonly Element[]): [written: string, read: string][] {
  const found = new Map<string, string>();
  for (const [index, element] of elements.entries()) {
    const [own, defaults] = [valueAt(data, ['elements', index]), valueAt(data, ['defaults', element.kind])];
    for (const path of PRODUCT_PATHS[element.kind]) {
      const [written, read] = [valueAt(own, path) ?? valueAt(defaults, path), valueAt(element, path)];
      if (typeof written === 'string' && typeof read === 'string' && written.trim() !== read) found.set(written, read);
    }
  }
  return [...found];
}
