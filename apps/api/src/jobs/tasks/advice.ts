import { adviceOnEach, selectDesigns, spanTables } from '@normcheck/advice';
import type { Selection, SelectionBrief, SpanTables, TableBrief } from '@normcheck/advice';
import { loadProject, type Advice, type Finding } from '@normcheck/audit';
import { reviseProject, type ElementChange, type OpenProject } from '@normcheck/project';
import { sourceOf, type ProjectInput, type StoredDocument } from '../project-input';
import { open, type TaskContext } from './context';

/** A search takes up to a few seconds, and holds a thread that others wait for. */
export const MOST_SEARCHES = 100;

export type AdvisedProject = ({ input: ProjectInput } | { stored: StoredDocument }) & { change?: ElementChange };

async function opened(from: AdvisedProject, { rulebook }: TaskContext): Promise<OpenProject> {
  if ('stored' in from) return open(from.stored);
  const source = await sourceOf(from.input);
  return { document: source.data, project: loadProject(source, rulebook) };
}

export async function advice(
  { from, goals }: { from: AdvisedProject; goals: Pick<Finding, 'element' | 'rule'>[] },
  context: TaskContext,
): Promise<Advice[]> {
  const project = await opened(from, context);
  return adviceOnEach(goals, from.change ? reviseProject(project, [from.change]) : project, context.rulebook, {
    most: MOST_SEARCHES,
  });
}

export const select = (brief: SelectionBrief, { rulebook }: TaskContext): Promise<Selection> =>
  selectDesigns(brief, rulebook);
export const tables = (brief: TableBrief, { rulebook }: TaskContext): Promise<SpanTables> =>
  spanTables(brief, rulebook);
