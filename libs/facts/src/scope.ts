import { remembered, valueAt, type Element } from '@normcheck/project';
import { missing, type Value } from '@normcheck/rules';
import { titled } from './glossary';
import { follow, leaving, watched, type Trail } from './reads';
import type { Building, FactReading, FactTable, Glossary, Scope, Vocabulary } from './types';

const stepsOf = remembered((path) => path.split(/[.[\]]+/));

export class ElementScope<E extends Element = Element> implements Scope<E> {
  readonly facts: FactTable;
  readonly glossary: Glossary;
  private computed?: { readings: Map<string, { reading: FactReading; trail: Trail }>; work?: unknown };
  private view?: E;

  constructor(
    readonly stated: E,
    { facts, glossary }: Vocabulary,
    readonly building: Building,
    readonly item?: number,
  ) {
    this.facts = facts;
    this.glossary = glossary;
  }

  get element(): E {
    if (!this.building.unreadOf) return this.stated;
    if (this.item !== undefined) return this.building.scopeOf(this.stated).element as E;
    return (this.view ??= watched(this.stated));
  }

  get memory(): NonNullable<ElementScope['computed']> {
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

  number(name: string): number | undefined {
    const reading = this.read(name);
    return reading.known && typeof reading.value === 'number' ? reading.value : undefined;
  }

  input(field: string): FactReading {
    const value = this.written(field);
    return value === undefined ? missing(this.pathOf(field)) : { known: true, value: value as Value };
  }

  written(field: string): unknown {
    return valueAt(this.element, stepsOf(this.pathOf(field)));
  }

  gives(field: string): boolean {
    return valueAt(this.stated, stepsOf(this.pathOf(field))) !== undefined;
  }

  items(list: string): Scope<E>[] {
    const items = this.written(list);
    return Array.isArray(items)
      ? items.map((_, index) => new ElementScope(this.stated, this, this.building, index))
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
      steps: reading.steps?.with(-1, { ...last, title: fact.label }).map((step) => titled(step, this.glossary)),
    };
  }
}
