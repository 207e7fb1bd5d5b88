import { withoutSteps } from '@normcheck/calc';
import { didYouMean, MOST_PROBLEMS, parseProject, quote, text } from '@normcheck/project';
import type { Draft, ElementKind, InputProblem, Project, Source } from '@normcheck/project';
import type { RuleSet } from '@normcheck/rules';
import { beamFaults } from './composite-beam/input-checks';
import { slabFaults } from './composite-slab/input-checks';
import { diaphragmFaults } from './diaphragm/input-checks';
import { Building } from './facts/building';
import type { FieldFault } from './facts/input-checks';
import type { Scope } from './facts/scope';
import { concreteFaults } from './parts/concrete';
import { roofFaults } from './roof-deck/input-checks';
import { slabTestFaults } from './slab-test/input-checks';
import { flightFaults } from './stairs/flight/input-checks';
import { landingFaults } from './stairs/landing/input-checks';
import { platformFaults } from './stairs/platform/facts';
import { FACTS } from './vocabulary';

const FAULTS = {
  'composite-slab': slabFaults,
  'composite-beam': beamFaults,
  'roof-deck': roofFaults,
  diaphragm: diaphragmFaults,
  'stair-flight': flightFaults,
  'stair-landing': landingFaults,
  'steel-platform': platformFaults,
  'push-test': concreteFaults,
  'slab-test': slabTestFaults,
} as Record<ElementKind, (scope: Scope) => FieldFault[]>;

export const faultsOf = (scope: Scope): FieldFault[] => FAULTS[scope.element.kind](scope);

function elementProblems({ elements }: Draft): InputProblem[] {
  const building = new Building(
    elements.map(({ element }) => element),
    FACTS,
    {},
    withoutSteps,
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
