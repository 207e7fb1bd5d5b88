import { parseDefaults, parseElement, type Defaults, type PlacedElement } from '../parse/elements';
import { valueAt } from '../parse/records';
import { danglingReferences } from '../parse/references';
import { InvalidProjectError } from '../problems';
import type { ElementKind, Project } from '../schema/project';
import { changedDocument, indexOfChanged, type ElementChange } from './changes';

/** A valid project, with the data that it was read from. */
export interface OpenProject {
  document: unknown;
  project: Project;
}

// A search or a form tries many changes on one project.
const kindsById = new WeakMap<Project, Map<string, ElementKind>>();
const parsedDefaults = new WeakMap<object, Defaults>();

function defaultsOf(document: unknown): Defaults {
  const written = valueAt(document, ['defaults']) ?? parsedDefaults;
  const defaults = parsedDefaults.get(written) ?? parseDefaults(valueAt(document, ['defaults']), []);
  parsedDefaults.set(written, defaults);
  return defaults;
}

/** Makes the changes, and reads again only the elements that they touch. A change keeps an element's id and kind. */
export function reviseProject(
  { document, project }: OpenProject,
  changes: readonly ElementChange[],
): OpenProject & { changed: PlacedElement[] } {
  const revised = changedDocument(document, project.elements, changes);
  const parsed = [...new Set(changes.map((change) => indexOfChanged(change, project.elements)))].map((index) =>
    parseElement(valueAt(revised, ['elements', index]), index, defaultsOf(document), project.standards),
  );
  const changed = parsed.flatMap(({ placed }) => placed ?? []);
  const kinds = kindsById.get(project) ?? new Map(project.elements.map(({ id, kind }) => [id, kind]));
  kindsById.set(project, kinds);
  const problems = [...parsed.flatMap((each) => each.problems), ...danglingReferences(changed, kinds)];
  if (problems.length > 0) throw new InvalidProjectError(problems);
  const elements = [...project.elements];
  for (const { index, element } of changed) elements[index] = element;
  return { document: revised, project: { ...project, elements }, changed };
}
