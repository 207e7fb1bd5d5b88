import { readFileSync } from 'node:fs';
import { auditProject, loadProject, loadRulebook, plainFinding } from '@normcheck/audit';
import { parsePath } from '@normcheck/project';
import { parse } from 'yaml';

export const rulebook = loadRulebook();

export const readDesign = (name) => parse(readFileSync(`test/faults/designs/${name}.yaml`, 'utf8'));

export const auditOf = (data, options) => auditProject(loadProject({ data }, rulebook), rulebook, options);

/** A copy with other values: `{ 'Б1': { 'connectors.count': 20 } }`. Null blanks a field. */
export function changed(design, changes) {
  const copy = structuredClone(design);
  for (const [id, fields] of Object.entries(changes)) {
    for (const [path, value] of Object.entries(fields)) {
      const keys = parsePath(path);
      const holder = keys.slice(0, -1).reduce(
        (outer, key, index) => (outer[key] ??= typeof keys[index + 1] === 'number' ? [] : {}),
        copy.elements.find((element) => element.id === id),
      );
      holder[keys.at(-1)] = structuredClone(value);
    }
  }
  return copy;
}

/** The finding of a rule for an element, with the two figures that it compares. */
export async function findingIn(design, element, rule) {
  const { findings } = await auditOf(design, { includeNotApplicable: true });
  const found = findings.find((each) => each.element === element && each.rule === rule);
  const plain = found ? plainFinding(found, 'en') : { status: 'not-applicable' };
  const step = (symbol) => plain.steps.findLast((each) => each.symbol === symbol)?.result;
  return { ...plain, step, demand: plain.actual?.value, capacity: plain.limit?.value };
}

export const near = (value, expected, digits = 2.4) => expect(value / expected).toBeCloseTo(1, digits);
