import { concerns, type Rulebook } from '@normcheck/audit';
import { DEFINITIONS, NOT_CALCULATED, type FailureMode } from '@normcheck/elements';
import { isStandardId, KINDS, STANDARDS, type ElementKind, type StandardId } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';
import { code, GENERATED, page, table } from './markdown';

export function isOfMode({ id }: Rule, { rules = [] }: FailureMode): boolean {
  return rules.some((pattern) => (pattern.endsWith('*') ? id.startsWith(pattern.slice(0, -1)) : id === pattern));
}

/** Those that have rules of their own for the kind. */
export function standardsOf(kind: ElementKind, { rules }: Rulebook): StandardId[] {
  const documents = rules.filter(({ elements }) => elements.includes(kind)).map(({ standard }) => standard);
  return [...new Set(documents)].filter(isStandardId);
}

/** The rules that look at a mode when the element names this standard alone. */
export function cellOf(kind: ElementKind, mode: FailureMode, standard: StandardId, { rules }: Rulebook): Rule[] {
  return rules.filter((rule) => isOfMode(rule, mode) && concerns(rule, { kind, standards: [standard] }));
}

const MOST_NAMED = 6;

function cellText(rules: Rule[], standard: StandardId): string {
  const nameOf = ({ id, manual, level }: Rule): string =>
    code(id.replace(/^[^/]+\//, '')) + (manual ? ' (checklist)' : level === 'mandatory' ? '' : ' (warning)');
  const listed = (some: Rule[]): string =>
    some.length > MOST_NAMED
      ? `${some.slice(0, 2).map(nameOf).join(', ')} and ${some.length - 2} more`
      : some.map(nameOf).join(', ');
  const [own, added] = [true, false].map((isOwn) =>
    listed(rules.filter((rule) => (rule.standard === standard) === isOwn)),
  );
  return [own, added && `**soundness:** ${added}`].filter(Boolean).join('<br>');
}

function kindSection(kind: ElementKind, rulebook: Rulebook): string[] {
  const standards = standardsOf(kind, rulebook);
  const row = (mode: FailureMode): string[] => [
    mode.mode,
    ...standards.map((standard) => cellText(cellOf(kind, mode, standard, rulebook), standard)),
  ];
  return [
    `## ${code(kind)}`,
    table([
      ['Mode', ...standards.map((standard) => STANDARDS[standard].en)],
      ...DEFINITIONS[kind].failureModes.map(row),
    ]),
  ];
}

export function failureModeReference(rulebook: Rulebook): string {
  return page([
    GENERATED,
    '# Failure modes',
    `A cell names the rules that look at a way of failing when an element names that standard alone: first the standard's own, then those that [soundness](soundness.md) adds. The source is each kind's ${code('failure-modes.ts')} in ${code('libs/elements')}, and a test fails on an empty cell. An element that names no standard with a column here is not checked, and the audit is incomplete.`,
    ...(Object.keys(KINDS) as ElementKind[]).flatMap((kind) => kindSection(kind, rulebook)),
    '## Not calculated',
    NOT_CALCULATED.map(
      ({ mode, rules = [] }) => `- ${mode}${rules.map((id) => `; ${code(id)} asks about it`).join('')}.`,
    ).join('\n'),
  ]);
}
