import { didYouMean, isRecord, quote, text, valueAt, type Path } from '@normcheck/project';
import { OPERATOR_ALIASES, OPERATORS, OPPOSITE } from '../operators';
import { EXEMPTION, type Comparison, type Condition } from '../rule';
import type { Report } from './errors';
import { comparisonShape, parseShape } from './shapes';

const CONNECTIVES = ['all', 'any', 'not'] as const;

export interface ConditionContext {
  report: Report;
  /** Checks a comparison against the facts of the rule's element kinds. */
  check: (comparison: Comparison, at: Path) => void;
}

function parseComparison(
  input: unknown,
  at: Path,
  negated: boolean,
  context: ConditionContext,
): Comparison | undefined {
  const pathAt = [['path'], ['value', 'path']].find((place) => valueAt(input, place) !== undefined);
  if (pathAt) {
    const message = text('path запрещён: укажите имя факта целиком', 'path is refused: give the full name of the fact');
    context.report([...at, ...pathAt], message);
    return undefined;
  }
  const written = parseShape(comparisonShape, input, at, context.report);
  if (!written) return undefined;

  const operator = OPERATOR_ALIASES.get(written.operator) ?? OPERATORS.find((known) => known === written.operator);
  if (!operator) {
    const [name, hint] = [quote(written.operator), didYouMean(written.operator, OPERATORS)];
    context.report(
      [...at, 'operator'],
      text(`неизвестный оператор ${name}${hint.ru}`, `unknown operator ${name}${hint.en}`),
    );
    return undefined;
  }
  const comparison = { ...written, operator: negated ? OPPOSITE[operator] : operator };
  context.check(comparison, at);
  return comparison;
}

/** Reads a condition, refusing the forms that json-rules-engine would accept and get wrong. */
export function parseCondition(
  input: unknown,
  at: Path,
  context: ConditionContext,
  negated = false,
): Condition | undefined {
  const connective = isRecord(input) ? CONNECTIVES.find((key) => key in input) : undefined;
  if (!isRecord(input) || !connective) return parseComparison(input, at, negated, context);

  const isExemption = connective !== 'not' && input['name'] === EXEMPTION;
  if (Object.keys(input).length > (isExemption ? 2 : 1)) {
    context.report(
      at,
      text(
        `рядом с ${connective} не может быть других полей: вложите условия`,
        `${connective} must stand alone: nest the conditions`,
      ),
    );
    return undefined;
  }
  const inner = input[connective];
  if (connective === 'not') return parseCondition(inner, [...at, 'not'], context, !negated);
  if (!Array.isArray(inner) || inner.length === 0) {
    context.report(
      [...at, connective],
      text('нужен непустой список условий', 'expected a list of at least one condition'),
    );
    return undefined;
  }
  const parts = inner.flatMap(
    (part, index) => parseCondition(part, [...at, connective, index], context, negated) ?? [],
  );
  const group = (connective === 'all') !== negated ? { all: parts } : { any: parts };
  return isExemption ? { ...group, name: EXEMPTION } : group;
}
