import { recordsSteps, type Term } from '@normcheck/calc';
import { distinctBy, distinctTexts, text, type Element, type Unit } from '@normcheck/project';
import { unknownAmong, type Value } from '@normcheck/rules';
import type { Compute, Fact, FactReading, Scope, Working } from './types';

export function known(value: Value, working?: Working): FactReading {
  return working && recordsSteps() ? { known: true, value, ...working } : { known: true, value };
}

export function worked({ value, steps }: Term, working?: Working): FactReading {
  return recordsSteps() ? known(value, { ...working, steps }) : known(value);
}

const NO_WORKING: Required<Working> = { steps: [], notes: [], errata: [] };

export function mergeWorking(all: readonly Working[]): Required<Working> {
  if (!recordsSteps()) return NO_WORKING;
  const steps = all.flatMap((each) => each.steps ?? []);
  return {
    steps: distinctBy(steps, ({ symbol, substitution }) => `${symbol}=${substitution}`),
    notes: distinctTexts(all.flatMap((each) => each.notes ?? [])),
    errata: [...new Set(all.flatMap((each) => each.errata ?? []))],
  };
}

/** Computes from other facts. It is unknown if any of them is, and carries their working. */
export function from<Values extends Value[] = number[]>(
  scope: Scope,
  inputs: readonly string[],
  compute: (...values: Values) => Term | FactReading,
): FactReading {
  const readings = inputs.map((name) => scope.read(name));
  const unknown = unknownAmong(readings);
  if (unknown) return unknown;
  const result = compute(...(readings.map((reading) => reading.known && reading.value) as Values));
  const reading = 'known' in result ? result : worked(result);
  return recordsSteps() ? { ...reading, ...mergeWorking([...readings, reading]) } : reading;
}

/** The least or the largest of some sizes. While one is unknown, the known ones still bound the result. */
export function extreme(which: 'least' | 'largest', readings: readonly FactReading[]): FactReading {
  const sizes = readings.flatMap((reading) => (reading.known ? [reading.value as number] : []));
  const size = which === 'least' ? Math.min(...sizes) : Math.max(0, ...sizes);
  const unknown = unknownAmong(readings);
  if (unknown) return { ...unknown, bounds: which === 'least' ? [0, size] : [size, Infinity] };
  return known(size, mergeWorking(readings));
}

export function numberFact<E extends Element>(unit: Unit, ru: string, en: string, compute: Compute<E>): Fact<E> {
  return { type: 'number', unit, label: text(ru, en), compute };
}

export function flagFact<E extends Element>(ru: string, en: string, compute: Compute<E>): Fact<E> {
  return { type: 'boolean', label: text(ru, en), compute };
}

/** A number that a formula gives from other numbers. */
export function calculated(
  unit: Unit,
  ru: string,
  en: string,
  inputs: readonly string[],
  formula: (...values: number[]) => Term | FactReading,
): Fact {
  return numberFact(unit, ru, en, (scope) => from(scope, inputs, formula));
}

/** The input field if the project gives it, else `fallback`. */
export function inputOr<E extends Element>(field: string, fallback: Compute<E>): Compute<E> {
  return (scope) => {
    const given = scope.input(field);
    return given.known ? given : fallback(scope);
  };
}
