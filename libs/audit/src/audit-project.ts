import { isStandardId, type Element, type Project } from '@normcheck/project';
import { evaluateRules, type Rule } from '@normcheck/rules';
import { Building } from './facts/building';
import type { Scope } from './facts/scope';
import { buildFinding } from './findings/build-finding';
import { applyChecklist } from './findings/checklist';
import type { Audit, Finding } from './findings/finding';
import { gapsInCoverage, optionNotices, SCOPE_NOTICE, summaryOf, verdictOf } from './findings/verdict';
import type { Rulebook } from './rulebook';
import { FACTS } from './vocabulary';

export interface AuditOptions {
  includeNotApplicable?: boolean;
  onProgress?: (elementsDone: number, elements: number) => void;
}

// An office's rule belongs to no standard that a project could leave out, so it always counts.
function concerns({ elements, standard }: Rule, { kind, standards }: Element): boolean {
  return elements.includes(kind) && (!isStandardId(standard) || standards.includes(standard));
}

async function unansweredOf(scopes: readonly Scope[], rulebook: Rulebook, options: AuditOptions): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [index, scope] of scopes.entries()) {
    const rules = rulebook.rules.filter((rule) => concerns(rule, scope.element));
    const results = await evaluateRules(rules, scope, scope.facts, rulebook.tables);
    const reported = results.filter(({ status }) => options.includeNotApplicable || status !== 'not-applicable');
    findings.push(...reported.map((result) => buildFinding(result, scope, rulebook.tables)));
    options.onProgress?.(index + 1, scopes.length);
  }
  return findings;
}

export async function auditElements(
  scopes: readonly Scope[],
  project: Project,
  rulebook: Rulebook,
): Promise<Finding[]> {
  return applyChecklist(await unansweredOf(scopes, rulebook, {}), project.checklist).findings;
}

/** Findings come in the order of the elements, and for each element in the order of the rules. */
export async function auditProject(project: Project, rulebook: Rulebook, options: AuditOptions = {}): Promise<Audit> {
  const unanswered = await unansweredOf(
    new Building(project.elements, FACTS, project.options).scopes,
    rulebook,
    options,
  );
  const { findings, notices: unusedAnswers } = applyChecklist(unanswered, project.checklist);
  const notices = [
    SCOPE_NOTICE,
    ...optionNotices(project),
    ...gapsInCoverage(project, findings, rulebook.rules),
    ...unusedAnswers,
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
