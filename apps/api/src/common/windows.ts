export interface Page<T> {
  totalCount: number;
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor?: string };
}

/** A page as the stores see it: a cursor is the sort key of the last item given. */
export interface Window {
  size: number;
  after?: number;
}

const cursorOf = (key: number): string => Buffer.from(`key:${key}`).toString('base64url');

export function keyOfCursor(cursor: string): number | undefined {
  const [, key] = /^key:(\d{1,9})$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  return key === undefined ? undefined : Number(key);
}

/** `following` holds the items after the cursor: one more than the page, if there are that many. */
export function pageOf<T>(
  following: readonly T[],
  totalCount: number,
  { size }: Window,
  keyOf: (item: T) => number,
): Page<T> {
  const nodes = following.slice(0, size);
  const last = nodes.at(-1);
  return {
    totalCount,
    nodes,
    pageInfo: { hasNextPage: following.length > size, endCursor: last && cursorOf(keyOf(last)) },
  };
}

export function mapPage<T, U>(page: Page<T>, convert: (item: T) => U): Page<U> {
  return { ...page, nodes: page.nodes.map(convert) };
}

export function pageOfWindow<T>(items: Iterable<T>, window: Window, keep: (item: T) => boolean = () => true): Page<T> {
  const following: [number, T][] = [];
  let [index, matching] = [-1, 0];
  for (const item of items) {
    index++;
    if (!keep(item)) continue;
    matching++;
    if (index > (window.after ?? -1) && following.length <= window.size) following.push([index, item]);
  }
  return mapPage(
    pageOf(following, matching, window, ([key]) => key),
    ([, item]) => item,
  );
}
