import { findSteel, steelRows, type SteelProduct } from '@normcheck/catalogue';
import type { Derivation, FactDefinitions, Scope, Work } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { STRENGTHS, type Strength } from '../parts/steel';
import { overrideFacts, type Override } from './overrides';

/** A `steel` group, and what its row of the catalogue depends on, where that is known. */
export interface SteelPart {
  group: string;
  product: Derivation<readonly [SteelProduct, thickness: number] | undefined>;
}

/** In MPa: С460, the strongest steel that the standards cover. It stands in for a grade that the catalogue lacks. */
const STRONGEST: Record<Strength, number> = { yieldStrength: 460, designStrength: 450, ultimateStrength: 600 };

const rowsOf = (scope: Scope, group: string): ReturnType<typeof steelRows> =>
  steelRows((scope.written(`${group}.grade`) as string | undefined) ?? '');

/** By the grade and the thickness; failing that, the most that the grade has in any. */
function listed(work: Work, { group, product }: SteelPart, strength: Strength): number | undefined {
  const [rows, size] = [rowsOf(work.scope, group), work.ifKnown(() => work.get(product))];
  const row = rows[0] && size && findSteel(rows[0].name, ...size);
  return rows.length === 0 ? undefined : (row?.[strength] ?? Math.max(...rows.map((each) => each[strength])));
}

/** Ry lies below the yield strength, and that below the tensile strength. */
const ABOVE = { designStrength: ['yieldStrength', 'ultimateStrength'], yieldStrength: ['ultimateStrength'] } as const;

function inOrder(part: SteelPart): Override[] {
  return Object.entries(ABOVE).map(([strength, higher]) => ({
    field: `${part.group}.${strength}`,
    applies: (scope) =>
      rowsOf(scope, part.group).length > 0 || higher.some((each) => scope.gives(`${part.group}.${each}`)),
    reference: (work) =>
      Math.min(
        ...higher.map(
          (each) =>
            (work.scope.written(`${part.group}.${each}`) as number | undefined) ?? listed(work, part, each) ?? Infinity,
        ),
      ),
  }));
}

const STATED = ['заданная прочность стали', 'stated strength of the steel'] as const;

export function steelOverrides(...parts: SteelPart[]): FactDefinitions<Element> {
  return {
    ...overrideFacts(
      'steelStrength',
      {
        unit: 'MPa',
        flatters: 'higher',
        stated: STATED,
        reference: ['прочность этой марки, а без марки — стали С460', 'that of its grade, or else of S460'],
      },
      parts.flatMap((part) =>
        STRENGTHS.map((strength) => ({
          field: `${part.group}.${strength}`,
          reference: (work: Work) => listed(work, part, strength) ?? STRONGEST[strength],
        })),
      ),
    ),
    ...overrideFacts(
      'steelOrder',
      {
        unit: 'MPa',
        flatters: 'higher',
        stated: STATED,
        reference: ['предел текучести или прочности', 'yield or tensile strength'],
      },
      parts.flatMap(inOrder),
    ),
  };
}

/** For a part whose thickness is a fact. */
export const steelOf = (group: string, thickness: string, productOf: (scope: Scope) => SteelProduct): SteelPart => ({
  group,
  product: (work) => [productOf(work.scope), work.get(thickness)],
});
