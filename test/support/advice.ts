import { auditProject, loadProject, loadRulebook } from '@normcheck/audit';

export const rulebook = loadRulebook();

export const opened = (document) => ({ document, project: loadProject({ data: document }, rulebook) });

export const FIXED_FIELDS =
  /^(loads|loadFactors|environment|pointLoads|lineLoads|spans|concreting|deflection|frames|use\b)/;

/** Written apart from the product's own editing, as a user would change the file. */
export function applied(document, element, set) {
  const copy = JSON.parse(JSON.stringify(document));
  for (const [path, value] of Object.entries(set)) {
    const steps = path.split(/[.[\]]+/);
    const holder = steps.slice(0, -1).reduce(
      (group, step) => (group[step] ??= {}),
      copy.elements.find(({ id }) => id === element),
    );
    holder[steps.at(-1)] = value;
  }
  return copy;
}

export async function statuses(document) {
  const { findings } = await auditProject(opened({ ...document, checklist: [] }).project, rulebook);
  return new Map(findings.map((finding) => [`${finding.element} ${finding.rule}`, finding]));
}

export const isChecklistItem = (rule) => rulebook.rules.find(({ id }) => id === rule).manual;

/** What is wrong with a suggestion, by a whole audit of the changed file. */
export async function objections(document, before, failure, { element = failure.element, set }) {
  const after = await statuses(applied(document, element, set));
  const harmed = [...after].filter(([key, { level, status, rule }]) =>
    key === `${failure.element} ${failure.rule}`
      ? status !== 'pass'
      : level === 'mandatory' && status !== 'pass' && status !== before.get(key)?.status && !isChecklistItem(rule),
  );
  return [...harmed.map(([key]) => key), ...Object.keys(set).filter((path) => FIXED_FIELDS.test(path))];
}
