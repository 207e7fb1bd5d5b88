import type { Rulebook } from '@normcheck/audit';
import { withoutSteps } from '@normcheck/calc';
import { buildingOf } from '@normcheck/elements';
import type { Project } from '@normcheck/project';
import {
  comparisonsIn,
  conditionsOf,
  holds,
  isFactReference,
  operandReader,
  OPERATORS,
  partsOf,
  type Condition,
  type FactReference,
  type Value,
} from '@normcheck/rules';
import { Engine, type TopLevelCondition } from 'json-rules-engine';

type ReadyFacts = Record<string, unknown>;

/** A multiple of a fact is ready-made too. */
const nameOf = ({ fact, params }: FactReference): string => (params?.times ? `${params.times} × ${fact}` : fact);

function plain(condition: Condition): object {
  if (!('fact' in condition)) return { ['all' in condition ? 'all' : 'any']: partsOf(condition).map(plain) };
  const { operator, value } = condition;
  return { fact: nameOf(condition), operator, value: isFactReference(value) ? { fact: nameOf(value) } : value };
}

/** Every known value that the rules for an element name. Of a list, only the first item counts. */
export function readyFacts({ elements, options }: Project, { rules, tables }: Rulebook): ReadyFacts[] {
  const building = buildingOf(elements, { options, computing: withoutSteps });
  return building.scopes.map((scope) => {
    const { kind, standards } = scope.element;
    const values: ReadyFacts = { kind, standards };
    for (const rule of rules.filter(
      (each) => each.elements.includes(kind) && standards.some((id) => id === each.standard),
    )) {
      const subject = rule.each === undefined ? scope : scope.items(rule.each)[0];
      for (const comparison of subject ? conditionsOf(rule).flatMap(comparisonsIn) : []) {
        for (const reference of isFactReference(comparison.value) ? [comparison, comparison.value] : [comparison]) {
          const reading = operandReader(subject ?? scope, scope.facts, tables)(reference);
          if (reading.known) values[nameOf(reference)] = reading.value;
        }
      }
    }
    building.forgetOldest();
    return values;
  });
}

/** One engine with all the rules, run element by element. It calculates nothing, and knows no unknowns. */
export async function runBaseline(all: readonly ReadyFacts[], { rules }: Rulebook): Promise<number> {
  const engine = new Engine([], { allowUndefinedFacts: true });
  for (const operator of OPERATORS)
    engine.addOperator<Value, Value>(operator, (actual, limit) => holds(operator, actual, limit));
  for (const { id, elements, standard, when, require } of rules) {
    const concerns = [
      { fact: 'kind', operator: 'in', value: elements },
      { fact: 'standards', operator: 'contains', value: standard },
    ];
    engine.addRule({
      conditions: { all: [...concerns, ...[when ?? [], require ?? []].flat().map(plain)] } as TopLevelCondition,
      event: { type: id },
    });
  }
  let passed = 0;
  for (const facts of all) passed += (await engine.run(facts)).events.length;
  return passed;
}
