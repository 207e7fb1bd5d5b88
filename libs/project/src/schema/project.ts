import { LIMITS } from '../limits';
import { text, type Text } from '../text/localised';
import { compositeBeam } from './composite-beam';
import { compositeSlab } from './composite-slab';
import { diaphragm } from './diaphragm';
import { choice, group, list, name, prose, required, type ValueOf } from './field';
import { roofDeck } from './roof-deck';
import { stairFlight, stairLanding, steelPlatform } from './stairs';
import { standards, type StandardId } from './standards';
import { pushTest, slabTest } from './test-series';

export const FORMAT_VERSION = 1;

/** The design fields of each element kind: the one definition that everything else derives from. */
export const KINDS = {
  'composite-slab': compositeSlab,
  'composite-beam': compositeBeam,
  'roof-deck': roofDeck,
  diaphragm,
  'stair-flight': stairFlight,
  'stair-landing': stairLanding,
  'steel-platform': steelPlatform,
  'push-test': pushTest,
  'slab-test': slabTest,
};
export type ElementKind = keyof typeof KINDS;
export const ELEMENT_KINDS = Object.keys(KINDS) as ElementKind[];

export function byKind<T>(make: (kind: ElementKind) => T): Record<ElementKind, T> {
  return Object.fromEntries(ELEMENT_KINDS.map((kind) => [kind, make(kind)])) as Record<ElementKind, T>;
}

export const elementId = required(name('марка элемента', 'element id'));
export const elementKind = required(
  choice(
    byKind<Text>((kind) => KINDS[kind].info.label),
    'вид элемента',
    'element kind',
  ),
);

export const checklistEntry = group('ответ по чек-листу', 'checklist answer', {
  rule: required(name('правило', 'rule id')),
  element: name('элемент; если не задан, то все', 'element id; every element if left out'),
  answer: required(
    choice({ pass: text('выполнено', 'met'), fail: text('не выполнено', 'not met') }, 'ответ', 'answer'),
  ),
  by: required(name('кто ответил', 'who answered')),
  comment: prose('комментарий', 'comment'),
});

export const headerFields = {
  $schema: prose('адрес JSON Schema для редактора', 'where an editor finds the JSON Schema'),
  name: required(name('название проекта', 'project name')),
  standards: required(standards),
  options: group('параметры расчёта', 'calculation options', {
    'sto-0047.effectiveWidth': choice(
      { spacing: text('по шагу балок', 'from the beam spacing'), span: text('по пролёту', 'from the span') },
      'расчётная ширина плиты по СТО 0047',
      'effective slab width by STO 0047',
    ),
  }),
};

export const checklist = list(checklistEntry, 'ответы по чек-листу', 'checklist answers', 0, LIMITS.checklistAnswers);

export type ElementOf<Kind extends ElementKind> = ValueOf<(typeof KINDS)[Kind]> & {
  readonly id: string;
  readonly kind: Kind;
  /** The element's own list, else the project's. */
  readonly standards: readonly StandardId[];
};
export type Element = { [Kind in ElementKind]: ElementOf<Kind> }[ElementKind];

export interface ChecklistAnswer {
  rule: string;
  element?: string;
  answer: 'pass' | 'fail';
  by: string;
  comment?: string;
}

/** A valid project: in fixed units, with the defaults merged into its elements. */
export interface Project {
  name: string;
  standards: readonly StandardId[];
  options: ValueOf<typeof headerFields.options>;
  checklist: readonly ChecklistAnswer[];
  elements: readonly Element[];
  /** What its file holds besides, if anything. */
  skipped?: Text;
  /** The names of products that were read as shorter ones, if any. */
  respellings?: readonly (readonly [written: string, read: string])[];
}
