import { linkRulesOf, Links } from '@normcheck/elements';
import {
  InvalidProjectError,
  referencesOf,
  reviseProject,
  valueAt,
  type Element,
  type ElementChange,
  type OpenProject,
  type Project,
} from '@normcheck/project';
import { Examiner } from './examiner';
import { applyChecklist } from './findings/checklist';
import type { Finding } from './findings/finding';
import type { Gauge } from './findings/gauge';
import { faultsOf } from './load-project';
import type { Rulebook } from './rulebook';

interface Indexed {
  links: Links;
  places: ReadonlyMap<Element, number>;
}

const indexed = new WeakMap<Project, Indexed>();

function indexOf(project: Project): Indexed {
  const { elements } = project;
  const index = indexed.get(project) ?? {
    links: new Links(elements),
    places: new Map(elements.map((element, place) => [element, place])),
  };
  indexed.set(project, index);
  return index;
}

/** A project with some changes made. Its cost follows the elements connected with those named, not the project's size. */
export class Trial {
  readonly revised: OpenProject;
  /** The elements named by the changes, then those whose findings may change with them. */
  readonly affected: readonly Element[];
  readonly examiner: Examiner;

  /** Throws an `InvalidProjectError` if the changes make the project invalid. */
  constructor(
    private readonly original: OpenProject,
    changes: readonly ElementChange[],
    rulebook: Rulebook,
    withMessages = false,
  ) {
    const { changed, ...revised } = reviseProject(original, changes);
    const { links, places } = indexOf(original.project);
    const ids = changed.flatMap(({ element }) => [element.id, ...referencesOf(element).map(({ id }) => id)]);
    // An element may now be compared with others than before.
    const neighbours = changed.flatMap(({ element }) => (linkRulesOf(element).sampledBy ? [] : links.peersOf(element)));
    const connected = links.connectedWith([...ids.flatMap((id) => links.find(id) ?? []), ...neighbours]);
    const kept = connected.map((element) => places.get(element) ?? -1).sort((first, second) => first - second);
    const elements = kept.map((place) => revised.project.elements[place] as Element);

    this.revised = revised;
    this.examiner = new Examiner({ ...revised.project, elements }, rulebook, {
      applicableOnly: true,
      withMessages,
      places: kept,
    });
    this.affected = this.examiner.links.affectedBy(changed.map(({ element }) => element));
    const { building } = this.examiner;
    // One of a sample is only compared with a changed element, which cannot make it invalid.
    const atRisk = this.affected.filter((element, index) => !linkRulesOf(element).sampledBy || index < changed.length);
    const problems = atRisk.flatMap((element) => {
      const scope = building.scopeOf(element);
      return faultsOf(scope).map(({ field, ...fault }) => ({
        ...fault,
        element: element.id,
        path: ['elements', building.indexOf(scope), ...field],
      }));
    });
    if (problems.length > 0) throw new InvalidProjectError(problems);
  }

  /** As `affected`, with none left out for being like another. */
  allAffectedBy(id: string): string[] {
    const [{ links }, element] = [indexOf(this.original.project), this.originalOf(id)];
    // An element may be checked otherwise once something names it.
    const [before = [], after = []] = [element, this.examiner.links.find(id)].map((each) =>
      each ? links.namedBy(each) : [],
    );
    const renamed = [...before, ...after].filter((named) => before.includes(named) !== after.includes(named));
    return [
      ...new Set(
        [...this.affected, ...links.affectedBy([...(element ? [element] : []), ...renamed])].map((each) => each.id),
      ),
    ];
  }

  originalOf(id: string): Element | undefined {
    return indexOf(this.original.project).links.find(id);
  }

  /** As the changed file gives it, before the defaults. */
  writtenOf(element: Element): unknown {
    const { building } = this.examiner;
    return valueAt(this.revised.document, ['elements', building.indexOf(building.scopeOf(element))]);
  }

  gauge({ element, rule }: Pick<Finding, 'element' | 'rule'>): Promise<Gauge> {
    return this.examiner.gauge(this.examiner.links.find(element) as Element, rule);
  }

  async findingsOf(element: Element): Promise<Finding[]> {
    return applyChecklist(await this.examiner.findingsOf(element), this.revised.project.checklist).findings;
  }
}
