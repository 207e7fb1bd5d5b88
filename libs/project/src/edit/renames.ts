import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../distinct';
import { isRecord, valueAt } from '../parse/records';
import { referencesOf, type Reference } from '../parse/references';
import type { Path } from '../problems';
import type { Element, Project } from '../schema/project';

/** The old id and the new. */
export type Renames = ReadonlyMap<string, string>;

const MOST_DIFFERENCES = 2;
const MOST_PAIRS_TRIED = 40_000;

function blanked(value: unknown, [step, ...rest]: Path): unknown {
  if (step === undefined) return undefined;
  const inner = blanked(valueAt(value, [step]), rest);
  return Array.isArray(value) ? value.with(Number(step), inner) : { ...(value as object), [step]: inner };
}

/** An element's design, with neither its own id nor those of the elements that it names: all, or `which`. */
export function withoutIds(element: Element, which: (named: Reference) => boolean = () => true): object {
  const named = referencesOf(element).flatMap((each) => (each.id !== undefined && which(each) ? [each.field] : []));
  return [['id'], ...named].reduce(blanked, element) as object;
}

function distance(one: unknown, other: unknown): number {
  if (!isRecord(one) || !isRecord(other)) return isDeepStrictEqual(one, other) ? 0 : 1;
  const keys = one === other ? [] : [...new Set([...Object.keys(one), ...Object.keys(other)])];
  return keys.reduce((sum, key) => sum + distance(one[key], other[key]), 0);
}

/** Those of one design, in the order of their files. */
function identicalPairs(gone: readonly Element[], come: readonly Element[]): [string, string][] {
  const designOf = (element: Element): string => JSON.stringify(withoutIds(element));
  const waiting = new Map(groupBy(come, designOf).map((alike) => [designOf(alike[0]), alike.reverse()]));
  return gone.flatMap((old) => {
    const found = waiting.get(designOf(old))?.pop();
    return found ? [[old.id, found.id] as [string, string]] : [];
  });
}

/** Those that differ a little, and less from each other than from any third. */
function nearPairs(gone: readonly Element[], come: readonly Element[]): [string, string][] {
  if (gone.length * come.length > MOST_PAIRS_TRIED) return [];
  const designs = new Map([...gone, ...come].map((element) => [element, withoutIds(element)]));
  const near = gone
    .flatMap((old) => come.filter(({ kind }) => kind === old.kind).map((next) => ({ old, next })))
    .map(({ old, next }) => ({ old, next, apart: distance(designs.get(old), designs.get(next)) }))
    .filter(({ apart }) => apart <= MOST_DIFFERENCES);
  const nearest = (side: 'old' | 'next'): typeof near =>
    groupBy(near, (pair) => pair[side].id).flatMap((rivals) => {
      const [first, second] = rivals.sort((one, other) => one.apart - other.apart);
      return first.apart === second?.apart ? [] : [first];
    });
  const mutual = new Set(nearest('next'));
  return nearest('old').flatMap((pair) => (mutual.has(pair) ? [[pair.old.id, pair.next.id] as [string, string]] : []));
}

/** An element is renamed if its id has gone, and a new id has come with the same design, or nearly. */
export function renamesBetween(before: Project, after: Project): Renames {
  const lacking = (elements: readonly Element[], ids: Iterable<string>): Element[] => {
    const known = new Set(ids);
    return elements.filter(({ id }) => !known.has(id));
  };
  const idsOf = ({ elements }: Project): string[] => elements.map(({ id }) => id);
  const [gone, come] = [lacking(before.elements, idsOf(after)), lacking(after.elements, idsOf(before))];
  if (gone.length === 0 || come.length === 0) return new Map();
  const identical = new Map(identicalPairs(gone, come));
  return new Map([...identical, ...nearPairs(lacking(gone, identical.keys()), lacking(come, identical.values()))]);
}
