import { itemAt } from '@normcheck/calc';
import type { Building, Derivation, Scope, Work } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { buildingSpans, diaphragmOf, isTransverse, type Diaphragm } from './plan';

function byBuilding(building: Building): Map<string | undefined, Diaphragm[]> {
  const groups = new Map<string | undefined, Diaphragm[]>();
  for (const { stated: element } of building.ofKind('diaphragm')) {
    const group = groups.get(element.building?.name) ?? [];
    groups.set(element.building?.name, group);
    group.push(element);
  }
  return groups;
}

export function inSameBuilding({ building, element }: Scope<Diaphragm>): readonly Diaphragm[] {
  return building.survey(byBuilding).get(element.building?.name) ?? [];
}

/** What `place` says of each diaphragm of this building that it applies to. */
function surveyed<T>(work: Work, place: Derivation<T | undefined>): T[] {
  const own = diaphragmOf(work);
  const places = inSameBuilding(work.scope as Scope<Diaphragm>).map(
    (each) => (): T | undefined =>
      each.id === own.id ? work.get(place) : work.inElement(each.id, 'diaphragm', place, missing('id')),
  );
  return work.needAll(places).filter((each) => each !== undefined);
}

const gapsBetween = (points: readonly number[]): number[] => {
  const rising = [...new Set(points)].sort((first, second) => first - second);
  return rising.slice(1).map((point, index) => point - itemAt(rising, index));
};

const strip: Derivation<Record<'position' | 'width', number> | undefined> = (work) =>
  work.get(isTransverse) ? work.need({ position: 'position', width: 'width' }) : undefined;

/** Intervals run from centre to centre. */
export const transverseLayout: Derivation<
  Record<'gableGap' | 'count' | 'longestInterval' | 'shortestInterval', number>
> = (work) => {
  const { strips, length } = work.need({ strips: () => surveyed(work, strip), length: 'building.length' });
  const intervals = gapsBetween(strips.map(({ position, width }) => position + width / 2));
  return {
    gableGap: Math.max(
      Math.min(...strips.map(({ position }) => position)),
      length - Math.max(...strips.map(({ position, width }) => position + width)),
    ),
    count: intervals.length + 1,
    longestInterval: intervals.length > 0 ? Math.max(...intervals) : length,
    shortestInterval: Math.min(length, ...intervals),
  };
};

const row: Derivation<number | undefined> = (work) => (work.get(isTransverse) ? undefined : work.get('row'));

export const longitudinalLayout: Derivation<Record<'outerRows' | 'spansBetween', number>> = (work) => {
  const { rows, spans } = work.need({ rows: () => surveyed(work, row), spans: buildingSpans });
  const outer = [1, spans.length + 1];
  return {
    outerRows: outer.filter((each) => rows.includes(each)).length,
    spansBetween: Math.max(...gapsBetween([...rows, ...outer])),
  };
};
