import { referencesOf, type Element, type ElementKind } from '@normcheck/project';
import type { Building } from './facts/building';
import type { Scope } from './facts/scope';
import type { Links } from './links';

/** The facts that look at the whole project, and not only at the elements that `Links` names. */
const SURVEYED: Partial<Record<ElementKind, readonly string[]>> = {
  'composite-slab': ['actsWithBeam'],
  'composite-beam': ['cantilever.isOnAnotherBeam'],
  'roof-deck': ['isDiaphragm', 'project.profileThicknesses'],
};

/** The fields that name another element. A test series is not among them, since messages quote its id. */
const NAMING = new Set(['id', 'slab', 'upperLanding', 'lowerLanding', 'platform']);

/** Finds the elements that differ in nothing but their ids and the ids that they name, and so have the same findings. */
export class Designs {
  private readonly firsts = new Map<Element, Scope>();
  private readonly groups = new Map<object | string, number>();
  private readonly byKey = new Map<string, Scope>();

  constructor(
    private readonly building: Building,
    private readonly links: Links,
  ) {}

  /** The first element seen with the same design. */
  firstLike(scope: Scope): Scope {
    const known = this.firsts.get(scope.stated);
    if (known) return known;
    const key = this.keyOf(scope);
    const first = this.byKey.get(key) ?? scope;
    this.byKey.set(key, first);
    this.firsts.set(scope.stated, first);
    return first;
  }

  /** Equal for equal groups. Elements share the groups that they inherit, so most are written out once. */
  private numberOf(group: object): number {
    const known = this.groups.get(group);
    if (known !== undefined) return known;
    const written = JSON.stringify(group);
    const number = this.groups.get(written) ?? this.groups.size;
    this.groups.set(written, number).set(group, number);
    return number;
  }

  private keyOf(scope: Scope): string {
    const element = scope.stated;
    // A diaphragm is checked against the others of its building.
    if (element.kind === 'diaphragm') return JSON.stringify(element.id);
    const fields: unknown[] = [];
    for (const [field, value] of Object.entries(element)) {
      if (NAMING.has(field)) fields.push(field);
      else if (field === 'carries')
        fields.push(JSON.stringify(value, (key, inner: unknown) => (key === 'beam' ? true : inner)));
      else fields.push(field, typeof value === 'object' ? this.numberOf(value as object) : value);
    }
    const sources = this.links
      .directSourcesOf(element)
      .map((source) => [
        this.building.indexOf(this.firstLike(this.building.scopeOf(source))),
        source.kind === 'stair-flight' && referencesOf(source).map(({ id }) => id === element.id),
      ]);
    return JSON.stringify([fields, sources, SURVEYED[element.kind]?.map((fact) => scope.read(fact))]);
  }
}
