import type { Fault, InputProblem } from '../problems';
import type { ChecklistAnswer } from '../schema/project';
import { didYouMean } from '../text/designation';
import { quote, text } from '../text/localised';
import type { ParsedElement } from './elements';

export interface PlacedAnswer {
  answer: ChecklistAnswer;
  index: number;
}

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

function slabReferences(elements: readonly ParsedElement[]): InputProblem[] {
  const kinds = new Map(elements.map(({ id, placed }) => [id, placed?.element.kind]));
  const slabs = [...kinds].flatMap(([id, kind]) => (id !== undefined && kind === 'composite-slab' ? [id] : []));
  return elements.flatMap(({ placed }): InputProblem[] => {
    if (placed?.element.kind !== 'composite-beam' || placed.element.slab === undefined) return [];
    const { slab } = placed.element;
    if (!kinds.has(slab)) return [{ ...placed.placeOf(['slab']), ...noSuchElement(slab, slabs) }];
    const kind = kinds.get(slab);
    if (kind === undefined || kind === 'composite-slab') return [];
    const message = text(`${quote(slab)} — не плита, а ${kind}`, `${quote(slab)} is a ${kind}, not a slab`);
    return [{ ...placed.placeOf(['slab']), code: 'dangling-reference', message }];
  });
}

function checklistReferences(answers: readonly PlacedAnswer[], elements: readonly ParsedElement[]): InputProblem[] {
  const ids = new Set(elements.flatMap(({ id }) => id ?? []));
  const firstAnswer = new Map<string, number>();
  return answers.flatMap(({ answer: { rule, element }, index }): InputProblem[] => {
    if (element !== undefined && !ids.has(element)) {
      return [{ path: ['checklist', index, 'element'], ...noSuchElement(element, ids) }];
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
  return [...duplicateIds(elements), ...slabReferences(elements), ...checklistReferences(answers, elements)];
}
