import { flagFact, known, type Compute, type FactDefinitions } from '@normcheck/facts';
import {
  fieldAt,
  inEachLocale,
  KINDS,
  parsePath,
  valueAt,
  valueText,
  type Element,
  type StandardId,
} from '@normcheck/project';
import { fieldLabel, isUnder } from './statements';

export const ADVERSE_FACT = 'inputs.adverseUnread';

/** A field that can make a design worse, and so must not be passed over. */
export interface Adverse<E extends Element> {
  /** The values that do; a list's items are named `list[].field`. */
  isWorse: (value: never, element: E) => boolean;
  /** It counts as passed over without one of these standards, even if a check borrowed from them reads it. */
  usedBy?: readonly StandardId[];
}

type Test = Pick<Adverse<Element>, 'isWorse'>;

export const ALWAYS: Test = { isWorse: () => true };
export const above = (usual: number): Test => ({ isWorse: (value: number) => value > usual });
export const below = (usual: number): Test => ({ isWorse: (value: number) => value < usual });
export const oneOf = (...values: unknown[]): Test => ({ isWorse: (value) => values.includes(value) });
export const otherThan = (...values: unknown[]): Test => ({ isWorse: (value) => !values.includes(value) });

/** Whether the element gives such a value and no finding of its own reads it. The detail names them all. */
export function adverseFacts<E extends Element>(fields: Readonly<Record<string, Adverse<E>>>): FactDefinitions<E> {
  const elsewhere = Object.keys(fields).filter((path) => fields[path]?.usedBy);
  const compute: Compute<E> = (scope) => {
    const { stated, building } = scope;
    const foreign = elsewhere.filter((path) => scope.gives(path) && !isUnder(scope, ...(fields[path]?.usedBy ?? [])));
    const valueOf = (path: string): never => valueAt(stated, parsePath(path)) as never;
    const passedOver = [...new Set([...(building.unreadOf?.(stated) ?? []), ...foreign])].filter((path) =>
      fields[path.replace(/\[\d+]/, '[]')]?.isWorse(valueOf(path), stated),
    );
    if (passedOver.length === 0) return known(false);
    const detail = inEachLocale((locale) =>
      passedOver
        .map((path) => {
          const info = fieldAt(KINDS[stated.kind].info, parsePath(path));
          return `${fieldLabel(stated.kind, path)[locale]}: ${info ? valueText(info, valueOf(path), locale) : path}`;
        })
        .join('; '),
    );
    return { ...known(true), detail };
  };
  return {
    [ADVERSE_FACT]: flagFact(
      'есть неблагоприятные данные, не учтённые расчётом',
      'an unfavourable input is read by no check',
      compute,
    ),
  };
}
