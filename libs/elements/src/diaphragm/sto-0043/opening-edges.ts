import { derived, extreme, type Compute, type Derivation } from '@normcheck/facts';
import { buildingSpans, isTransverse, openingSize, type Diaphragm } from '../plan';

/** Each span of a transverse diaphragm is a beam of its own, so every column row is an edge. */
const crossEdges: Derivation<number[]> = (work) => {
  if (!work.get(isTransverse)) return [0, work.get('building.length')];
  return work.get(buildingSpans).reduce((rows, span) => [...rows, (rows.at(-1) ?? 0) + span], [0]);
};

export const openingEdgeDistance: Compute<Diaphragm> = (item) => {
  const distanceTo = (edges: Derivation<number[]>, start: 'position' | 'offset', size: 'length' | 'width'): Compute =>
    derived((work) => {
      const { lines, from, taken } = work.need({
        lines: edges,
        from: () => openingSize(work, item, start),
        taken: () => openingSize(work, item, size),
      });
      return Math.min(...lines.map((line) => Math.max(0, from - line, line - from - taken)));
    });
  return extreme('least', [
    // Either alone can prove the opening too near, whatever else is missing.
    item.read('openings[].position'),
    item.read('openings[].offset'),
    distanceTo(crossEdges, 'position', 'length')(item),
    distanceTo((work) => [0, work.get('width')], 'offset', 'width')(item),
  ]);
};
