import { flagFact, known, type FactDefinitions, type Scope } from '@normcheck/facts';
import {
  inEachLocale,
  KINDS,
  labelAt,
  parsePath,
  remembered,
  text,
  type Element,
  type ElementKind,
  type StandardId,
  type Text,
} from '@normcheck/project';

/** Both rest on the SNiP codes, and share their loads and materials. */
export const SNIP_METHODS: readonly StandardId[] = ['sto-0047', 'niizhb-1987'];

export const isUnder = ({ stated }: Scope, ...standards: readonly StandardId[]): boolean =>
  standards.some((standard) => stated.standards.includes(standard));

const labels = remembered((key): Text => {
  const [kind, path = ''] = key.split(' ') as [ElementKind, string];
  return labelAt(KINDS[kind].info, parsePath(path.replace('[]', '[0]')));
});

export const fieldLabel = (kind: ElementKind, path: string): Text => labels(`${kind} ${path}`);

/** The facts `given.FIELD`, for the fields that an ordinary design leaves out and that are checked where it does not. */
export function givenFacts(kind: ElementKind, ...fields: string[]): FactDefinitions<Element> {
  return Object.fromEntries(
    fields.map((field) => {
      const { ru, en } = inEachLocale(
        (locale) => `${text('задано', 'given')[locale]} «${fieldLabel(kind, field)[locale]}»`,
      );
      // The fact of a list's item starts with the name of the list.
      const name = field.replace(/^(.*\[]\.)?/, '$1given.');
      return [name, flagFact(ru, en.replace(/[«»]/g, '"'), (scope) => known(scope.gives(field)))];
    }),
  );
}
