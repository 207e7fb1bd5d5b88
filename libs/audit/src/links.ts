import { referencesOf, type Element } from '@normcheck/project';

function reach(starts: readonly Element[], next: (element: Element) => readonly Element[]): Element[] {
  const found = new Set(starts);
  for (const element of found) for (const other of next(element)) found.add(other);
  return [...found];
}

function append<Key>(lists: Map<Key, Element[]>, key: Key, element: Element): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(element);
}

/** Roof decks are compared across the project, and diaphragms across their building. */
function surveyOf(element: Element): string | undefined {
  if (element.kind === 'diaphragm') return `diaphragms ${element.building?.name}`;
  return element.kind === 'roof-deck' ? 'roof decks' : undefined;
}

/** Which elements' designs enter which elements' findings. */
export class Links {
  private readonly sources = new Map<Element, Element[]>();
  private readonly users = new Map<Element, Element[]>();
  private readonly surveys = new Map<string | undefined, Element[]>();
  private readonly byId: ReadonlyMap<string | undefined, Element>;

  constructor(elements: readonly Element[]) {
    this.byId = new Map(elements.map((element) => [element.id, element]));
    for (const element of elements) {
      if (surveyOf(element)) append(this.surveys, surveyOf(element), element);
      for (const named of this.namedBy(element)) {
        // A flight names what it loads; any other element names what it takes from.
        const [user, source] = element.kind === 'stair-flight' ? [named, element] : [element, named];
        append(this.sources, user, source);
        append(this.users, source, user);
      }
    }
  }

  find(id: string | undefined): Element | undefined {
    return this.byId.get(id);
  }

  namedBy(element: Element): Element[] {
    return referencesOf(element).flatMap(({ id }) => this.byId.get(id) ?? []);
  }

  directUsersOf(element: Element): readonly Element[] {
    return this.users.get(element) ?? [];
  }

  directSourcesOf(element: Element): readonly Element[] {
    return this.sources.get(element) ?? [];
  }

  /** The element, then all that its calculations take loads or values from. */
  sourcesOf(element: Element): Element[] {
    return reach([element], (each) => this.directSourcesOf(each));
  }

  /** The elements, and all that could enter the findings of any of them, or of those in turn. */
  connectedWith(elements: readonly Element[]): Element[] {
    const both = (each: Element): Element[] => [...this.directSourcesOf(each), ...this.directUsersOf(each)];
    const linked = reach(elements, both);
    return linked.some(surveyOf) ? reach([...linked, ...[...this.surveys.values()].flat()], both) : linked;
  }

  /** The elements, then all whose findings may change with them. */
  affectedBy(elements: readonly Element[]): Element[] {
    const compared = [...new Set(elements.map(surveyOf))].flatMap((survey) => this.surveys.get(survey) ?? []);
    const used = reach(elements, (each) => this.directUsersOf(each));
    return [...new Set([...used, ...compared])];
  }
}
