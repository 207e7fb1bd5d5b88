import { isDeepStrictEqual } from 'node:util';
import { loadProject } from '@normcheck/audit';
import {
  changedDocument,
  mergeProjects,
  renamesBetween,
  valueAt,
  yamlText,
  type ElementChange,
  type Locale,
  type OpenProject,
  type Renames,
  type Source,
} from '@normcheck/project';
import { inputHashOf, jsonText } from '@normcheck/reports';
import { projectWorkbook } from '@normcheck/schedules';
import type { PackedAudit } from '../../audits/packing';
import { jsonOf, sourceOf, type ProjectInput, type StoredDocument } from '../project-input';
import { packed } from './audits';
import { open, type TaskContext } from './context';

/** A whole project, or edits of `base`. */
export type Proposal =
  { input: ProjectInput; base?: StoredDocument } | { changes: readonly ElementChange[]; base: StoredDocument };

export interface AuditedRevision {
  /** Before defaults and units were applied. */
  document: { json: string; hash: string };
  /** What was proposed, if it had to be merged. */
  sent?: string;
  keptEdits: string[];
  renames: Renames;
  audit: PackedAudit;
}

async function sourceFor(proposal: Proposal): Promise<Source> {
  if ('input' in proposal) return sourceOf(proposal.input);
  const { document, project } = open(proposal.base);
  return { data: changedDocument(document, project.elements, proposal.changes) };
}

/** An edit was made with an eye on what the element states, so it needs that as it was. Its defaults may have changed. */
function editedByBoth(changes: readonly ElementChange[], ...versions: OpenProject[]): string[] {
  const [base, latest] = versions.map(
    ({ project, document }) =>
      new Map(project.elements.map((each, at) => [each.id, [each, valueAt(document, ['elements', at])]])),
  );
  return [...new Set(changes.map(({ element }) => element))].filter((id) =>
    base?.get(id)?.every((form, index) => !isDeepStrictEqual(form, latest?.get(id)?.[index])),
  );
}

/** Audits what follows `latest`: the proposal, with whatever was changed between its base and `latest`. */
export async function revision(
  { proposal, latest }: { proposal: Proposal; latest?: StoredDocument },
  context: TaskContext,
): Promise<AuditedRevision | { conflicts: string[] }> {
  const source = await sourceFor(proposal);
  const mine: OpenProject = { document: source.data, project: loadProject(source, context.rulebook) };
  let [next, keptEdits] = [mine, [] as string[]];
  if (latest && proposal.base && proposal.base.hash !== latest.hash) {
    const [base, theirs] = [open(proposal.base), open(latest)];
    const { document, kept, ...merge } = mergeProjects({ base, theirs, mine });
    const conflicts = new Set([
      ...('changes' in proposal ? editedByBoth(proposal.changes, base, theirs) : []),
      ...merge.conflicts,
    ]);
    if (conflicts.size > 0) return { conflicts: [...conflicts] };
    const project = loadProject({ data: document, skipped: source.skipped }, context.rulebook);
    if (!isDeepStrictEqual(project, mine.project)) [next, keptEdits] = [{ document, project }, kept];
  }
  return {
    document: { json: JSON.stringify(next.document), hash: inputHashOf(next.document) },
    sent: next === mine || 'changes' in proposal ? undefined : JSON.stringify(mine.document),
    keptEdits,
    renames: latest && 'input' in proposal ? renamesBetween(open(latest).project, next.project) : new Map(),
    audit: await packed(next.project, context, true),
  };
}

export function renames({ before, after }: Record<'before' | 'after', StoredDocument>): Renames {
  return renamesBetween(open(before).project, open(after).project);
}

const WRITERS = { xlsx: projectWorkbook, yaml: yamlText, json: jsonText };
export type ProjectFormat = keyof typeof WRITERS;

export function projectFile({
  stored,
  format,
  locale,
}: {
  stored: StoredDocument;
  format: ProjectFormat;
  locale: Locale;
}): string | Promise<Uint8Array> {
  return WRITERS[format](JSON.parse(jsonOf(stored)), locale);
}
