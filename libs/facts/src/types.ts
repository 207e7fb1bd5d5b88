import type { Step } from '@normcheck/calc';
import type { Element, ElementKind, ElementOf, Project, Text } from '@normcheck/project';
import type { Facts, FactSpec, Reading } from '@normcheck/rules';

/** One line of a calculation, with what it computes. */
export interface TitledStep extends Step {
  title?: Text;
}

/** What a reviewer needs in order to check a value by hand. */
export interface Working {
  steps?: readonly TitledStep[];
  /** Assumptions and cautions. */
  notes?: readonly Text[];
  errata?: readonly string[];
}

/** The value of a fact, or why it is unknown. */
export type FactReading = Reading &
  Working & {
    /** What a breach of this fact, or a question about it, should spell out. */
    detail?: Text;
    /** Where several cases were calculated: the working of the worst, which is what proves a pass. */
    whenPassed?: Working;
  };

/** Gives a fact's value for one element. */
export type Compute<E extends Element = Element> = (scope: Scope<E>) => FactReading;

/** What a rule and a message need to know of a fact. */
export interface FactDescription extends FactSpec {
  short?: Text;
  /** Written before the number in place of the unit, as the B of a concrete class. */
  prefix?: string;
}

/** A named value that a rule may compare: a field of the element, or something calculated. */
export interface Fact<E extends Element = Element> extends FactDescription {
  compute: Compute<E>;
}

/** A bare function gives an input field a better value than the file alone, from the catalogue for instance. */
export type FactDefinitions<E extends Element> = Record<string, Fact<E> | Compute<E>>;

/** Facts by their names. */
export type FactTable = ReadonlyMap<string, Fact>;

/** What each symbol of a step stands for. */
export type Glossary = ReadonlyMap<string, Text>;

/** All that this library needs to know of a kind of element. */
export interface Vocabulary {
  facts: FactTable;
  glossary: Glossary;
}

/** One element and its facts, each computed when first asked for. */
export interface Scope<E extends Element = Element> extends Facts, Readonly<Vocabulary> {
  /** The element. What is read from it counts as used. */
  readonly element: E;
  /** The same, but what is read from it is not recorded. */
  readonly stated: E;
  readonly building: Building;
  /** Which item of a list the facts named `list[].fact` are about. */
  readonly item?: number;
  /** Where `Work` keeps its results. */
  readonly memory: { work?: unknown };
  read(name: string): FactReading;
  /** The value of a numeric fact, where it is known. */
  number(name: string): number | undefined;
  /** A field exactly as the project gives it, or as missing. */
  input(field: string): FactReading;
  written(field: string): unknown;
  /** Whether the project gives a field. Asking this does not count as reading it. */
  gives(field: string): boolean;
  /** A scope for each item of a list. */
  items(list: string): Scope<E>[];
  /** Drops all that was computed. */
  forget(): void;
}

export interface BuildingOptions {
  options?: Project['options'];
  /** Runs the computation of each fact; `withoutSteps` makes it leave out all working. */
  computing?: <T>(compute: () => T) => T;
  /** Where each element stands in its file, if these are only some of them. */
  places?: readonly number[];
  /** The given fields that an element's findings did not read. Reads are recorded only where this is given. */
  unreadOf?: (element: Element) => readonly string[];
}

/** All the elements of a project, for the facts that look beyond one of them. */
export interface Building
  extends Pick<BuildingOptions, 'unreadOf'>, Required<Pick<BuildingOptions, 'options' | 'computing'>> {
  readonly scopes: readonly Scope[];
  find(id: string | undefined, kind: ElementKind): Scope | undefined;
  scopeOf(element: Element): Scope;
  ofKind<Kind extends ElementKind>(kind: Kind): Scope<Element & ElementOf<Kind>>[];
  /** Where an element stands in its file. */
  indexOf(scope: Scope): number;
  at(index: number): Scope | undefined;
  /** Runs a survey of the whole building once, however many elements ask for it. */
  survey<T>(take: (building: Building) => T): T;
  /** A scope says when it first computes something. */
  remember(scope: Scope): void;
  /** All that is computed for an element is far larger than its findings. Call it between elements, never during one. */
  forgetOldest(): void;
}
