import type { Fact, FactDefinitions, FactTable, FieldFault, Scope, Vocabulary } from '@normcheck/facts';
import type { Element, ElementKind, StandardId, Text } from '@normcheck/project';
import type { Drawing } from './drawing';

/** How the findings of an element depend on other elements, beyond taking values from those that its fields name. */
export interface LinkRules<E extends Element> {
  /** It loads the elements that it names, so that they depend on it. */
  loadsWhatItNames?: boolean;
  /** The names by which a rule's `restsOn` reaches the elements that it depends on. */
  reaches?: Readonly<Record<string, ElementKind>>;
  /** Elements with the same key are compared with each other. */
  comparedAs?(element: E): string | undefined;
  /** All that is compared, so that a few elements with the same key can stand for the rest. */
  sampledBy?(element: E): string;
  /** The facts that look at the whole project. Elements share their findings only where these agree. */
  surveyedFacts?: readonly string[];
  /** It never shares the findings of an element like it. */
  isUnique?: boolean;
  /** The messages of the elements that name it quote its id. */
  isQuoted?: boolean;
}

/** A way of failing. Every rule needs one, and every mode a rule under each standard of the kind. */
export interface FailureMode {
  mode: string;
  /** Ids of rules, in which a final `*` stands for any text. */
  rules?: readonly string[];
}

export const STAGES = ['construction', 'service'] as const;
export type Stage = (typeof STAGES)[number];

/** One check: its stage, id and title, and then the rules of each method in turn. */
export type Topic = readonly [Stage, string, Text, ...string[][]];

/** The checks that `compare` sets side by side. */
export interface MethodTable {
  methods: readonly StandardId[];
  topics: readonly Topic[];
}

/** All that the rest of the program knows of one kind of element. Its fields are in `@normcheck/project`. */
export interface Definition<E extends Element = Element> extends Vocabulary {
  /** The input errors that need the catalogue, or more than one field. */
  inputFaults(scope: Scope<E>): FieldFault[];
  links?: LinkRules<E>;
  failureModes: readonly FailureMode[];
  drawing?: Drawing;
  comparison?: MethodTable;
}

/** A kind's facts with those of `soundness`, which the elements that name it do not see. */
export const withSoundness = <E extends Element>(facts: FactTable, more: FactDefinitions<E>): FactTable =>
  new Map([...facts, ...(Object.entries(more) as [string, Fact][])]);
