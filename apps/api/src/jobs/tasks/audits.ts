import { auditProject, compareMethods, loadProject, type Comparison } from '@normcheck/audit';
import { InvalidProjectError } from '@normcheck/project';
import type { InputProblem, Project } from '@normcheck/project';
import { packAudit } from '../../audits/pack-audit';
import type { PackedAudit } from '../../audits/packing';
import { sourceOf, type ProjectInput } from '../project-input';
import type { TaskContext } from './context';

// Evaluating is the smaller part of the work, and writing out the working the larger.
const SHARE_OF_EVALUATING = 0.2;

export async function packed(
  project: Project,
  { rulebook, onProgress }: TaskContext,
  withWorking: boolean,
  includeNotApplicable?: boolean,
): Promise<PackedAudit> {
  const stage = (from: number, share: number) => (done: number, total: number) =>
    onProgress(Math.round(from * total + share * done), total);
  const audit = await auditProject(project, rulebook, {
    includeNotApplicable,
    withMessages: !withWorking,
    onProgress: stage(0, SHARE_OF_EVALUATING),
  });
  return packAudit(audit, project, rulebook, {
    withWorking,
    onProgress: stage(SHARE_OF_EVALUATING, 1 - SHARE_OF_EVALUATING),
  });
}

export async function check(
  {
    input,
    includeNotApplicable,
    withWorking,
  }: { input: ProjectInput; includeNotApplicable?: boolean; withWorking: boolean },
  context: TaskContext,
): Promise<PackedAudit> {
  return packed(loadProject(await sourceOf(input), context.rulebook), context, withWorking, includeNotApplicable);
}

export async function problems(input: ProjectInput, { rulebook }: TaskContext): Promise<readonly InputProblem[]> {
  try {
    loadProject(await sourceOf(input), rulebook);
    return [];
  } catch (error) {
    if (error instanceof InvalidProjectError) return error.problems;
    throw error;
  }
}

export async function compare(
  { input, element }: { input: ProjectInput; element: string },
  { rulebook }: TaskContext,
): Promise<Comparison> {
  return compareMethods(loadProject(await sourceOf(input), rulebook), element, rulebook);
}
