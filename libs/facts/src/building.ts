import type { Element, ElementKind, ElementOf } from '@normcheck/project';
import { leaving } from './reads';
import { ElementScope } from './scope';
import { type Scope, type Building, type BuildingOptions, type Vocabulary } from './types';

const byPlace = (building: Building): Map<number, Scope> =>
  new Map(building.scopes.map((scope) => [building.indexOf(scope), scope]));

const SCOPES_KEPT = 24;

export class ProjectBuilding implements Building {
  readonly options: Building['options'];
  readonly computing: Building['computing'];
  readonly unreadOf: Building['unreadOf'];
  readonly scopes: readonly Scope[];
  private readonly byId: ReadonlyMap<string, Scope>;
  private readonly places: ReadonlyMap<Scope, number>;
  private readonly remembering: Scope[] = [];
  private readonly surveys = new Map<unknown, unknown>();

  constructor(
    elements: readonly Element[],
    kinds: Readonly<Record<ElementKind, Vocabulary>>,
    { options = {}, computing = (compute) => compute(), places, unreadOf }: BuildingOptions = {},
  ) {
    this.options = options;
    this.computing = computing;
    this.unreadOf = unreadOf;
    this.scopes = elements.map((element) => new ElementScope(element, kinds[element.kind], this));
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

  remember(scope: Scope): void {
    this.remembering.push(scope);
  }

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

  survey<T>(take: (building: Building) => T): T {
    if (!this.surveys.has(take))
      this.surveys.set(
        take,
        leaving(undefined, () => take(this)),
      );
    return this.surveys.get(take) as T;
  }
}
