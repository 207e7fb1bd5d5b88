import type { Rule } from '@normcheck/rules';
import type { Finding, FindingCore } from './finding';

/** Evaluates one rule for an element again, this time with the working. */
export type Explain = (element: string) => Finding;

export interface Evaluated {
  rule: Rule;
  core: FindingCore;
  message: Finding['message'] | undefined;
}

const EXPLAIN = Symbol('explain');
const TEXTS = Symbol('texts');

/** Kept once they are written. They name no element, so the elements of one design share them. */
type Texts = Partial<Pick<Finding, 'message' | 'errata'>>;

/** A finding whose message and working are written only when they are read: they are most of its cost and its size. */
export type DeferredFinding = Finding & { [EXPLAIN]: Explain; [TEXTS]: Texts | undefined };

function textOf<Key extends keyof Texts>(finding: DeferredFinding, key: Key): Finding[Key] | Texts[Key] {
  const texts = (finding[TEXTS] ??= {});
  if (texts[key]) return texts[key];
  ({ message: texts.message, errata: texts.errata } = finding[EXPLAIN](finding.element));
  return texts[key];
}

const onRequest = (read: (finding: DeferredFinding) => unknown): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: DeferredFinding): unknown {
    return read(this);
  },
});

// Own properties, so that a finding can be spread and serialised like any other object.
const MESSAGE = onRequest((finding) => textOf(finding, 'message'));
const ERRATA = onRequest((finding) => textOf(finding, 'errata'));
const NOTES = onRequest((finding) => finding[EXPLAIN](finding.element).notes);
const STEPS = onRequest((finding) => finding[EXPLAIN](finding.element).steps);

function deferred(
  core: FindingCore,
  element: string,
  missing: Finding['missing'],
  explain: Explain,
  texts: Texts | undefined,
): DeferredFinding {
  const { rule, standard, clause, level, title, status, fact, actual, limit, utilisation, compared } = core;
  const finding = {
    element,
    rule,
    standard,
    clause,
    level,
    title,
    status,
    fact,
    actual,
    limit,
    utilisation,
    compared,
    missing,
  } as DeferredFinding;
  finding[EXPLAIN] = explain;
  finding[TEXTS] = texts;
  Object.defineProperty(finding, 'message', MESSAGE);
  Object.defineProperty(finding, 'errata', ERRATA);
  Object.defineProperty(finding, 'notes', NOTES);
  return Object.defineProperty(finding, 'steps', STEPS);
}

export function deferredFinding({ core, message }: Evaluated, element: string, explain: Explain): DeferredFinding {
  return deferred(core, element, core.missing, explain, message && { message });
}

/** The same finding for another element of the design. */
export function repeatedFinding(first: DeferredFinding, element: string, missing: Finding['missing']): DeferredFinding {
  return deferred(first, element, missing, first[EXPLAIN], (first[TEXTS] ??= {}));
}
