import type { Element, ElementKind, ElementOf, Project } from '@normcheck/project';
import { Scope, type FactTable } from './scope';

const indices = ({ scopes }: Building): Map<Scope, number> => new Map(scopes.map((scope, index) => [scope, index]));

/** All the elements of a project, for the facts that look beyond one of them. */
export class Building {
  readonly scopes: readonly Scope[];
  private readonly byId: ReadonlyMap<string, Scope>;
  private readonly surveys = new Map<unknown, unknown>();

  constructor(
    elements: readonly Element[],
    facts: Readonly<Record<ElementKind, FactTable>>,
    readonly options: Project['options'] = {},
  ) {
    this.scopes = elements.map((element) => new Scope(element, facts[element.kind], this));
    this.byId = new Map(this.scopes.map((scope) => [scope.element.id, scope]));
  }

  find(id: string | undefined, kind: ElementKind): Scope | undefined {
    const scope = id === undefined ? undefined : this.byId.get(id);
    return scope?.element.kind === kind ? scope : undefined;
  }

  indexOf(scope: Scope): number {
    return this.survey(indices).get(scope) ?? -1;
  }

  ofKind<Kind extends ElementKind>(kind: Kind): Scope<Element & ElementOf<Kind>>[] {
    return this.scopes.filter((scope): scope is Scope<Element & ElementOf<Kind>> => scope.element.kind === kind);
  }

  /** Runs a survey of the whole building once, however many elements ask for it. */
  survey<T>(take: (building: Building) => T): T {
    if (!this.surveys.has(take)) this.surveys.set(take, take(this));
    return this.surveys.get(take) as T;
  }
}
