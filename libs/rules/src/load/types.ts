import { didYouMean, quote, text, type Path, type Text } from '@normcheck/project';
import type { FactSpec, Value } from '../facts';
import { isOrdering } from '../operators';
import { axesOf, isFactReference, type Comparison, type FactReference, type Table } from '../rule';
import type { Report } from './errors';

/** What one rule may refer to for one element kind. */
export interface Names {
  kind: string;
  facts: ReadonlyMap<string, FactSpec>;
  tables: ReadonlyMap<string, Table>;
  each?: string;
}

// A misspelt choice would not raise anything: the rule would just never apply.
export function valueProblem(value: Value, fact: string, { type, choices }: FactSpec): Text | undefined {
  if (typeof value !== type) {
    return text(`${fact} имеет тип ${type}, задано ${quote(value)}`, `${fact} is a ${type}, found ${quote(value)}`);
  }
  if (!choices || Object.hasOwn(choices, String(value))) return undefined;
  const listed = Object.keys(choices).join(', ');
  return text(
    `${fact} не бывает ${quote(value)}; варианты: ${listed}`,
    `${fact} is never ${quote(value)}; it is one of ${listed}`,
  );
}

export function specOf(name: string, names: Names, at: Path, report: Report): FactSpec | undefined {
  const spec = names.facts.get(name);
  const [list, inItem] = name.split('[].');
  if (!spec) {
    const hint = didYouMean(name, [...names.facts.keys(), ...names.tables.keys()]);
    report(
      at,
      text(
        `неизвестный факт ${quote(name)} для ${names.kind}${hint.ru}`,
        `unknown fact ${quote(name)} of ${names.kind}${hint.en}`,
      ),
    );
  } else if (inItem !== undefined && list !== names.each) {
    report(at, text(`для ${name} нужно "each": "${list}"`, `${name} needs "each": "${list}"`));
  }
  return spec;
}

function tableSpec(table: Table, names: Names, at: Path, report: Report): FactSpec {
  for (const { fact, heads } of axesOf(table)) {
    const spec = specOf(fact, names, at, report);
    const problems = heads.map((head) => spec && valueProblem(typeof head === 'object' ? 0 : head, fact, spec));
    const problem = problems.find(Boolean);
    if (problem) report(at, text(`${table.table}: ${problem.ru}`, `${table.table}: ${problem.en}`));
  }
  return { type: 'number', label: table.title, unit: table.unit };
}

function operandSpec({ fact, params }: FactReference, names: Names, at: Path, report: Report): FactSpec | undefined {
  const table = names.tables.get(fact);
  const spec = table ? tableSpec(table, names, [...at, 'fact'], report) : specOf(fact, names, [...at, 'fact'], report);
  if (spec && spec.type !== 'number' && params?.times !== undefined) {
    report([...at, 'params'], text(`${fact} — не число, его нельзя умножить`, `${fact} is not a number to multiply`));
  }
  return spec;
}

/** Reports a comparison that names no fact, or compares things of different types or units. */
export function checkComparison(comparison: Comparison, names: Names, at: Path, report: Report): void {
  const { fact, operator, value } = comparison;
  const spec = operandSpec(comparison, names, at, report);
  if (!spec) return;
  const valueAt = [...at, 'value'];
  if (isOrdering(operator) && spec.type !== 'number') {
    report(
      [...at, 'operator'],
      text(`${fact} — не число, ${operator} неприменим`, `${operator} needs a number, and ${fact} is none`),
    );
  } else if (Array.isArray(value) !== (operator === 'in' || operator === 'notIn')) {
    report(
      valueAt,
      text('список задают для in и notIn, и только для них', 'in and notIn take a list, and no other operator does'),
    );
  } else if (isFactReference(value)) {
    const other = operandSpec(value, names, valueAt, report);
    if (other && (other.type !== spec.type || other.unit !== spec.unit)) {
      report(
        valueAt,
        text(`у ${fact} и ${value.fact} разные типы или единицы`, `${fact} and ${value.fact} differ in type or unit`),
      );
    }
  } else {
    const problem = [value]
      .flat()
      .map((each) => valueProblem(each, fact, spec))
      .find(Boolean);
    if (problem) report(valueAt, problem);
  }
}
