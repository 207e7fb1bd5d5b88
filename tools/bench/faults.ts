import { auditProject, loadProject, type Finding, type Rulebook } from '@normcheck/audit';
import { namesForField } from '@normcheck/catalogue';
import { changedDocument, InvalidProjectError, KINDS, listFields, parsePath, valueAt } from '@normcheck/project';
import type { Element, FieldInfo, OpenProject } from '@normcheck/project';
import { demo, seeded } from './towers';

const SOUND = [
  'office-building-corrected',
  'industrial-building',
  'stairs-residential',
  'stairs-boiler-platform',
  'test-series',
];

export const [FAULTY_ELEMENTS, FAULT_SEED] = [204, 1];

export interface Fault extends OpenProject {
  element: Element;
  set: Record<string, unknown>;
  /** Those of the element that the fault brought, warnings included. */
  failures: Finding[];
}

const pick = <T>(items: readonly T[], random: () => number): T => items[Math.floor(random() * items.length)] as T;

function spoiled(path: string, info: FieldInfo, value: unknown, random: () => number): unknown {
  const factor = random() < 0.5 ? 0.4 + 0.45 * random() : 1.2 + 0.8 * random();
  const scaled = (number: number): number =>
    Number.isInteger(number) ? Math.round(number * factor) : Number((number * factor).toFixed(2));
  if (info.type === 'number') return scaled(value as number);
  if (info.type === 'boolean') return !value;
  if (info.type === 'string') return pick(info.choices ? Object.keys(info.choices) : namesForField(path, 'ru'), random);
  return path === 'spans' ? (value as number[]).map(scaled) : undefined;
}

/**
 * Each element of the demo projects in turn, with one or two of its fields changed at random, until something new fails.
 * Any field may change, whether or not a suggestion could change it back.
 */
export async function* faults(count: number, seed: number, rulebook: Rulebook): AsyncGenerator<Fault> {
  const random = seeded(seed);
  const failuresOf = async ({ project }: OpenProject, id: string): Promise<Finding[]> =>
    (await auditProject(project, rulebook)).findings.filter(
      ({ element, status }) => element === id && status === 'fail',
    );
  const opened = (document: unknown): OpenProject => ({ document, project: loadProject({ data: document }, rulebook) });
  const sound = SOUND.map((name) => opened(demo(name))).flatMap((open) =>
    open.project.elements.map((element) => ({ open, element })),
  );
  for (let made = 0; made < count;) {
    const { open, element } = sound[made % sound.length] as (typeof sound)[number];
    const fields = listFields(KINDS[element.kind].info)
      .map(({ path, info }) => ({ info, path: path.replace('[]', '[0]') }))
      .map((field) => ({ ...field, value: valueAt(element, parsePath(field.path)) }))
      .filter(({ value, info }) => value !== undefined && info.type !== 'group');
    const chosen = Array.from({ length: random() < 0.7 ? 1 : 2 }, () => pick(fields, random));
    const entries = chosen.map(({ path, info, value }) => [path, spoiled(path, info, value, random)] as const);
    const set = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    try {
      const faulty = opened(changedDocument(open.document, open.project.elements, [{ element: element.id, set }]));
      const earlier = (await failuresOf(open, element.id)).map(({ rule }) => rule);
      const failures = (await failuresOf(faulty, element.id)).filter(({ rule }) => !earlier.includes(rule));
      if (failures.length === 0) continue;
      made++;
      yield { ...faulty, element, set, failures };
    } catch (error) {
      if (!(error instanceof InvalidProjectError)) throw error;
    }
  }
}
