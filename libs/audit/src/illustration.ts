import type { MomentDiagram } from '@normcheck/calc';
import { buildingOf, DEFINITIONS, type Canvas, type Sizes } from '@normcheck/elements';
import { Work, type Scope } from '@normcheck/facts';
import type { Element, Project, Unit } from '@normcheck/project';

export type { MomentDiagram };

/** What a report needs in order to draw an element. */
export interface Illustrated {
  element: Element;
  /** False if the kind has no section, or too little is known of it. */
  drawSection(canvas: Canvas): boolean;
  /** Undefined if the rule has none, or an input of it is unknown. */
  diagram(rule: string): (MomentDiagram & { unit: Unit }) | undefined;
}

function illustrated(scope: Scope): Illustrated {
  const { element } = scope;
  const { section, diagrams, isStrip } = DEFINITIONS[element.kind].drawing ?? {};
  const sizes: Sizes = (...facts) =>
    facts.map((fact) => (scope.facts.has(fact) ? scope.number(fact) : undefined) ?? NaN);
  return {
    element,
    drawSection: (canvas) => section?.(canvas, sizes) ?? false,
    diagram: (rule) => {
      const derivation = diagrams?.[rule];
      const outcome = derivation && Work.on(scope).cases(derivation);
      const [only, other] = outcome && 'cases' in outcome ? outcome.cases : [];

      return only && !other ? { ...only.value, unit: isStrip ? 'kN·m/m' : 'kN·m' } : undefined;
    },
  };
}

export function illustrate({ elements, options }: Project): Illustrated[] {
  return buildingOf(elements, { options }).scopes.map(illustrated);
}
