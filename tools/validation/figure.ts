import { auditProject, loadProject, loadRulebook, type Finding } from '@normcheck/audit';

/** A figure printed in a standard, beside the program's. */
export interface Figure {
  source: string;
  quantity: string;
  unit: string;
  printed: number;
  /** Worked by hand, where the print is wrong or answers another question. */
  right?: number;
  ours: number;
  /** How far ours may be from the right value; 1 % if left out. */
  tolerance?: number;
  /** Required where ours is over 1 % from the print. */
  reason?: string;
}

const rulebook = loadRulebook();

/** Audits elements, and gives the finding of a rule for the last of them. */
export async function audited(standards: string[], ...elements: object[]): Promise<(rule: string) => Finding> {
  const data = { formatVersion: 1, name: 'Validation', standards, elements };
  const project = loadProject({ data }, rulebook);
  const { findings } = await auditProject(project, rulebook, { includeNotApplicable: true });
  return (rule) => {
    const finding = findings.find((each) => each.rule === rule && each.element === project.elements.at(-1)?.id);
    if (!finding) throw new Error(`There is no finding of ${rule}`);
    return finding;
  };
}

export const demandOf = ({ actual }: Finding): number => actual?.value ?? NaN;
export const limitOf = ({ limit }: Finding): number => limit?.value ?? NaN;

/** The last step with this symbol, in whichever pass of an iteration. */
export function stepOf({ steps }: Finding, symbol: string): number {
  return steps.findLast((step) => step.symbol.replace(/\(\d+\)$/, '') === symbol)?.result ?? NaN;
}
