import type { Element, ElementKind, ElementOf, Project } from '@normcheck/project';
import { leaving } from './reads';
import { Scope, type FactTable } from './scope';

const byPlace = (building: Building): Map<number, Scope> =>
  new Map(building.scopes.map((scope) => [building.indexOf(scope), scope]));

const SCOPES_KEPT = 24;

/** All the elements of a project, for the facts that look beyond one of them. */
export class Building {
  readonly scopes: readonly Scope[];
  private readonly byId: ReadonlyMap<string, Scope>;
  private readonly places: ReadonlyMap<Scope, number>;
  private readonly remembering: Scope[] = [];
  private readonly surveys = new Map<unknown, unknown>();

  constructor(
    elements: readonly Element[],
    facts: Readonly<Record<ElementKind, FactTable>>,
    readonly options: Project['options'] = {},
    /** Runs the computation of each fact; `withoutSteps` makes it leave out all working. */
    readonly computing: <T>(compute: () => T) => T = (compute) => compute(),
    /** Where each element stands in its file, if these are only some of them. */
    places?: readonly number[],
    /** The given fields that an element's findings did not read. Reads are recorded only where this is given. */
    readonly unreadOf?: (element: Element) => readonly string[],
  ) {
    this.scopes = elements.map((element) => new Scope(element, facts[element.kind], this));
    this.places = new Map(this.scopes.map((scope, index) => [scope, places?.[index] ?? index]));
    this.byId = new Map(this.scopes.map((scope) => [scope.stated.id, scope]));
  }

  find(id: string | undefined, kind: ElementKind): Scope | undefined {
    const scope = id === undefined ? undefined : this.byId.get(id);
    return scope?.stated.kind === kind ? scope : undefined;
  }

  scopeOf({ id }: Element): Scope {
    return this.byId.get(id) as Scope;
  }

  /** A scope says when it first computes something. */
  remember(scope: Scope): void {
    this.remembering.push(scope);
  }

  /** All that is computed for an element is far larger than its findings. Call it between elements, never during one. */
  forgetOldest(): void {
    while (this.remembering.length > SCOPES_KEPT) this.remembering.shift()?.forget();
  }

  indexOf(scope: Scope): number {
    return this.places.get(scope) ?? -1;
  }

  at(index: number): Scope | undefined {
    return this.survey(byPlace).get(index);
  }

  ofKind<Kind extends ElementKind>(kind: Kind): Scope<Element & ElementOf<Kind>>[] {
    return this.scopes.filter((scope): scope is Scope<Element & ElementOf<Kind>> => scope.stated.kind === kind);
  }

  /** Runs a survey of the whole building once, however many elements ask for it. */
  survey<T>(take: (building: Building) => T): T {
    if (!this.surveys.has(take))
      this.surveys.set(
        take,
        leaving(undefined, () => take(this)),
      );
    return this.surveys.get(take) as T;
  }
}
