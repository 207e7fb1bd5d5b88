import { auditProject, compareMethods, loadProject, type Comparison } from '@normcheck/audit';
import { changedDocument, InvalidProjectError } from '@normcheck/project';
import type { ElementChange, InputProblem, Source } from '@normcheck/project';
import { inputHashOf } from '@normcheck/reports';
import { packAudit } from '../../audits/pack-audit';
import type { PackedAudit } from '../../audits/packing';
import { sourceOf, type ProjectInput, type StoredDocument } from '../project-input';
import { open, type TaskContext } from './context';

export interface AuditedDocument {
  /** The project as it was submitted, before defaults and units were applied. */
  document: { json: string; hash: string };
  audit: PackedAudit;
}

// Evaluating is the smaller part of the work, and writing out the working the larger.
const SHARE_OF_EVALUATING = 0.2;

async function packed(
  source: Source,
  { rulebook, onProgress }: TaskContext,
  withWorking: boolean,
  includeNotApplicable?: boolean,
): Promise<PackedAudit> {
  const project = loadProject(source, rulebook);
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

async function audited(source: Source, context: TaskContext): Promise<AuditedDocument> {
  const audit = await packed(source, context, true);
  return { audit, document: { json: JSON.stringify(source.data), hash: inputHashOf(source.data) } };
}

export async function audit(input: ProjectInput, context: TaskContext): Promise<AuditedDocument> {
  return audited(await sourceOf(input), context);
}

export function auditChanged(
  { stored, changes }: { stored: StoredDocument; changes: readonly ElementChange[] },
  context: TaskContext,
): Promise<AuditedDocument> {
  const { document, project } = open(stored);
  return audited({ data: changedDocument(document, project.elements, changes) }, context);
}

export async function check(
  {
    input,
    includeNotApplicable,
    withWorking,
  }: { input: ProjectInput; includeNotApplicable?: boolean; withWorking: boolean },
  context: TaskContext,
): Promise<PackedAudit> {
  return packed(await sourceOf(input), context, withWorking, includeNotApplicable);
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
