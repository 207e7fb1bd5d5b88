import { InvalidProjectError, reviseProject } from '@normcheck/project';
import type { Element, ElementChange, OpenProject } from '@normcheck/project';
import { auditElements } from './audit-project';
import { Building } from './facts/building';
import type { Finding } from './findings/finding';
import { Links } from './links';
import { faultsOf } from './load-project';
import type { Rulebook } from './rulebook';
import { FACTS } from './vocabulary';

/** A project with some changes made, of which only the parts asked for are checked. */
export class Trial {
  readonly revised: OpenProject;
  /** The changed elements first. */
  readonly affected: readonly Element[];
  private readonly building: Building;

  /** Throws an `InvalidProjectError` if the changes make the project invalid. */
  constructor(original: OpenProject, changes: readonly ElementChange[]) {
    const { changed, ...revised } = reviseProject(original, changes);
    const { elements, options } = revised.project;
    this.revised = revised;
    this.building = new Building(elements, FACTS, options);
    this.affected = new Links(elements).affectedBy(changed.map(({ element }) => element));
    const problems = this.affected.flatMap(({ id, kind }) => {
      const scope = this.building.find(id, kind);
      return (scope ? faultsOf(scope) : []).map(({ field, ...fault }) => ({
        ...fault,
        element: id,
        path: ['elements', scope ? this.building.indexOf(scope) : 0, ...field],
      }));
    });
    if (problems.length > 0) throw new InvalidProjectError(problems);
  }

  findingsOf(elements: readonly Element[], rulebook: Rulebook): Promise<Finding[]> {
    const scopes = elements.flatMap(({ id, kind }) => this.building.find(id, kind) ?? []);
    return auditElements(scopes, this.revised.project, rulebook);
  }
}
