import { findSteel, steelRows, STEELS, type SteelProduct } from '@normcheck/catalogue';
import {
  from,
  inputOr,
  known,
  type Compute,
  type FactDefinitions,
  type FieldFault,
  type Scope,
} from '@normcheck/facts';
import { formatNumber, text, type Element } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { unknownProduct } from './designations';

export const STRENGTHS = ['yieldStrength', 'ultimateStrength', 'designStrength'] as const;
export type Strength = (typeof STRENGTHS)[number];

export const WEAKER_THAN_GRADE = text(
  'Прочность стали принята ниже табличной, по заданным в проекте значениям.',
  "The steel is taken as weaker than its grade, by the project's own figures.",
);

/** No steel's yield strength is more than this times its Ry. */
export const YIELD_OVER_DESIGN = 1.15;

/** A grade's strength, lowered where another strength that the project states shows the steel to be weaker. */
export function withinStated(
  scope: Scope,
  group: string,
  strength: Strength,
  listed: Partial<Record<Strength, number>>,
): number {
  const [stated, own] = [
    (other: Strength): number => (scope.written(`${group}.${other}`) as number | undefined) ?? Infinity,
    listed[strength] ?? NaN,
  ];
  if (strength === 'ultimateStrength') return own;
  if (strength === 'yieldStrength')
    return Math.min(own, stated('ultimateStrength'), YIELD_OVER_DESIGN * stated('designStrength'));
  return (
    own * Math.min(1, Math.min(stated('yieldStrength'), stated('ultimateStrength')) / (listed.yieldStrength ?? own))
  );
}

const isListed = (grade: unknown): boolean => typeof grade === 'string' && steelRows(grade).length > 0;

/** A steel that the project describes by its strengths, and not by a grade of the catalogue. */
function isOwnSteel(scope: Scope, group: string): boolean {
  const isDescribed = STRENGTHS.some((strength) => scope.written(`${group}.${strength}`) !== undefined);
  return isDescribed && !isListed(scope.written(`${group}.grade`));
}

/** The strengths of the `steel` group at `group`: as given, else by its grade and the fact `thickness`. */
export function steelFacts<E extends Element>(
  group: string,
  thickness: string,
  productOf: (scope: Scope<E>) => SteelProduct,
): FactDefinitions<E> {
  const byGrade =
    (strength: Strength): Compute<E> =>
    (scope) =>
      isOwnSteel(scope, group)
        ? scope.input(`${group}.${strength}`)
        : from<[string, number]>(scope, [`${group}.grade`, thickness], (grade, size) => {
            const row = findSteel(grade, productOf(scope), size);
            const value = row && withinStated(scope, group, strength, row);
            if (row && value) return known(value, { notes: value < row[strength] ? [WEAKER_THAN_GRADE] : [] });
            return outOfRange(
              text(
                `в каталоге нет стали ${grade} толщиной ${formatNumber(size, 'ru')} мм; задайте ${group}.${strength}`,
                `the catalogue has no ${grade} steel ${size} mm thick; give ${group}.${strength}`,
              ),
            );
          });
  return Object.fromEntries(
    STRENGTHS.map((strength) => [`${group}.${strength}`, inputOr(`${group}.${strength}`, byGrade(strength))]),
  );
}

export function steelFaults(scope: Scope, group: string): FieldFault[] {
  const grade = scope.written(`${group}.grade`);
  if (typeof grade !== 'string' || isListed(grade) || isOwnSteel(scope, group)) return [];
  const advice = text(
    ' (для стали не из каталога задайте yieldStrength и ultimateStrength)',
    ' (for a steel not in the catalogue, give yieldStrength and ultimateStrength)',
  );
  return [
    unknownProduct(
      [...group.split('.'), 'grade'],
      grade,
      STEELS.map(({ name }) => name),
      advice,
    ),
  ];
}
