import { didYouMean, fieldAt, KINDS, parsePath, quote, text, type Path } from '@normcheck/project';
import type { Vocabulary } from '../facts';
import type { Condition, Example, Rule, RuleSet } from '../rule';
import { parseCondition } from './conditions';
import type { Report } from './errors';
import { parseShape, ruleShape } from './shapes';
import { checkComparison, specOf, valueProblem, type Names } from './types';

function namesFor(
  kind: string,
  each: string | undefined,
  vocabulary: Vocabulary,
  tables: RuleSet['tables'],
  report: Report,
): Names[] {
  const facts = Object.hasOwn(vocabulary, kind) ? vocabulary[kind] : undefined;
  if (!facts) {
    const hint = didYouMean(kind, Object.keys(vocabulary));
    report(
      ['element'],
      text(`неизвестный вид элемента ${quote(kind)}${hint.ru}`, `unknown element kind ${quote(kind)}${hint.en}`),
    );
    return [];
  }
  if (each !== undefined && ![...facts.keys()].some((name) => name.startsWith(`${each}[].`))) {
    report(['each'], text(`у ${kind} нет списка ${quote(each)}`, `${kind} has no list ${quote(each)}`));
  }
  return [{ kind, facts, tables, each }];
}

function checkExampleFacts(facts: Example['facts'], names: Names, at: Path, report: Report): void {
  for (const [fact, value] of Object.entries(facts)) {
    const spec = specOf(fact, names, at, report);
    const problem = spec && value !== null && valueProblem(value, fact, spec);
    if (problem) report(at, problem);
  }
}

/** A field of the kind, or of an element that its facts reach under a name, as in `slab.spans`. */
function isFieldOf(kind: string, field: string, facts: readonly string[]): boolean {
  const [path, kinds] = [parsePath(field), Object.entries(KINDS)];
  const isReached = facts.some((name) => name.startsWith(`${path[0]}.`));
  return (
    path.length > 0 &&
    kinds.some(
      ([each, { info }]) =>
        (each === kind && fieldAt(info, path)) || (isReached && each !== kind && fieldAt(info, path.slice(1))),
    )
  );
}

export function parseRule(
  input: unknown,
  vocabulary: Vocabulary,
  { tables, errata }: Pick<RuleSet, 'tables' | 'errata'>,
  report: Report,
): Rule | undefined {
  const written = parseShape(ruleShape, input, [], report);
  if (!written) return undefined;
  const { element, given, examples, when, require, otherwise, ...rest } = written;
  const elements = [element].flat();
  const kinds = elements.flatMap((kind) => namesFor(kind, written.each, vocabulary, tables, report));

  if ((require === undefined) === (written.manual === undefined)) {
    report([], text('нужно ровно одно из полей require и manual', 'a rule needs exactly one of require and manual'));
  }
  if (otherwise && require === undefined) {
    report(['otherwise'], text('otherwise задают только вместе с require', 'otherwise goes only with require'));
  }
  if (written.restsOn && written.manual === undefined && !otherwise) {
    report(
      ['restsOn'],
      text('restsOn задают только с manual или otherwise', 'restsOn goes only with manual or otherwise'),
    );
  }
  if (written.restsOn?.length === 0 && !otherwise) {
    report(['restsOn'], text('назовите хотя бы одно поле', 'name at least one field'));
  }
  for (const field of written.restsOn ?? []) {
    const facts = kinds.flatMap((kind) => [...kind.facts.keys()]);
    if (
      !facts.some((name) => `${name}.`.startsWith(`${field}.`)) &&
      !elements.some((kind) => isFieldOf(kind, field, facts))
    )
      report(['restsOn'], text(`неизвестное поле ${quote(field)}`, `unknown field ${quote(field)}`));
  }
  for (const id of written.errata.filter((each) => !errata.has(each))) {
    report(['errata'], text(`неизвестная поправка ${quote(id)}`, `unknown erratum ${quote(id)}`));
  }
  for (const names of kinds.slice(0, 1)) {
    checkExampleFacts(given, names, ['given'], report);
    examples.forEach(({ facts }, index) => checkExampleFacts(facts, names, ['examples', index], report));
  }

  const condition = (value: unknown, ...field: Path): Condition | undefined =>
    value === undefined
      ? undefined
      : parseCondition(value, field, {
          report,
          check: (comparison, at) => kinds.forEach((names) => checkComparison(comparison, names, at, report)),
        });
  const [standard = '', ...segments] = written.id.split('/');
  return {
    ...rest,
    standard,
    clause: segments.slice(0, -1).join('/'),
    elements,
    when: condition(when, 'when'),
    require: condition(require, 'require'),
    otherwise: otherwise && { ...otherwise, when: condition(otherwise.when, 'otherwise', 'when') },
    examples: examples.map(({ facts, status }) => ({ facts: { ...given, ...facts }, status })),
  };
}
