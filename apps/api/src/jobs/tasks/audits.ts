import { auditProject, compareMethods, loadProject, type Comparison } from '@normcheck/audit';
import { changedDocument, InvalidProjectError } from '@normcheck/project';
import type { ElementChange, InputProblem, Source } from '@normcheck/project';
import { inputHashOf } from '@normcheck/reports';
import { packAudit, type PackedAudit } from '../../audits/packing';
import { sourceOf, type ProjectInput, type StoredDocument } from '../project-input';
import { open, type TaskContext } from './context';

export interface AuditedDocument {
  /** The project as it was submitted, before defaults and units were applied. */
  document: StoredDocument;
  audit: PackedAudit;
}

async function audited(source: Source, { rulebook, onProgress }: TaskContext): Promise<AuditedDocument> {
  const project = loadProject(source, rulebook);
  return {
    document: { json: JSON.stringify(source.data), hash: inputHashOf(source.data) },
    audit: packAudit(await auditProject(project, rulebook, { onProgress }), project, rulebook, true),
  };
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
  { rulebook, onProgress }: TaskContext,
): Promise<PackedAudit> {
  const project = loadProject(await sourceOf(input), rulebook);
  return packAudit(
    await auditProject(project, rulebook, { includeNotApplicable, onProgress }),
    project,
    rulebook,
    withWorking,
  );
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
