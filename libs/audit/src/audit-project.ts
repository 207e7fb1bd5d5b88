import { availableParallelism } from 'node:os';
import { namesTaken } from '@normcheck/elements';
import type { Project } from '@normcheck/project';
import { EngineAnswers } from '@normcheck/rules';
import { Examiner } from './examiner';
import { applyChecklist } from './findings/checklist';
import type { Audit, Finding, Notice } from './findings/finding';
import { gapsInCoverage, optionNotices, SCOPE_NOTICE, summaryOf, verdictOf } from './findings/verdict';
import { unusedInputNotices } from './inputs/unused';
import type { Rulebook } from './rulebook';
import { shareOut } from './threads/share-out';

// With fewer, starting a thread and warming it up takes longer than it saves.
const DESIGNS_PER_THREAD = 1000;

/** Each has its own copy of the project, so more would cost more memory than they save time. */
export const USEFUL_THREADS = Math.min(3, availableParallelism());

export interface AuditOptions {
  includeNotApplicable?: boolean;
  onProgress?: (elementsDone: number, elements: number) => void;
  /** For a caller that reads every message and no working. It changes the time taken, and nothing else. */
  withMessages?: boolean;
  /** How many to use for a large project; one if left out. */
  threads?: number;
  /** Takes no short cut: every element is put to the engine and written out in full. The findings are the same. */
  plain?: boolean;
}

function readingNotices(project: Project): Notice[] {
  const notices = [
    ['skipped-in-file', project.skipped],
    ['taken-for', namesTaken(project)],
  ] as const;
  return notices.flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

/** Findings come in the order of the elements, and for each element in the order of the rules. */
export async function auditProject(project: Project, rulebook: Rulebook, options: AuditOptions = {}): Promise<Audit> {
  const applicableOnly = !options.includeNotApplicable;
  const examiner = new Examiner(project, rulebook, { applicableOnly, withMessages: options.withMessages });
  const { threads = 1, onProgress } = options;
  const { length } = project.elements;
  const wanted = threads > 1 && length >= DESIGNS_PER_THREAD ? examiner.distinctElements() : [];
  const helpers = Math.min(threads, Math.floor(wanted.length / DESIGNS_PER_THREAD)) - 1;
  if (helpers > 0)
    await shareOut(examiner, { project, rulebook, applicableOnly, wanted }, helpers, (share) =>
      onProgress?.(Math.floor(share * length), length),
    );

  const unanswered: Finding[] = [];
  for (const [index, element] of project.elements.entries()) {
    const findings = options.plain
      ? examiner.plainFindingsOf(element, { applicableOnly, answers: new EngineAnswers() })
      : examiner.findingsOf(element);
    unanswered.push(...(await findings));
    if (helpers <= 0) onProgress?.(index + 1, length);
  }
  const { findings, notices: unusedAnswers } = applyChecklist(unanswered, project.checklist);
  const notices = [
    SCOPE_NOTICE,
    ...optionNotices(project),
    ...gapsInCoverage(project, findings, rulebook.rules),
    ...unusedAnswers,
    ...readingNotices(project),
    ...unusedInputNotices(project.elements, examiner),
  ];
  return {
    project: project.name,
    verdict: verdictOf(findings, notices),
    rulesVersion: rulebook.version,
    summary: summaryOf(findings),
    notices,
    findings,
  };
}
