import { createHash } from 'node:crypto';
import { linkRulesOf, type Links } from '@normcheck/elements';
import { parsePath, valueAt, withoutIds, type Element } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';
import type { Finding } from '../findings/finding';

/** Whether a person decides it, in the project's file or in a review. */
export const isQuestion = ({ status, answer }: Finding): boolean => status === 'manual' || answer !== undefined;

function namedInputs(restsOn: readonly string[], element: Element, links: Links): unknown[] {
  const reached = Object.entries(linkRulesOf(element).reaches ?? {}).map(([name, kind]) => {
    const sources = links.directSourcesOf(element).flatMap((each) => (each.kind === kind ? [withoutIds(each)] : []));
    // A field of the element names one source; any other name stands for all of that kind.
    return [name, name in element ? sources[0] : sources] as const;
  });
  const design = { ...withoutIds(element), ...Object.fromEntries(reached) };
  return restsOn.map((field) => valueAt(design, parsePath(field)));
}

/** With no element's id, so that a rename makes nothing stale. */
function inputsOf(finding: Finding, { restsOn, manual }: Rule, element: Element, links: Links): unknown {
  if (restsOn && manual && isQuestion(finding)) return namedInputs(restsOn, element, links);
  if (restsOn && finding.compared !== undefined) return [finding.compared, namedInputs(restsOn, element, links)];
  // Nothing tells what a person looked at, unless the rule says so.
  return links.sourcesOf(element).map((each) => withoutIds(each));
}

/** A digest of what an answer or a waiver of this finding rests on. None for a finding that takes neither. */
export function basisOf(finding: Finding, rule: Rule, element: Element, links: Links): string | undefined {
  if (!isQuestion(finding) && ['pass', 'not-applicable'].includes(finding.status)) return undefined;
  const { level, when, require, otherwise, manual } = rule;
  const digest = (inputs: unknown, asked = finding.status === 'pass' ? 'manual' : finding.status): string =>
    createHash('sha256')
      .update(JSON.stringify([level, when, require, otherwise, manual, asked, inputs]))
      .digest('base64url');
  if (finding.compared !== undefined && !isQuestion(finding))
    return digest([finding.compared, finding.steps.map(({ symbol, substitution }) => [symbol, substitution])]);
  // The second digest is the one that a database of version 2 holds its decisions by.
  const own = digest(inputsOf(finding, rule, element, links), isQuestion(finding) ? 'manual' : undefined);
  return `${own} ${digest(links.sourcesOf(element))}`;
}

export function isSameBasis(one: string | null, other: string | null): boolean {
  if (one === null || other === null) return false;
  const [first, second] = [one.split(' '), other.split(' ')];
  return first.length === second.length ? first[0] === second[0] : first.some((digest) => second.includes(digest));
}
