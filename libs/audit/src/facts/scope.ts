import { remembered, valueAt, type Element } from '@normcheck/project';
import { missing, type Facts, type Value } from '@normcheck/rules';
import type { Building } from './building';
import type { Fact, FactReading } from './fact';
import { titled } from './step-titles';
import type { Work } from './work';

export type FactTable = ReadonlyMap<string, Fact>;

const stepsOf = remembered((path) => path.split(/[.[\]]+/));

/** The facts of one element, each computed when first asked for. */
export class Scope<E extends Element = Element> implements Facts {
  private computed?: { readings: Map<string, FactReading>; work?: Work };

  constructor(
    readonly element: E,
    readonly facts: FactTable,
    readonly building: Building,
    /** Which item of a list the facts named `list[].fact` are about. */
    readonly item?: number,
  ) {}

  get memory(): NonNullable<Scope['computed']> {
    if (!this.computed && this.item === undefined) this.building.remember(this);
    return (this.computed ??= { readings: new Map(), work: undefined });
  }

  forget(): void {
    this.computed = undefined;
  }

  read(name: string): FactReading {
    const { readings } = this.memory;
    let reading = readings.get(name);
    if (!reading) readings.set(name, (reading = this.building.computing(() => this.compute(name))));
    return reading;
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

  items(list: string): Scope<E>[] {
    const items = this.written(list);
    return Array.isArray(items)
      ? items.map((_, index) => new Scope(this.element, this.facts, this.building, index))
      : [];
  }

  private pathOf(field: string): string {
    return this.item === undefined ? field : field.replace('[]', `[${this.item}]`);
  }

  private compute(name: string): FactReading {
    const fact = this.facts.get(name);
    if (!fact) throw new Error(`A ${this.element.kind} has no fact ${name}`);
    const reading = fact.compute(this);
    const last = reading.steps?.at(-1);
    if (!last || last.title) return reading;
    return {
      ...reading,
      steps: reading.steps?.with(-1, { ...last, title: fact.label }).map((step) => titled(step, this.element.kind)),
    };
  }
}
