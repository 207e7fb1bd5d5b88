import { auditProject, Trial, type Audit, type Finding, type Rulebook } from '@normcheck/audit';
import { projectDifferences, type Difference, type OpenProject, type Text } from '@normcheck/project';
import { changesOf, type Change } from './search/plan';
import { Search } from './search/search';
import { Verifier } from './search/verify';
import { remarksOn } from './wording';

export interface Fixed {
  project: OpenProject;
  /** In the order in which they were made. */
  changes: Change[];
  differences: Difference[];
  remarks: { element: string; text: Text }[];
  /** Of the fixed project, made afresh. */
  audit: Audit;
}

const isViolation = ({ status, level, answer }: Finding): boolean =>
  status === 'fail' && level === 'mandatory' && !answer;

/**
 * Clears the mandatory failures one at a time, each on the project as the earlier changes left it.
 * No change breaks a mandatory rule, so each round ends with fewer failures, or is the last.
 */
export async function fixProject(
  original: OpenProject,
  rulebook: Rulebook,
  onProgress?: (done: number, total: number) => void,
): Promise<Fixed> {
  const [changes, remarks]: [Change[], Fixed['remarks']] = [[], []];
  let [project, audit] = [original, await auditProject(original.project, rulebook)];
  for (let made = -1; made < changes.length;) {
    made = changes.length;
    // What clears the worst often clears the rest.
    const violations = audit.findings
      .filter(isViolation)
      .sort((first, second) => (second.utilisation ?? 1) - (first.utilisation ?? 1));
    for (const [index, goal] of violations.entries()) {
      const { status } = await new Trial(project, [{ element: goal.element }], rulebook).gauge(goal);
      const ground = { project, rulebook, verifier: new Verifier(project, rulebook), spreads: true };
      const [solution] = status === 'fail' ? await new Search(ground, goal).run(1) : [];
      onProgress?.(index + 1, violations.length);
      if (!solution) continue;
      changes.push(...changesOf(solution.plan));
      remarks.push(...remarksOn(solution).map((text) => ({ element: goal.element, text })));
      project = new Trial(project, changesOf(solution.plan), rulebook).revised;
    }
    if (made < changes.length) audit = await auditProject(project.project, rulebook);
  }
  return { project, changes, differences: projectDifferences(original.project, project.project), remarks, audit };
}
