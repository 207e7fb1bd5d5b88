import { linkRulesOf, type Links } from '@normcheck/elements';
import type { Building, Scope } from '@normcheck/facts';
import { referencesOf, withoutIds, type Element } from '@normcheck/project';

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
    const [element, { isUnique, surveyedFacts }] = [scope.stated, linkRulesOf(scope.stated)];
    if (isUnique) return JSON.stringify(element.id);
    const fields = Object.entries(withoutIds(element, (named) => !linkRulesOf(named).isQuoted)).flatMap(
      ([field, value]: [string, unknown]) => [
        field,
        typeof value === 'object' ? this.numberOf(value as object) : value,
      ],
    );
    const sources = this.links
      .directSourcesOf(element)
      .map((source) => [
        this.building.indexOf(this.firstLike(this.building.scopeOf(source))),
        linkRulesOf(source).loadsWhatItNames && referencesOf(source).map(({ id }) => id === element.id),
      ]);
    const naming = referencesOf(element).map(({ id }) => id !== undefined);
    return JSON.stringify([fields, naming, sources, surveyedFacts?.map((fact) => scope.read(fact))]);
  }
}
