import { inspect } from 'node:util';
import type { Facts, FactSpec, Reading } from '../facts';
import type { FactReference, RuleSet } from '../rule';
import { lookUp } from './tables';

export type Operand = Reading & Pick<FactSpec, 'isResistance'>;
export type ReadOperand = (reference: FactReference) => Operand;

function scaled(reading: Reading, factor: number | undefined): Reading {
  if (factor === undefined) return reading;
  if (reading.known) return { known: true, value: (reading.value as number) * factor };
  const { bounds, cases } = reading;
  return {
    ...reading,
    bounds: bounds && [bounds[0] * factor, bounds[1] * factor],
    cases: cases && {
      check: cases.check,
      best: cases.best * factor,
      worst: cases.worst * factor,
      shownIfMet: cases.shownIfMet * factor,
    },
  };
}

/** The two sides in the best and the worst case, if both come from one calculation. */
export function pairedCases(actual: Reading, limit: Reading): Record<'best' | 'worst', [number, number]> | undefined {
  const [left, right] = [actual.known ? undefined : actual.cases, limit.known ? undefined : limit.cases];
  if (!left || left.check !== right?.check) return undefined;
  return { best: [left.best, right.best], worst: [left.worst, right.worst] };
}

/** Reads facts and tables for a condition. Throws on a value that would make a comparison quietly false. */
export function operandReader(
  facts: Facts,
  specs: ReadonlyMap<string, FactSpec>,
  tables: RuleSet['tables'],
): ReadOperand {
  const read = (name: string, spec = specs.get(name)): Reading => {
    const reading = facts.read(name);
    if (!reading.known) return reading;
    const { value } = reading;
    if (typeof value === 'number' ? spec?.type === 'number' && Number.isFinite(value) : typeof value === spec?.type)
      return reading;
    throw new Error(`Fact ${name} has the unusable value ${inspect(value)}`);
  };
  return ({ fact, params }) => {
    const spec = specs.get(fact);
    const table = spec ? undefined : tables.get(fact);
    const reading = scaled(table ? lookUp(table, read) : read(fact, spec), params?.times);
    if (!spec?.isResistance) return reading;
    return reading.known
      ? { known: true, value: reading.value, isResistance: true }
      : { ...reading, isResistance: true };
  };
}
