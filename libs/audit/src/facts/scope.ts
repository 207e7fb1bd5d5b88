import { remembered, valueAt, type Element } from '@normcheck/project';
import { missing, type Facts, type Value } from '@normcheck/rules';
import type { Building } from './building';
import type { Fact, FactReading } from './fact';
import { follow, leaving, watched, type Trail } from './reads';
import { titled } from './step-titles';
import type { Work } from './work';

export type FactTable = ReadonlyMap<string, Fact>;

const stepsOf = remembered((path) => path.split(/[.[\]]+/));

/** The facts of one element, each computed when first asked for. */
export class Scope<E extends Element = Element> implements Facts {
  private computed?: { readings: Map<string, { reading: FactReading; trail: Trail }>; work?: Work };
  private view?: E;

  constructor(
    /** The project's own object. What is read from it is not recorded, so a fact reads `element`. */
    readonly stated: E,
    readonly facts: FactTable,
    readonly building: Building,
    /** Which item of a list the facts named `list[].fact` are about. */
    readonly item?: number,
  ) {}

  get element(): E {
    if (!this.building.unreadOf) return this.stated;
    if (this.item !== undefined) return this.building.scopeOf(this.stated).element as E;
    return (this.view ??= watched(this.stated));
  }

  get memory(): NonNullable<Scope['computed']> {
    if (!this.computed && this.item === undefined) this.building.remember(this);
    return (this.computed ??= { readings: new Map(), work: undefined });
  }

  forget(): void {
    this.computed = this.view = undefined;
  }

  read(name: string): FactReading {
    const { readings } = this.memory;
    let found = readings.get(name);
    if (!found) {
      const trail: Trail = [];
      found = { trail, reading: leaving(trail, () => this.building.computing(() => this.compute(name))) };
      readings.set(name, found);
    }
    follow(found.trail);
    return found.reading;
  }

  /** The value of a numeric fact, where it is known. */
  number(name: string): number | undefined {
    const reading = this.read(name);
    return reading.known && typeof reading.value === 'number' ? reading.value : undefined;
  }

  /** A field exactly as the project gives it. */
  input(field: string): FactReading {
    const value = this.written(field);
    return value === undefined ? missing(this.pathOf(field)) : { known: true, value: value as Value };
  }

  written(field: string): unknown {
    return valueAt(this.element, stepsOf(this.pathOf(field)));
  }

  /** Whether the project gives a field. Asking this does not count as reading it. */
  gives(field: string): boolean {
    return valueAt(this.stated, stepsOf(this.pathOf(field))) !== undefined;
  }

  items(list: string): Scope<E>[] {
    const items = this.written(list);
    return Array.isArray(items)
      ? items.map((_, index) => new Scope(this.stated, this.facts, this.building, index))
      : [];
  }

  private pathOf(field: string): string {
    return this.item === undefined ? field : field.replace('[]', `[${this.item}]`);
  }

  private compute(name: string): FactReading {
    const fact = this.facts.get(name);
    if (!fact) throw new Error(`A ${this.stated.kind} has no fact ${name}`);
    const reading = fact.compute(this);
    const last = reading.steps?.at(-1);
    if (!last || last.title) return reading;
    return {
      ...reading,
      steps: reading.steps?.with(-1, { ...last, title: fact.label }).map((step) => titled(step, this.stated.kind)),
    };
  }
}
