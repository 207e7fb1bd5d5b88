import { auditProject, loadProject, type Finding, type Rulebook } from '@normcheck/audit';
import { ON_LIGHT_LOADS } from './light-loads';

/** A rule, and what it says of one design. */
export type Check = Pick<Finding, 'rule' | 'standard' | 'clause' | 'title' | 'status' | 'utilisation' | 'message'>;

export interface Judged {
  findings: readonly Finding[];
  /** The mandatory ones, the worst first. */
  failed: Finding[];
  /** Mandatory calculations and limits with no result. The items that are always a person's are not among them. */
  undecided: Finding[];
  warnings: Finding[];
  passes: boolean;
}

export function checkOf({ rule, standard, clause, title, status, utilisation, message }: Finding): Check {
  return { rule, standard, clause, title, status, utilisation, message };
}

// The audit sorts a list of rules once, so every variant gets the same list.
const narrowed = new WeakMap<Rulebook, Rulebook>();

function forSizing(rulebook: Rulebook): Rulebook {
  const isAsked = (id: string): boolean => !Object.values<string>(ON_LIGHT_LOADS).includes(id);
  const found = narrowed.get(rulebook) ?? {
    ...rulebook,
    rules: rulebook.rules.filter(({ id, manual }) => !manual && isAsked(id)),
  };
  narrowed.set(rulebook, found);
  return found;
}

/** Of the project's last element, which does not pass on a slab that fails. */
export async function judge(document: unknown, rulebook: Rulebook): Promise<Judged> {
  const project = loadProject({ data: document }, rulebook);
  const audit = await auditProject(project, forSizing(rulebook));
  const findings = audit.findings.filter(
    ({ element, status, level }) =>
      element === project.elements.at(-1)?.id || (status === 'fail' && level === 'mandatory'),
  );
  const open = findings
    .filter(({ status }) => status !== 'pass')
    .sort((first, second) => (second.utilisation ?? 0) - (first.utilisation ?? 0));
  const mandatory = open.filter(({ level }) => level === 'mandatory');
  return {
    findings,
    failed: mandatory.filter(({ status }) => status === 'fail'),
    undecided: mandatory.filter(({ status }) => status !== 'fail'),
    warnings: open.filter(({ level, status }) => level !== 'mandatory' && status === 'fail'),
    passes: findings.length > 0 && mandatory.length === 0,
  };
}

/** The largest whole number from `passing` up that passes, given that `failing` does not. */
export async function lastPassing(
  passing: number,
  failing: number,
  passes: (value: number) => Promise<boolean>,
): Promise<number> {
  while (Math.abs(failing - passing) > 1) {
    const middle = Math.trunc((passing + failing) / 2);
    if (await passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
