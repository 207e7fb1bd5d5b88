import { given, minus, step, type Term } from '@normcheck/calc';
import type { ElementOf } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import type { Scope } from '../facts/scope';
import type { Derivation, Work } from '../facts/work';

export type Diaphragm = ElementOf<'diaphragm'>;

export const diaphragmOf = ({ scope }: Work): Diaphragm => scope.element as Diaphragm;

/** A derivation of the roof deck that the diaphragm names. */
export function ofRoof<T>(derivation: Derivation<T>): Derivation<T> {
  return (work) => work.inElement(diaphragmOf(work).roofDeck, 'roof-deck', derivation, missing('roofDeck'));
}

export const isTransverse: Derivation<boolean> = (work) => work.read<string>('direction') === 'transverse';

export const buildingSpans: Derivation<readonly number[]> = (work) =>
  diaphragmOf(work).building?.spans ?? work.stop(missing('building.spans'));

export type Opening = Record<'length' | 'width' | 'position' | 'offset', number>;

export function openingSize(work: Work, item: Scope, field: keyof Opening): number {
  return work.take(item.read(`openings[].${field}`)) as number;
}

/** 8.4.4, in mm. */
const LARGEST_HARMLESS_OPENING = 1000;

export const largeOpenings: Derivation<(Record<'length' | 'width', number> & { item: Scope })[]> = (work) =>
  work
    .all(
      work.scope.items('openings').map((item) => () => ({
        item,
        ...work.need({
          length: () => openingSize(work, item, 'length'),
          width: () => openingSize(work, item, 'width'),
        }),
      })),
    )
    .filter(({ length, width }) => Math.max(length, width) > LARGEST_HARMLESS_OPENING);

/** What carries the shear beside the large openings, at the section where they take most. */
export const netWidth: Derivation<Term> = (work) => {
  const { width, openings } = work.need({ width: 'width', openings: largeOpenings });
  if (openings.length === 0) return given('B', width);
  const placed = openings.map((each) => ({
    ...each,
    start: openings.length > 1 ? openingSize(work, each.item, 'position') : 0,
  }));
  const cutAt = (x: number): number =>
    placed.reduce((sum, { start, length, width: cut }) => sum + (start <= x && x < start + length ? cut : 0), 0);
  // A millimetre is left, so that a diaphragm cut in two fails with a finite force.
  const cut = Math.min(width - 1, Math.max(...placed.map(({ start }) => cutAt(start))));
  return step('Bn', minus(given('B', width), given('bop', cut)), 'mm');
};
