import { given, greatest, minus, over, plus, step, times, type Check, type Term } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { measured } from '../../soundness/sizes';
import type { Beam } from '../section';
import { eachCarried, endArea } from '../structure/loadings';
import { beamOf } from '../structure/member';
import { isEdgeBeam } from './under-slab';

const largestGap: Derivation<number> = (work) => {
  const { span, positions } = work.need({
    span: 'span',
    positions: () => eachCarried(work, ({ position }) => position),
  });
  const points = [0, ...positions, span].sort((first, second) => first - second);
  return Math.max(...points.slice(1).map((point, index) => point - (points[index] ?? 0)));
};

const sizes: Derivation<{ span: number; spacing: number; area: Term }> = (work) =>
  work.need({ span: 'span', spacing: 'spacing', area: endArea });

/** The floor that the secondaries bring, as a strip along the primary. Half a bay at each end goes to the columns. */
const carriedFloor: Derivation<Check> = (work) => {
  const { carried, span, spacing, isEdge } = work.need({
    carried: () => eachCarried(work, ({ sides, get }) => ({ sides, ...get(sizes) })),
    span: 'span',
    spacing: 'spacing',
    isEdge: isEdgeBeam,
  });
  const area = plus(...carried.map((each) => times(given('n', each.sides), given('Aend', each.area.value))));
  const [length, bay] = [given('L', span), given('a', Math.max(...carried.map((each) => each.spacing)))];
  const width = greatest(given('s', spacing), given('L2', Math.min(...carried.map((each) => each.span))));
  return {
    demand: step('s,req', isEdge ? over(width, 2) : width, 'mm'),
    capacity: step('s,ef', over(times(area, 1000, 1000), greatest(minus(length, bay), over(length, 2))), 'mm'),
  };
};

export const secondaryFacts: FactDefinitions<Element> = {
  hasPointLoads: flagFact('заданы сосредоточенные нагрузки', 'point loads are given', (scope) =>
    known(scope.items('pointLoads').length > 0),
  ),
  'carries.present': flagFact('на балку опираются другие балки', 'it carries other beams', (scope) =>
    known(scope.items('carries').length > 0),
  ),
  'carries.ofAnotherSlab': flagFact(
    'все опирающиеся балки относятся к другой плите',
    'all the beams that it carries name another slab',
    ({ element, building }) => {
      const { slab, carries = [] } = element as Beam;
      const slabs = carries.map(({ beam }) => building.find(beam, 'composite-beam')?.written('slab'));
      return known(
        slab !== undefined && slabs.length > 0 && slabs.every((each) => each !== undefined && each !== slab),
      );
    },
  ),
  'carries.alongSameRibs': flagFact(
    'у балки и у опирающейся на неё балки той же плиты гофры направлены одинаково',
    'a beam that it carries, under the same slab, has its ribs the same way',
    ({ stated, building }) => {
      const { slab, ribs, carries = [] } = stated as Beam;
      const carried = carries.flatMap(
        ({ beam }) => (building.find(beam, 'composite-beam')?.stated as Beam | undefined) ?? [],
      );
      return known(ribs !== undefined && carried.some((other) => other.slab === slab && other.ribs === ribs));
    },
  ),
  'carries.largestGap': measured(
    'mm',
    'наибольшее расстояние между опирающимися балками',
    'largest gap between the beams that it carries',
    largestGap,
  ),
  'restraints.expected': measured(
    'mm',
    'шаг балок, которые её раскрепляют',
    'spacing of the beams that restrain it',
    (work) =>
      beamOf(work).carries?.length ? work.get(largestGap) : Math.min(work.get('span'), work.get('slab.longestSpan')),
  ),
  ...checkFacts(
    'carries.floor',
    carriedFloor,
    'mm',
    ['needed', 'грузовая ширина по шагу балок', 'the width that its spacing gives'],
    ['carried', 'грузовая ширина, собранная опирающимися балками', 'width of floor that the carried beams bring'],
  ),
};
