import { distinctBy } from '../distinct';
import { LIMITS, tooMany } from '../limits';
import { formatPath, InvalidProjectError, MOST_PROBLEMS, type InputProblem } from '../problems';
import type { Source } from '../read/source';
import { group } from '../schema/field';
import { checklistEntry, FORMAT_VERSION, headerFields, type ChecklistAnswer, type Project } from '../schema/project';
import { quote, text } from '../text/localised';
import { withDefaults } from './defaults';
import { parseDefaults, parseElement, type PlacedElement } from './elements';
import { isRecord, type Fields } from './records';
import { referenceProblems, type PlacedAnswer } from './references';
import { respellingsIn } from './respellings';
import { MISSING_FIELD, unknownField, validate, wrongShape } from './validate';

/** What could be read of a project, valid or not. */
export interface Draft {
  elements: readonly PlacedElement[];
  answers: readonly PlacedAnswer[];
}

const header = group('проект', 'project', headerFields);
const TOP_LEVEL = ['formatVersion', ...Object.keys(headerFields), 'defaults', 'checklist', 'elements'];
const NOT_A_PROJECT = text(
  'это не проект: ожидаются поля formatVersion, name, standards и elements',
  'this is not a project: expected the fields formatVersion, name, standards and elements',
);

function versionProblems(version: unknown): InputProblem[] {
  const path = ['formatVersion'];
  if (version === undefined || version === null) return [{ path, ...MISSING_FIELD }];
  if (['number', 'string'].includes(typeof version) && Number(version) === FORMAT_VERSION) return [];
  const message = text(
    `формат ${quote(version)} не поддерживается; эта версия программы читает формат ${FORMAT_VERSION}`,
    `format ${quote(version)} is not supported; this version reads format ${FORMAT_VERSION}`,
  );
  return [{ path, code: 'invalid-value', message }];
}

const LISTS = {
  elements: [text('слишком много элементов', 'elements'), LIMITS.elements],
  checklist: [text('слишком много ответов', 'answers'), LIMITS.checklistAnswers],
} as const;

function itemsOf(data: Fields, key: keyof typeof LISTS, problems: InputProblem[]): unknown[] {
  const [items, [what, most]] = [data[key] ?? [], LISTS[key]];
  // With no position, which would take another reading of the whole file.
  if (Array.isArray(items) && items.length > most)
    throw new InvalidProjectError([{ path: [key], ...tooMany(what, most) }]);
  if (Array.isArray(items)) return items;
  problems.push({ path: [key], ...wrongShape('list', items) });
  return [];
}

function parseChecklist(items: unknown[], problems: InputProblem[]): PlacedAnswer[] {
  return items.flatMap((item, index) => {
    if (problems.length > MOST_PROBLEMS) return [];
    const validated = validate(checklistEntry, item, ['checklist', index]);
    problems.push(...validated.problems);
    if (!validated.value || validated.problems.length > 0) return [];
    return [{ index, answer: withDefaults(checklistEntry.info, {}, validated.value) as unknown as ChecklistAnswer }];
  });
}

function refuse(problems: InputProblem[], { locate }: Source): never {
  // A fault in the defaults is found once for each element that inherits it.
  const distinct = distinctBy(problems, ({ path, message }) => formatPath(path) + message.en);
  const placed = distinct
    .slice(0, MOST_PROBLEMS + 1)
    .map((problem) => ({ ...problem, position: locate?.(problem.path) }));
  throw new InvalidProjectError(placed.sort((a, b) => (a.position?.line ?? 0) - (b.position?.line ?? 0)));
}

/**
 * Validates a project and brings it to fixed units, or throws every problem at once.
 * `moreChecks` adds those that need knowledge this library lacks: the catalogue and the rules.
 */
export function parseProject(source: Source, moreChecks: (draft: Draft) => InputProblem[] = () => []): Project {
  const { data } = source;
  if (!isRecord(data)) refuse([{ path: [], code: 'invalid-value', message: NOT_A_PROJECT }], source);

  const keys = Object.keys(data);
  const head = validate(header, Object.fromEntries(Object.keys(headerFields).map((key) => [key, data[key]])), []);
  const problems = [
    ...versionProblems(data['formatVersion']),
    ...head.problems,
    ...keys
      .filter((key) => !TOP_LEVEL.includes(key))
      .slice(0, MOST_PROBLEMS + 1)
      .map((key) => ({ path: [key], ...unknownField(key, TOP_LEVEL) })),
    ...(keys.includes('elements') ? [] : [{ path: ['elements'], ...MISSING_FIELD }]),
  ];
  const {
    name = '',
    standards = [],
    options = {},
  } = withDefaults(header.info, {}, head.value ?? {}) as Partial<Project>;
  const defaults = parseDefaults(data['defaults'], problems);
  const parsed = itemsOf(data, 'elements', problems).map((item, index) => {
    const element = parseElement(item, index, defaults, standards);
    if (problems.push(...element.problems) > MOST_PROBLEMS) refuse(problems, source);
    return element;
  });
  const answers = parseChecklist(itemsOf(data, 'checklist', problems), problems);
  const elements = parsed.flatMap(({ placed }) => placed ?? []);

  const all = [...problems, ...referenceProblems(parsed, answers), ...moreChecks({ elements, answers })];
  if (all.length > 0) refuse(all, source);
  const read = elements.map(({ element }) => element);
  const respellings = respellingsIn(data, read);
  return {
    name,
    standards,
    options,
    checklist: answers.map(({ answer }) => answer),
    elements: read,
    ...(respellings.length > 0 && { respellings }),
    ...(source.skipped && { skipped: source.skipped }),
  };
}
