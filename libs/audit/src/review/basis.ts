import { createHash } from 'node:crypto';
import { parsePath, valueAt, type Element } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';
import type { Finding } from '../findings/finding';
import type { Links } from '../links';

function inputsOf(finding: Finding, { restsOn }: Rule, element: Element, links: Links): unknown {
  if (finding.compared !== undefined)
    return [finding.compared, finding.steps.map(({ symbol, substitution }) => [symbol, substitution])];
  // Nothing tells what a person looked at, unless the rule says so.
  if (!restsOn || !isQuestion(finding)) return links.sourcesOf(element);
  const slab = element.kind === 'composite-beam' ? links.find(element.slab) : undefined;
  return restsOn.map((field) => valueAt({ ...element, slab }, parsePath(field)));
}

/** Whether a person decides it, in the project's file or in a review. */
export const isQuestion = ({ status, answer }: Finding): boolean => status === 'manual' || answer !== undefined;

/** A digest of what an answer or a waiver of this finding rests on. None for a finding that takes neither. */
export function basisOf(finding: Finding, rule: Rule, element: Element, links: Links): string | undefined {
  if (!isQuestion(finding) && ['pass', 'not-applicable'].includes(finding.status)) return undefined;
  const { level, when, require, otherwise, manual } = rule;
  const asked = finding.status === 'pass' ? 'manual' : finding.status;
  return createHash('sha256')
    .update(JSON.stringify([level, when, require, otherwise, manual, asked, inputsOf(finding, rule, element, links)]))
    .digest('base64url');
}
