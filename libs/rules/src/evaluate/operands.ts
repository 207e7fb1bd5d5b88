import { inspect } from 'node:util';
import type { Facts, FactSpec, Reading } from '../facts';
import type { FactReference, RuleSet } from '../rule';
import { lookUp } from './tables';

export type ReadOperand = (reference: FactReference) => Reading;

function scaled(reading: Reading, factor: number | undefined): Reading {
  if (factor === undefined) return reading;
  if (reading.known) return { known: true, value: (reading.value as number) * factor };
  return { ...reading, bounds: reading.bounds && [reading.bounds[0] * factor, reading.bounds[1] * factor] };
}

/** Reads facts and tables for a condition. Throws on a value that would make a comparison quietly false. */
export function operandReader(
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
): ReadOperand {
  const read = (name: string): Reading => {
    const reading = facts.read(name);
    if (!reading.known) return reading;
    const { value } = reading;
    if (typeof value === specs.get(name)?.type && (typeof value !== 'number' || Number.isFinite(value))) return reading;
    throw new Error(`Fact ${name} has the unusable value ${inspect(value)}`);
  };
  return ({ fact, params }) => {
    const table = tables.get(fact);
    return scaled(table ? lookUp(table, read) : read(fact), params?.times);
  };
}
