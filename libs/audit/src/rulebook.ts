import { createHash } from 'node:crypto';
import { catalogueDigest } from '@normcheck/catalogue';
import { FACTS } from '@normcheck/elements';
import { isStandardId, packagePath, packageVersion, STANDARDS } from '@normcheck/project';
import { loadRules, type Rule, type RuleSet } from '@normcheck/rules';
import { SOUNDNESS } from './findings/origin';

export interface Rulebook extends RuleSet {
  /** The program's version and a digest of the rules and the catalogue: equal versions give equal audits. */
  version: string;
}

const DOCUMENT_ORDER = [...Object.keys(STANDARDS), SOUNDNESS];

const rank = ({ standard }: Rule): number =>
  DOCUMENT_ORDER.includes(standard) ? DOCUMENT_ORDER.indexOf(standard) : DOCUMENT_ORDER.length;

/** The built-in rules, and an office's own from these folders. */
export function loadRulebook(officeDirectories: readonly string[] = []): Rulebook {
  const ruleSet = loadRules([packagePath('rules'), ...officeDirectories], FACTS);
  const digest = createHash('sha256').update(ruleSet.digest).update(catalogueDigest()).digest('hex');
  const rules = ruleSet.rules.toSorted((first, second) => rank(first) - rank(second));
  return { ...ruleSet, rules, version: `${packageVersion()}+${digest.slice(0, 12)}` };
}

/** The designation of the document that a rule comes from. */
export function documentOf({ standard, source }: Rule): string {
  if (standard === SOUNDNESS) return 'normcheck';
  return source ?? (isStandardId(standard) ? STANDARDS[standard].ru : standard);
}
