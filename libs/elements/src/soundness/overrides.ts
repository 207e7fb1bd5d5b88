import { given, governing, type Term } from '@normcheck/calc';
import {
  checkFacts,
  flagFact,
  known,
  type Derivation,
  type DetailedCheck,
  type FactDefinitions,
  type Scope,
} from '@normcheck/facts';
import { text, type Element, type Unit } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { fieldLabel } from './statements';

/** A field that a project may state in place of what normcheck would take. */
export interface Override {
  field: string;
  /** What the catalogue, the standard or mechanics gives for it. */
  reference: Derivation<Term | number>;
  /** Whether the stated value is used, and has anything to be compared with. */
  applies?: (scope: Scope) => boolean;
}

export interface OverrideGroup {
  unit: Unit;
  flatters: 'higher' | 'lower';
  /** The labels of the two figures, in Russian and English. */
  stated: readonly [string, string];
  reference: readonly [string, string];
}

export const BY_CATALOGUE = ['значение по каталогу или размерам', 'the figure of the catalogue or the sizes'] as const;
export const BY_STANDARD = ['значение по нормам', "the standard's figure"] as const;
export const USUAL_MOST = ['наибольшее значение у обычных изделий', 'the highest among ordinary products'] as const;

const NOT_STATED = outOfRange(text('значение не задано', 'the value is not stated'));

/** The facts `NAME.given`, `NAME.stated` and `NAME.reference`, for whichever of the overrides flatters the design most. */
export function overrideFacts(
  name: string,
  { unit, flatters, stated, reference }: OverrideGroup,
  overrides: readonly Override[],
): FactDefinitions<Element> {
  const hasSeveralFields = new Set(overrides.map(({ field }) => field)).size > 1;
  const inUse = (scope: Scope): Override[] =>
    overrides.filter(({ field, applies }) => scope.gives(field) && (applies?.(scope) ?? true));
  const worst: Derivation<DetailedCheck> = (work) => {
    const checkOf = ({ field, reference: expected }: Override): DetailedCheck => {
      const [own, found] = [given('X', work.scope.written(field) as number), work.get(expected)];
      const other = typeof found === 'number' ? given('X0', found) : found;
      const detail = hasSeveralFields ? fieldLabel(work.scope.stated.kind, field) : undefined;
      return flatters === 'higher'
        ? { demand: own, capacity: other, detail }
        : { demand: other, capacity: own, detail };
    };
    const used = inUse(work.scope);
    if (used.length === 0) work.stop(NOT_STATED);
    return governing(work.thoseKnown(used.map((override) => () => checkOf(override))));
  };
  const sides = [['stated', ...stated] as const, ['reference', ...reference] as const] as const;
  return {
    [`${name}.given`]: flagFact(`${stated[0]}: есть в проекте`, `${stated[1]}: in the project`, (scope) =>
      known(inUse(scope).length > 0),
    ),
    ...(flatters === 'higher'
      ? checkFacts(name, worst, unit, ...sides)
      : checkFacts(name, worst, unit, sides[1], sides[0])),
  };
}
