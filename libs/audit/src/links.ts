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

const ROOF_DECKS = 'roof decks';

/** Roof decks are compared across the project, diaphragms across their building, and edge beams across their slab. */
function surveyOf(element: Element): string | undefined {
  if (element.kind === 'diaphragm') return `diaphragms ${element.building?.name}`;
  if (element.kind === 'composite-beam' && element.edge) return `edge beams ${element.slab}`;
  return element.kind === 'roof-deck' ? ROOF_DECKS : undefined;
}

/** Which elements' designs enter which elements' findings. */
export class Links {
  private readonly sources = new Map<Element, Element[]>();
  private readonly users = new Map<Element, Element[]>();
  private readonly surveys = new Map<string | undefined, Element[]>();
  private readonly roofsBySheet = new Map<string, Element[]>();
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

  peersOf(element: Element): readonly Element[] {
    return this.surveys.get(surveyOf(element)) ?? [];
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

  /**
   * The elements, and all that could enter the findings of any of them, or of those in turn.
   * Roof decks are compared by their sheets alone, so a few of each sheet stand for the rest.
   */
  connectedWith(elements: readonly Element[]): Element[] {
    const surveyed = new Set<string | undefined>([undefined]);
    return reach(elements, (each) => {
      const survey = surveyOf(each);
      const peers = surveyed.has(survey)
        ? []
        : survey === ROOF_DECKS
          ? this.roofSample(elements.length + 1)
          : this.surveys.get(survey);
      surveyed.add(survey);
      return [...this.directSourcesOf(each), ...this.directUsersOf(each), ...(peers ?? [])];
    });
  }

  /** The elements, then all whose findings may change with them. */
  affectedBy(elements: readonly Element[]): Element[] {
    const compared = [...new Set(elements.map(surveyOf))].flatMap((survey) => this.surveys.get(survey) ?? []);
    const used = reach(elements, (each) => this.directUsersOf(each));
    return [...new Set([...used, ...compared])];
  }

  private roofSample(ofEachSheet: number): Element[] {
    if (this.roofsBySheet.size === 0)
      for (const roof of this.surveys.get(ROOF_DECKS) ?? [])
        append(this.roofsBySheet, JSON.stringify([roof.standards, 'deck' in roof && roof.deck]), roof);
    return [...this.roofsBySheet.values()].flatMap((alike) => alike.slice(0, ofEachSheet));
  }
}
