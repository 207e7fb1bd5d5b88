import { isDeepStrictEqual } from 'node:util';
import { parseDefaults, parseElement } from '../parse/elements';
import { isRecord, valueAt, type Fields } from '../parse/records';
import { referencesOf } from '../parse/references';
import type { InputProblem } from '../problems';
import { byKind, type ChecklistAnswer, type Element, type ElementKind, type Project } from '../schema/project';
import { renamesBetween } from './renames';
import type { OpenProject } from './revise';

/** Two versions of a project, and the one that both were made from. */
export type Versions<T = OpenProject> = Record<'base' | 'theirs' | 'mine', T>;

export interface Merge {
  document: Fields;
  /** The elements that `theirs` changed, added or removed, and `mine` left alone. */
  kept: string[];
  /** The ids of the elements, and the project's own fields, that the two changed in ways that do not combine. */
  conflicts: string[];
}

const CONFLICT = Symbol('conflict');

function each<From, To>({ base, theirs, mine }: Versions<From>, make: (version: From) => To): Versions<To> {
  return { base: make(base), theirs: make(theirs), mine: make(mine) };
}

/** Whose version holds the changes of both. */
function sideOf({ base, theirs, mine }: Versions<unknown>): 'mine' | 'theirs' | undefined {
  if (isDeepStrictEqual(theirs, base) || isDeepStrictEqual(theirs, mine)) return 'mine';
  return isDeepStrictEqual(mine, base) ? 'theirs' : undefined;
}

