import { auditProject, loadProject, loadRulebook, plainFinding } from '@normcheck/audit';
import { valueAt } from '@normcheck/project';
import fc from 'fast-check';
import { projectOf } from './projects';

const rulebook = loadRulebook();
const STANDARDS = ['sto-0047', 'sto-035', 'niizhb-1987', 'sto-0043', 'stairs'];

export const rulesLike = (pattern) => rulebook.rules.filter(({ id }) => pattern.test(id));

export const load = (elements, rest) =>
  loadProject({ data: JSON.parse(JSON.stringify(projectOf(elements, { standards: STANDARDS, ...rest }))) }, rulebook);

/** The findings of some rules for the last of the elements. */
export async function findingsOf(rules, elements, rest) {
  const { findings } = await auditProject(load(elements, rest), { ...rulebook, rules }, { includeNotApplicable: true });
  return findings.filter(({ element }) => element === elements.at(-1).id);
}

export async function findingOf(rule, elements, rest) {
  const [found] = await findingsOf(
    rulebook.rules.filter(({ id }) => id === rule),
    elements,
    rest,
  );
  const plain = plainFinding(found, 'en');
  const step = (symbol) => plain.steps.findLast((each) => each.symbol === symbol)?.result;
  return { ...plain, step, demand: plain.actual?.value, capacity: plain.limit?.value, said: plain.notes.join(' ') };
}

export function expectConsistent({ rule, status, utilisation, message, steps }) {
  expect([rule, status, message.en]).not.toContain('error');
  if (utilisation !== undefined) expect([rule, utilisation > 1]).toEqual([rule, status === 'fail']);
  expect(`${message.ru} ${message.en}`).not.toMatch(/undefined|NaN|Infinity|\?/);
  expect(
    steps.filter(
      ({ result, title, substitution }) => !Number.isFinite(result) || !title || /NaN|Infinity/.test(substitution),
    ),
  ).toEqual([]);
}

/** Audits elements before and after a change, and lists the last one's findings for which `isWrong` holds. */
export async function wrongAfter(rules, elements, change, isWrong) {
  const changed = structuredClone(elements);
  change(changed.at(-1), changed);
  const [before, after] = [await findingsOf(rules, elements), await findingsOf(rules, changed)];
  return before.flatMap((old, index) =>
    isWrong(old, after[index])
      ? [`${old.rule}: ${old.status} ${old.utilisation} → ${after[index].status} ${after[index].utilisation}`]
      : [],
  );
}

export const statusImproves = (old, now) =>
  (old.status !== 'pass' && old.status !== 'not-applicable' && now.status === 'pass') ||
  (old.status === 'fail' && now.status !== 'fail');

const leavesOf = (value, path = []) =>
  typeof value === 'object' && !value.every?.(Number.isFinite)
    ? Object.entries(value).flatMap(([key, inner]) => (inner === undefined ? [] : leavesOf(inner, [...path, key])))
    : [path];

/** No finding may pass anew when a few inputs are blanked. `notUnknown` names the fields whose blank has a meaning. */
export function removalProperty(rules, projects, notUnknown) {
  const withRemovals = projects.chain((elements) =>
    fc.tuple(
      fc.constant(elements),
      fc.subarray(
        leavesOf(elements).filter((path) => !notUnknown.test(path.at(-1))),
        { minLength: 1, maxLength: 4 },
      ),
    ),
  );
  return fc.asyncProperty(withRemovals, async ([elements, paths]) => {
    const remove = (_last, all) => paths.forEach((path) => (valueAt(all, path.slice(0, -1))[path.at(-1)] = null));
    const passesAnew = (old, now) => now.status === 'error' || (now.status === 'pass' && old.status !== 'pass');
    expect(await wrongAfter(rules, elements, remove, passesAnew)).toEqual([]);
  });
}
