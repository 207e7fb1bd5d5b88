import { given, minus, step, type Term } from '@normcheck/calc';
import type { Derivation, Scope, Work } from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';
import { missing } from '@normcheck/rules';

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
  return work.useReading(item.read(`openings[].${field}`)) as number;
}

/** 8.4.4, in mm. */
const LARGEST_HARMLESS_OPENING = 1000;

export type PlacedOpening = Opening & { item: Scope };

export const placedOpenings: Derivation<PlacedOpening[]> = (work) =>
  work.needAll(
    work.scope.items('openings').map((item) => () => {
      const [length = 0, width = 0, position = 0, offset = 0] = work.needAll(
        (['length', 'width', 'position', 'offset'] as const).map((field) => () => openingSize(work, item, field)),
      );
      return { item, length, width, position, offset };
    }),
  );

/** The sheet that is left between two openings; below zero if they overlap. */
export function gapBetween(one: Opening, other: Opening): number {
  const gap = (start: 'position' | 'offset', size: 'length' | 'width'): number =>
    Math.max(one[start] - other[start] - other[size], other[start] - one[start] - one[size]);
  return Math.max(gap('position', 'length'), gap('offset', 'width'));
}

const ACT_AS_ONE = text(
  'Отверстия, между которыми не более 500 мм, приняты за одно.',
  'Openings no more than 500 mm apart are taken as one.',
);

/** An opening, and those that act as one with it. */
export function groupOf(start: Opening, all: readonly Opening[]): Opening[] {
  const group = new Set([start]);
  for (const one of group)
    for (const other of all) if (gapBetween(one, other) <= LARGEST_HARMLESS_OPENING / 2) group.add(other);
  return [...group];
}

export function extentOf(group: readonly Opening[]): number {
  const along = (from: 'position' | 'offset', size: 'length' | 'width'): number =>
    Math.max(...group.map((each) => each[from] + each[size])) - Math.min(...group.map((each) => each[from]));
  return Math.max(along('position', 'length'), along('offset', 'width'));
}

/** The items of the openings that stand so close to others that together they are large. */
const clustered: Derivation<Set<number | undefined>> = (work) => {
  const all = work.get(placedOpenings);
  const isInLargeGroup = (start: PlacedOpening): boolean => {
    const group = groupOf(start, all);
    return group.length > 1 && extentOf(group) > LARGEST_HARMLESS_OPENING;
  };
  const items = new Set(all.filter(isInLargeGroup).map(({ item }) => item.item));
  if (items.size > 0) work.note(ACT_AS_ONE);
  return items;
};

export const largeOpenings: Derivation<(Record<'length' | 'width', number> & { item: Scope })[]> = (work) => {
  const sized = work.needAll(
    work.scope.items('openings').map((item) => () => ({
      item,
      ...work.need({ length: () => openingSize(work, item, 'length'), width: () => openingSize(work, item, 'width') }),
    })),
  );
  const isLarge = ({ length, width }: (typeof sized)[number]): boolean =>
    Math.max(length, width) > LARGEST_HARMLESS_OPENING;
  if (sized.length === 1 || sized.every(isLarge)) return sized.filter(isLarge);
  const [together] = work.thoseKnown([() => work.get(clustered), () => new Set<number | undefined>()]);
  return sized.filter((each) => isLarge(each) || together?.has(each.item.item));
};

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
