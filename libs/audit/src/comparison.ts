import { DEFINITIONS, type Stage, type Topic } from '@normcheck/elements';
import { quote, UsageError, type Project, type StandardId, type Text } from '@normcheck/project';
import { auditProject } from './audit-project';
import { elementNamed } from './element-named';
import type { Finding } from './findings/finding';
import type { Rulebook } from './rulebook';

export interface ComparisonRow {
  id: string;
  stage: Stage;
  title: Text;
  /** One for each of the methods, with no findings where the method has no such check. */
  cells: { method: StandardId; findings: Finding[] }[];
}

/** The calculations only: it says nothing of the detailing rules, and so has no verdict. */
export interface Comparison {
  project: string;
  element: string;
  rulesVersion: string;
  methods: readonly StandardId[];
  rows: ComparisonRow[];
}

/** One element by all its methods, whichever standards its project names. */
export async function compareMethods(project: Project, elementId: string, rulebook: Rulebook): Promise<Comparison> {
  const subject = elementNamed(project, elementId);
  const { methods, topics = [] } = DEFINITIONS[subject.kind].comparison ?? {};
  if (!methods) {
    throw new UsageError(
      `методы сравниваются только для плит, а ${quote(elementId)} — ${subject.kind}`,
      `methods are compared for slabs only, and ${quote(elementId)} is a ${subject.kind}`,
    );
  }
  const rulesOf = ([, , , ...byMethod]: Topic): string[][] =>
    methods.map((method, index) => (byMethod[index] ?? []).map((rule) => `${method}/${rule}`));
  const compared = new Set(topics.flatMap(rulesOf).flat());
  // The other elements stay, unchecked, since one that names it may change its results.
  const elements = project.elements.map((element) => ({ ...element, standards: element === subject ? methods : [] }));
  const { findings } = await auditProject(
    { ...project, elements },
    { ...rulebook, rules: rulebook.rules.filter(({ id }) => compared.has(id)) },
  );
  const rows = topics.map((topic): ComparisonRow => {
    const [stage, id, title] = topic;
    const cells = methods.map((method, index) => ({
      method,
      findings: findings.filter(({ rule }) => rulesOf(topic)[index]?.includes(rule)),
    }));
    return { id, stage, title, cells };
  });
  return {
    project: project.name,
    element: subject.id,
    rulesVersion: rulebook.version,
    methods,
    rows: rows.filter(({ cells }) => cells.some((cell) => cell.findings.length > 0)),
  };
}
