import { MOST_PROBLEMS, type Fault, type InputProblem, type Path } from '../problems';
import type { ChecklistAnswer, Element, ElementKind } from '../schema/project';
import { didYouMean } from '../text/designation';
import { quote, text } from '../text/localised';
import type { ParsedElement, PlacedElement } from './elements';

export interface PlacedAnswer {
  answer: ChecklistAnswer;
  index: number;
}

const MOST_HINTS = 100;

function noSuchElement(id: string, candidates: Iterable<string>): Fault {
  const hint = didYouMean(id, candidates);
  return {
    code: 'dangling-reference',
    message: text(`в проекте нет элемента ${quote(id)}${hint.ru}`, `the project has no element ${quote(id)}${hint.en}`),
  };
}

function duplicateIds(elements: readonly ParsedElement[]): InputProblem[] {
  const firstUse = new Map<string, number>();
  return elements.flatMap(({ id }, index): InputProblem[] => {
    if (id === undefined) return [];
    const first = firstUse.get(id) ?? index;
    firstUse.set(id, first);
    if (first === index) return [];
    const message = text(`эта марка уже занята в elements[${first}]`, `this id is already used by elements[${first}]`);
    return [{ code: 'duplicate', path: ['elements', index, 'id'], element: id, message }];
  });
}

export interface Reference {
  field: Path;
  id: string | undefined;
  kind: ElementKind;
}

export function referencesOf(element: Element): Reference[] {
  if (element.kind === 'composite-slab')
    return [{ field: ['deck', 'testSeries'], id: element.deck?.testSeries, kind: 'slab-test' }];
  if (element.kind === 'diaphragm') return [{ field: ['roofDeck'], id: element.roofDeck, kind: 'roof-deck' }];
  if (element.kind === 'stair-flight')
    return [
      { field: ['upperLanding'], id: element.upperLanding, kind: 'stair-landing' },
      { field: ['lowerLanding'], id: element.lowerLanding, kind: 'stair-landing' },
      { field: ['platform'], id: element.platform, kind: 'steel-platform' },
    ];
  if (element.kind !== 'composite-beam') return [];
  return [
    { field: ['slab'], id: element.slab, kind: 'composite-slab' },
    { field: ['connectors', 'testSeries'], id: element.connectors?.testSeries, kind: 'push-test' },
    ...(element.carries ?? []).map(({ beam }, index): Reference => ({
      field: ['carries', index, 'beam'],
      id: beam,
      kind: 'composite-beam',
    })),
  ];
}

/** `kinds` has every id of the project, with no kind for an element that could not be read. */
export function danglingReferences(
  elements: readonly PlacedElement[],
  kinds: ReadonlyMap<string | undefined, ElementKind | undefined>,
): InputProblem[] {
  function* idsOf(kind: ElementKind): Generator<string> {
    for (const [id, its] of kinds) if (id !== undefined && its === kind) yield id;
  }
  let dangling = 0;
  const faultOf = ({ id, kind }: Reference): Fault | undefined => {
    if (id === undefined || dangling > MOST_PROBLEMS) return undefined;
    if (!kinds.has(id)) return noSuchElement(id, ++dangling > MOST_HINTS ? [] : idsOf(kind));
    const found = kinds.get(id);
    if (found === undefined || found === kind) return undefined;
    const wanted = kind === 'composite-slab' ? text('плита', 'slab') : text(kind, kind);
    return {
      code: 'dangling-reference',
      message: text(`${quote(id)} — не ${wanted.ru}, а ${found}`, `${quote(id)} is a ${found}, not a ${wanted.en}`),
    };
  };
  return elements.flatMap((placed) =>
    referencesOf(placed.element).flatMap((reference): InputProblem[] => {
      const fault = faultOf(reference);
      return fault ? [{ ...placed.placeOf(reference.field), ...fault }] : [];
    }),
  );
}

function checklistReferences(answers: readonly PlacedAnswer[], elements: readonly ParsedElement[]): InputProblem[] {
  const ids = new Set(elements.flatMap(({ id }) => id ?? []));
  const firstAnswer = new Map<string, number>();
  return answers.flatMap(({ answer: { rule, element }, index }): InputProblem[] => {
    if (element !== undefined && !ids.has(element)) {
      return [{ path: ['checklist', index, 'element'], ...noSuchElement(element, index > MOST_HINTS ? [] : ids) }];
    }
    const question = JSON.stringify([rule, element]);
    const first = firstAnswer.get(question) ?? index;
    firstAnswer.set(question, first);
    if (first === index) return [];
    const message = text(`ответ уже дан в checklist[${first}]`, `already answered by checklist[${first}]`);
    return [{ code: 'duplicate', path: ['checklist', index], message }];
  });
}

export function referenceProblems(
  elements: readonly ParsedElement[],
  answers: readonly PlacedAnswer[],
): InputProblem[] {
  const kinds = new Map(elements.map(({ id, placed }) => [id, placed?.element.kind]));
  const read = elements.flatMap(({ placed }) => placed ?? []);
  return [...duplicateIds(elements), ...danglingReferences(read, kinds), ...checklistReferences(answers, elements)];
}
