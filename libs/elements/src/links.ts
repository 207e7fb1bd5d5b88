import { groupBy, referencesOf, type Element } from '@normcheck/project';
import { linkRulesOf } from './kinds';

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

const surveyOf = (element: Element): string | undefined => linkRulesOf(element).comparedAs?.(element);

/** Which elements' designs enter which elements' findings. */
export class Links {
  private readonly sources = new Map<Element, Element[]>();
  private readonly users = new Map<Element, Element[]>();
  private readonly surveys = new Map<string | undefined, Element[]>();
  private readonly samples = new Map<string | undefined, Element[][]>();
  private readonly byId: ReadonlyMap<string | undefined, Element>;

  constructor(elements: readonly Element[]) {
    this.byId = new Map(elements.map((element) => [element.id, element]));
    for (const element of elements) {
      if (surveyOf(element)) append(this.surveys, surveyOf(element), element);
      for (const named of this.namedBy(element)) {
        const [user, source] = linkRulesOf(element).loadsWhatItNames ? [named, element] : [element, named];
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
   * Where a kind can be sampled, a few of each sort stand for the rest.
   */
  connectedWith(elements: readonly Element[]): Element[] {
    const surveyed = new Set<string | undefined>([undefined]);
    return reach(elements, (each) => {
      const survey = surveyOf(each);
      const peers = surveyed.has(survey) ? [] : this.sampleOfPeers(each, elements.length + 1);
      surveyed.add(survey);
      return [...this.directSourcesOf(each), ...this.directUsersOf(each), ...peers];
    });
  }

  /** The elements, then all whose findings may change with them. */
  affectedBy(elements: readonly Element[]): Element[] {
    const compared = [...new Set(elements.map(surveyOf))].flatMap((survey) => this.surveys.get(survey) ?? []);
    const used = reach(elements, (each) => this.directUsersOf(each));
    return [...new Set([...used, ...compared])];
  }

  private sampleOfPeers(element: Element, ofEachSort: number): readonly Element[] {
    const [survey, rules] = [surveyOf(element), linkRulesOf(element)];
    if (!rules.sampledBy) return this.peersOf(element);
    const sorts = this.samples.get(survey) ?? groupBy(this.peersOf(element), (peer) => rules.sampledBy?.(peer) ?? '');
    this.samples.set(survey, sorts);
    return sorts.flatMap((alike) => alike.slice(0, ofEachSort));
  }
}
