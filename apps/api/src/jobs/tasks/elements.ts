import { amended, elementNamed, Trial, type Finding } from '@normcheck/audit';
import {
  designationKey,
  InvalidProjectError,
  KINDS,
  projectDifferences,
  valueAt,
  withRunsSpelledOut,
} from '@normcheck/project';
import type { Difference, Element, ElementChange, InputProblem, OpenProject } from '@normcheck/project';
import { pageOfWindow, type Page, type Window } from '../../common/windows';
import type { StoredDocument } from '../project-input';
import { open, type TaskContext } from './context';

export interface ElementView extends Pick<Element, 'id' | 'kind'> {
  written: unknown;
  values: Element;
}

function viewOf({ document, project }: OpenProject, element: Element): ElementView {
  const written = valueAt(document, ['elements', project.elements.indexOf(element)]);
  return {
    id: element.id,
    kind: element.kind,
    written: withRunsSpelledOut(KINDS[element.kind].info, written),
    values: element,
  };
}

export function elements({
  stored,
  search,
  window,
}: {
  stored: StoredDocument;
  search: string;
  window: Window;
}): Page<ElementView> {
  const [opened, part] = [open(stored), designationKey(search)];
  const page = pageOfWindow(opened.project.elements, window, ({ id }) => !part || designationKey(id).includes(part));
  return { ...page, nodes: page.nodes.map((element) => viewOf(opened, element)) };
}

export interface Preview {
  problems: readonly InputProblem[];
  element?: ElementView;
  findings: Finding[];
  otherElements: string[];
}

export async function preview(
  { stored, change, withWorking }: { stored: StoredDocument; change: ElementChange; withWorking: boolean },
  { rulebook }: TaskContext,
): Promise<Preview> {
  try {
    const trial = new Trial(open(stored), [change], rulebook, !withWorking);
    const element = elementNamed(trial.revised.project, change.element);
    const findings = await trial.findingsOf(element);
    return {
      problems: [],
      element: viewOf(trial.revised, element),
      findings: findings.map((finding) =>
        withWorking ? finding : amended(finding, { steps: [], notes: [], errata: [] }),
      ),
      otherElements: trial.allAffectedBy(element.id).filter((id) => id !== element.id),
    };
  } catch (error) {
    if (error instanceof InvalidProjectError) return { problems: error.problems, findings: [], otherElements: [] };
    throw error;
  }
}

export function differences({
  before,
  after,
  window,
}: Record<'before' | 'after', StoredDocument> & { window: Window }): Page<Difference> {
  return pageOfWindow(projectDifferences(open(before).project, open(after).project), window);
}
