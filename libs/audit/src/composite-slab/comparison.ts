import { quote, text, UsageError, type Project, type StandardId, type Text } from '@normcheck/project';
import { auditProject } from '../audit-project';
import { elementNamed } from '../element-named';
import type { Finding } from '../findings/finding';
import type { Rulebook } from '../rulebook';

/** In the order of Table Б.4. */
export const SLAB_METHODS = ['sto-035', 'niizhb-1987', 'sto-0047'] as const satisfies StandardId[];
export type SlabMethod = (typeof SLAB_METHODS)[number];

export const STAGES = ['construction', 'service'] as const;
export type Stage = (typeof STAGES)[number];

/** A stage, an id, a title, and then the rules of each method in turn. */
type Topic = readonly [Stage, string, Text, string[], string[], string[]];

const TOPICS: readonly Topic[] = [
  [
    'construction',
    'deck-bending',
    text('Прочность на изгиб', 'Bending'),
    ['10.5/deck-bending'],
    ['deck/stress'],
    ['7.1.2.2/deck-span-stress', '7.1.2.2/deck-support-stress'],
  ],
  [
    'construction',
    'deck-shear',
    text('Стенки на опорах', 'Webs at the supports'),
    ['10.5/deck-shear'],
    ['deck/shear'],
    ['7.1.2.4/web-crippling'],
  ],
  [
    'construction',
    'deck-deflection',
    text('Прогиб', 'Deflection'),
    ['10.6/deck-deflection'],
    ['deck/deflection'],
    ['7.1.2.3/deck-deflection'],
  ],
  ['service', 'sagging', text('Изгиб в пролёте', 'Sagging'), ['10.7.2/sagging'], ['slab/bending'], ['7.2.1.2/bending']],
  [
    'service',
    'hogging',
    text('Изгиб над опорой', 'Hogging'),
    ['10.7.2/hogging'],
    ['slab/hogging'],
    ['7.2.1.3/hogging'],
  ],
  [
    'service',
    'vertical-shear',
    text('Поперечная сила', 'Vertical shear'),
    ['10.7.6/vertical-shear'],
    ['slab/shear'],
    ['7.2.1.4/shear', '7.2.1.4/strut'],
  ],
  [
    'service',
    'longitudinal-shear',
    text('Сдвиг, анкеровка', 'Bond, anchorage'),
    ['10.7.3/longitudinal-shear', '10.7.3/partial-connection'],
    ['slab/anchorage'],
    ['7.2.2.1/anchorage'],
  ],
  ['service', 'rib-crushing', text('Смятие рёбер', 'Rib crushing'), [], [], ['7.2.2.8/rib-crushing']],
  ['service', 'punching', text('Продавливание', 'Punching'), ['10.7.8/punching'], [], []],
  ['service', 'cracks', text('Трещины', 'Cracks'), ['10.8.1/crack-width'], [], ['7.2.4/crack-width']],
  [
    'service',
    'deflection',
    text('Прогиб', 'Deflection'),
    ['10.8.2/deflection'],
    ['slab/deflection'],
    ['7.2.3.1/deflection'],
  ],
];

export interface ComparisonRow {
  id: string;
  stage: Stage;
  title: Text;
  /** One for each of `SLAB_METHODS`, with no findings where the method has no such check. */
  cells: { method: SlabMethod; findings: Finding[] }[];
}

/** The calculations only: it says nothing of the detailing rules, and so has no verdict. */
export interface Comparison {
  project: string;
  element: string;
  rulesVersion: string;
  methods: readonly SlabMethod[];
  rows: ComparisonRow[];
}

/** One slab by all three methods, whichever standards its project names. */
export async function compareMethods(project: Project, elementId: string, rulebook: Rulebook): Promise<Comparison> {
  const slab = elementNamed(project, elementId);
  if (slab.kind !== 'composite-slab') {
    throw new UsageError(
      `методы сравниваются только для плит, а ${quote(elementId)} — ${slab.kind}`,
      `methods are compared for slabs only, and ${quote(elementId)} is a ${slab.kind}`,
    );
  }
  const rulesOf = ([, , , ...byMethod]: Topic): string[][] =>
    SLAB_METHODS.map((method, index) => (byMethod[index] ?? []).map((rule) => `${method}/${rule}`));
  const compared = new Set(TOPICS.flatMap(rulesOf).flat());
  // The other elements stay, unchecked, since a beam that names the slab changes its anchorage.
  const elements = project.elements.map((element) => ({ ...element, standards: element === slab ? SLAB_METHODS : [] }));
  const { findings } = await auditProject(
    { ...project, elements },
    { ...rulebook, rules: rulebook.rules.filter(({ id }) => compared.has(id)) },
  );
  const rows = TOPICS.map((topic): ComparisonRow => {
    const [stage, id, title] = topic;
    const cells = SLAB_METHODS.map((method, index) => ({
      method,
      findings: findings.filter(({ rule }) => rulesOf(topic)[index]?.includes(rule)),
    }));
    return { id, stage, title, cells };
  });
  return {
    project: project.name,
    element: slab.id,
    rulesVersion: rulebook.version,
    methods: SLAB_METHODS,
    rows: rows.filter(({ cells }) => cells.some((cell) => cell.findings.length > 0)),
  };
}
