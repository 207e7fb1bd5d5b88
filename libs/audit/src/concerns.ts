import { isStandardId, type ElementKind } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';

/** A rule of `soundness` or of an office belongs to no standard that a project could leave out, so it always counts. */
export function concerns(
  { elements, standard, onlyUnder, unless }: Rule,
  { kind, standards }: { kind: ElementKind; standards: readonly string[] },
): boolean {
  const isNamed = (id: string): boolean => standards.includes(id);
  return (
    elements.includes(kind) &&
    (!isStandardId(standard) || isNamed(standard)) &&
    (onlyUnder?.some(isNamed) ?? true) &&
    !unless?.some(isNamed)
  );
}