function combined(values: Versions<unknown>): unknown {
  const side = sideOf(values);
  if (side) return values[side];
  const records = Object.values(values).filter(isRecord);
  if (records.length < 3) return CONFLICT;
  const keys = new Set(records.flatMap((record) => Object.keys(record)));
  const fields = [...keys].map((key) => [key, combined(each(values, (value) => valueAt(value, [key])))] as const);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Every key of three maps: those of `mine` in their order, then the rest. */
function byKey<T>({ base, theirs, mine }: Versions<Map<string, T>>): [string, Versions<T | undefined>][] {
  const keys = new Set([...mine.keys(), ...theirs.keys(), ...base.keys()]);
  return [...keys].map((key) => [key, { base: base.get(key), theirs: theirs.get(key), mine: mine.get(key) }]);
}

function mergedHeader(versions: Versions, conflicts: string[]): Fields & Pick<Project, 'standards'> {
  const sides = (['name', 'standards', 'options'] as const).map((key) => {
    const side = sideOf(each(versions, ({ project }) => project[key]));
    if (!side) conflicts.push(key);
    return [key, versions[side ?? 'mine'].project[key]] as const;
  });
  return Object.fromEntries(sides) as Fields & Pick<Project, 'standards'>;
}

function mergedChecklist(versions: Versions, conflicts: string[]): ChecklistAnswer[] {
  const keyOf = ({ rule, element }: ChecklistAnswer): string => (element ? `${rule} (${element})` : rule);
  const answers = each(versions, ({ project }) => new Map(project.checklist.map((answer) => [keyOf(answer), answer])));
  return byKey(answers).flatMap(([key, three]) => {
    const side = sideOf(three);
    if (!side) conflicts.push(key);
    return three[side ?? 'mine'] ?? [];
  });
}

interface Written {
  element: Element;
  written: unknown;
}

/** An element as it must come out, and the ways in which the two have written it. */
interface Wanted {
  id: string;
  kind: ElementKind;
  target: unknown;
  spellings: unknown[];
  /** The one of the two who alone has it. */
  addedBy?: 'mine' | 'theirs';
}

function wantedElements(versions: Versions): { wanted: Wanted[]; kept: string[]; conflicts: string[] } {
  const elements = each(versions, ({ document, project }) => {
    const written = valueAt(document, ['elements']) as unknown[];
    return new Map(
      project.elements.map((element, at): [string, Written] => [element.id, { element, written: written[at] }]),
    );
  });
  const found = { wanted: [] as Wanted[], kept: [] as string[], conflicts: [] as string[] };
  for (const [id, three] of byKey(elements)) {
    const designs = each(three, (one) => one?.element);
    const [target, { mine, theirs }] = [combined(designs), three];
    const kind = (sideOf(designs) === 'theirs' ? theirs : mine)?.element.kind;
    const addedBy = three.base || (mine && theirs) ? undefined : mine ? 'mine' : 'theirs';
    if (sideOf(designs) !== 'mine') found.kept.push(id);
    if (target === CONFLICT) found.conflicts.push(id);
    else if (kind) found.wanted.push({ id, kind, target, spellings: [mine?.written, theirs?.written], addedBy });
  }
  return found;
}

const isClean = (value: unknown): boolean =>
  value !== CONFLICT && (!isRecord(value) || Object.values(value).every(isClean));

/** The defaults of a kind under which most of its elements come out as wanted, and how each is then written. */
function spelling(
  wanted: readonly Wanted[],
  kind: ElementKind,
  versions: Versions,
  standards: Project['standards'],
): { written: unknown; found: unknown[] } {
  const defaults = each(versions, ({ document }) => valueAt(document, ['defaults', kind]));
  const joined = combined(defaults);
  const tries = [joined, defaults.mine, defaults.theirs].filter(isClean).map((written) => {
    const problems: InputProblem[] = [];
    const parsed = parseDefaults({ [kind]: written }, problems);
    const reads = (one: unknown): unknown =>
      problems.length === 0 && parseElement(one, 0, parsed, standards).placed?.element;
    // A new element takes the defaults as both have left them.
    const found = wanted.map(({ spellings, target, addedBy }) =>
      addedBy && written === joined
        ? spellings.find(reads)
        : spellings.find((one) => isDeepStrictEqual(reads(one), target)),
    );
    return { written, found, misses: found.filter((one) => one === undefined).length };
  });
  return tries.reduce((best, next) => (next.misses < best.misses ? next : best));
}

/** Those that one renamed, and the other removed or renamed otherwise. */
function renamedApart({ base, theirs, mine }: Versions): string[] {
  const [one, other] = [renamesBetween(base.project, mine.project), renamesBetween(base.project, theirs.project)];
  const left = new Set([...mine.project.elements, ...theirs.project.elements].map(({ id }) => id));
  return [...one.keys(), ...other.keys()].filter((id) => !left.has(id) && one.get(id) !== other.get(id));
}

/**
 * Designs are compared and not files, so another format or unit is no edit. An element is taken as one of the two
 * wrote it, and only if it then reads as both edits together: nobody has seen any other.
 */
export function mergeProjects(versions: Versions): Merge {
  const { wanted, kept, conflicts } = wantedElements(versions);
  const [header, checklist] = [mergedHeader(versions, conflicts), mergedChecklist(versions, conflicts)];
  conflicts.push(...renamedApart(versions));
  const spelt = new Map<string, unknown>();
  const defaults = byKind((kind) => {
    const ofKind = wanted.filter((element) => element.kind === kind);
    const { written, found } = spelling(ofKind, kind, versions, header.standards);
    ofKind.forEach(({ id }, index) => (found[index] === undefined ? conflicts.push(id) : spelt.set(id, found[index])));
    return written;
  });

  // One of the two may have removed what the other has come to name.
  const present = new Set([...wanted.map(({ id }) => id), ...conflicts]);
  const named = wanted.flatMap(({ id, target }) =>
    spelt.has(id) ? referencesOf(target as Element).map((to) => to.id) : [],
  );
  for (const id of [...named, ...checklist.map(({ element }) => element)])
    if (id !== undefined && !present.has(id)) conflicts.push(id);

  const elements = wanted.map(({ id }) => spelt.get(id));
  const document = { ...(versions.mine.document as Fields), ...header, defaults, elements, checklist };
  return { document: JSON.parse(JSON.stringify(document)) as Fields, kept, conflicts: [...new Set(conflicts)] };
}
