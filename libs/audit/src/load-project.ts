import { withoutSteps } from '@normcheck/calc';
import { buildingOf, DEFINITIONS } from '@normcheck/elements';
import type { FieldFault, Scope } from '@normcheck/facts';
import {
  didYouMean,
  MOST_PROBLEMS,
  parseProject,
  quote,
  text,
  type Draft,
  type InputProblem,
  type Project,
  type Source,
} from '@normcheck/project';
import type { RuleSet } from '@normcheck/rules';

export const faultsOf = (scope: Scope): FieldFault[] => DEFINITIONS[scope.element.kind].inputFaults(scope);

function elementProblems({ elements }: Draft): InputProblem[] {
  const building = buildingOf(
    elements.map(({ element }) => element),
    { computing: withoutSteps },
  );
  const problems: InputProblem[] = [];
  for (const [index, { placeOf }] of elements.entries()) {
    building.forgetOldest();
    const faults = faultsOf(building.scopes[index] as Scope);
    if (problems.push(...faults.map(({ field, ...fault }) => ({ ...fault, ...placeOf(field) }))) > MOST_PROBLEMS) break;
  }
  return problems;
}

function checklistProblems({ answers }: Draft, { rules }: RuleSet): InputProblem[] {
  const ids = new Set(rules.map(({ id }) => id));
  return answers
    .filter(({ answer }) => !ids.has(answer.rule))
    .slice(0, MOST_PROBLEMS + 1)
    .map(({ answer: { rule }, index }) => {
      const hint = didYouMean(rule, ids);
      const message = text(`нет правила ${quote(rule)}${hint.ru}`, `there is no rule ${quote(rule)}${hint.en}`);
      return { code: 'dangling-reference', path: ['checklist', index, 'rule'], message };
    });
}

/** A project that is valid against the format, the catalogue and the rules; else an `InvalidProjectError`. */
export function loadProject(source: Source, ruleSet: RuleSet): Project {
  return parseProject(source, (draft) => [...elementProblems(draft), ...checklistProblems(draft, ruleSet)]);
}
