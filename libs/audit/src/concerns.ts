import { ADVERSE_FACT } from '@normcheck/elements';
import { isStandardId, type ElementKind } from '@normcheck/project';
import { conditionsOf, factsIn, type Rule } from '@normcheck/rules';

interface Subject {
  kind: ElementKind;
  standards: readonly string[];
}

/** A rule of `soundness` or of an office belongs to no standard that a project could leave out, so it always counts. */
export function concerns({ elements, standard, onlyUnder, unless }: Rule, { kind, standards }: Subject): boolean {
  const isNamed = (id: string): boolean => standards.includes(id);
  return (
    elements.includes(kind) &&
    (!isStandardId(standard) || isNamed(standard)) &&
    (onlyUnder?.some(isNamed) ?? true) &&
    !unless?.some(isNamed)
  );
}

/** Those that ask what the other rules left unread run last. */
type Turns = Record<'first' | 'last', Rule[]>;

const asksAboutReads = (rule: Rule): boolean => conditionsOf(rule).flatMap(factsIn).includes(ADVERSE_FACT);

// A search audits thousands of variants by the same rules.
const turnsByRules = new WeakMap<readonly Rule[], Map<string, Turns>>();

export function rulesFor(element: Subject, rules: readonly Rule[]): Turns {
  const [key, known] = [
    `${element.kind} ${element.standards.join()}`,
    turnsByRules.get(rules) ?? new Map<string, Turns>(),
  ];
  let turns = known.get(key);
  if (!turns) {
    const all = rules.filter((rule) => concerns(rule, element));
    const last = all.filter(asksAboutReads);
    turns = { first: all.filter((rule) => !last.includes(rule)), last };
    turnsByRules.set(rules, known.set(key, turns));
  }
  return turns;
}
