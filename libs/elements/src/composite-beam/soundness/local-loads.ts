import {
  beamOf as beamWith,
  given,
  greatest,
  itemAt,
  lookedUp,
  over,
  plus,
  reactionAt,
  solve,
  step,
  sumOf,
  times,
  type sto035,
  type Term,
} from '@normcheck/calc';
import { flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import type { Slab } from '../../composite-slab/slab';
import { localLoads, wetLoads } from '../../composite-slab/structure/local-loads';
import { serviceBeam } from '../../composite-slab/structure/spans';
import { measured } from '../../soundness/sizes';
import type { Beam } from '../section';
import { endArea } from '../structure/loadings';
import { isUndated, statedPoints } from '../structure/loads';
import { beamOf, ofSlab } from '../structure/member';
import { isEdgeBeam } from './under-slab';

type Bound = 'least' | 'most' | 'leastMoment';

const onSlab = ofSlab((work) => work.need({ beam: serviceBeam, width: 'width' }));
const [allLoads, loadsWhileWet] = [ofSlab(localLoads), ofSlab(wetLoads)];

/** Of a load on the slab, what lies within the length of the beam, in kN; and the least moment that it gives, in kN·m. */
function withinSpan(
  { kind, load, across, along }: sto035.LocalLoad,
  span: number,
  width: number,
): Record<Bound, number> {
  if (kind === 'line-along') {
    const force = (load * along) / 1000;
    return { least: span >= width ? force : 0, most: force, leastMoment: 0 };
  }
  // A point load is a line as long as its footprint is wide.
  const length = Math.max(1, Math.min(across, width));
  const intensity = kind === 'point' ? (1000 * load) / length : load;
  const shortest = Math.max(0, length + Math.min(span, width) - width);
  // At midspan, with the line pushed to one end of the beam.
  const lever = 2 * shortest <= span ? shortest ** 2 / 4 : span ** 2 / 8 - (span - shortest) ** 2 / 4;
  return {
    least: (intensity * shortest) / 1000,
    most: (intensity * Math.min(length, span)) / 1000,
    leastMoment: (intensity * lever) / 1e6,
  };
}

/**
 * What the slab's point and line loads put on the beam, by the lever rule. Neither the support that the beam is,
 * nor its place across the ribs, is known: `least` takes the best of both, `most` the worst, and `leastMoment` the
 * worst support with the best place.
 */
const shed =
  (bound: Bound, which = allLoads): Derivation<Term> =>
  (work) => {
    const { slab, loads, span, isEdge } = work.need({ slab: onSlab, loads: which, span: 'span', isEdge: isEdgeBeam });
    const beam = beamWith({ ...slab.beam.layout, hinged: true });
    const ends = [itemAt(beam.supports, 0), itemAt(beam.supports, -1)];
    const reactions = (isEdge || beam.spans.length === 1 ? ends : beam.supports.slice(1, -1)).map((support) =>
      sumOf(loads, (local) => {
        const { kind, position, along } = local;
        const unit =
          kind === 'line-along'
            ? { from: position - along / 2, to: position + along / 2, intensity: 1 / along }
            : { at: position, force: 1 };
        return Math.max(0, reactionAt(support).read(solve(beam, [unit]))) * withinSpan(local, span, slab.width)[bound];
      }),
    );
    const inputs = [...loads.map(({ load, kind }) => given(kind === 'point' ? 'P' : 'w', load)), given('L', span)];
    const value = (bound === 'least' ? Math.min : Math.max)(...reactions);
    return bound === 'leastMoment' ? lookedUp('M,loc', inputs, value, 'kN·m') : lookedUp('ΣR', inputs, value, 'kN');
  };

const allPoints = statedPoints(() => true);
const wetPoints = statedPoints((load) => load.whileWet ?? isUndated(load));

/** In kN: whatever its own uniform loads have above those of the slab. */
const surplus: Derivation<Term> = (work) => {
  const { area, ...slab } = work.need({
    area: endArea,
    finishes: 'slab.loads.finishes',
    imposed: 'slab.loads.imposed',
  });
  const { finishes = slab.finishes, imposed = slab.imposed, partitions = 0 } = beamOf(work).loads ?? {};
  return times(given('Δp', Math.max(0, finishes - slab.finishes + imposed - slab.imposed + partitions)), 2, area);
};

const taken: Derivation<Term> = (work) => {
  const { points, spread } = work.need({ points: allPoints, spread: surplus });
  return step('ΣP', plus(...points.map(({ force }) => force), spread), 'kN');
};

const takenMoment: Derivation<Term> = (work) => {
  const { points, spread, span } = work.need({ points: allPoints, spread: surplus, span: 'span' });
  const ofPoints = points.map(({ force, at }) => times(force, given('a', Math.min(at, span - at))));
  return step('M,P', over(plus(...ofPoints, over(times(spread, given('L', span)), 4)), times(2, 1000)), 'kN·m');
};

/** Its `spacing`, and as much more floor as its point loads could stand for. */
const widthTaken: Derivation<Term | number> = (work) => {
  if (work.scope.items('pointLoads').length === 0) return work.get('spacing');
  const { points, spacing, span, finishes, imposed } = work.need({
    points: allPoints,
    spacing: 'spacing',
    span: 'span',
    finishes: 'slab.loads.finishes',
    imposed: 'slab.loads.imposed',
  });
  const floor = times(greatest(plus(given('gf', finishes), given('pn', imposed)), 1), given('L', span));
  const total = plus(...points.map(({ force }) => force));
  return step('s,ef', plus(given('s', spacing), over(times(total, 1000, 1000), floor)), 'mm');
};

export const localLoadFacts: FactDefinitions<Element> = {
  widthTaken: measured(
    'mm',
    'грузовая ширина с учётом сосредоточенных нагрузок',
    'width of floor that it takes, its point loads included',
    widthTaken,
  ),
  'localLoads.moment': measured(
    'kN·m',
    'момент от местных нагрузок, заданных для балки',
    'moment of the local loads that the beam is given',
    takenMoment,
  ),
  'localLoads.leastMoment': measured(
    'kN·m',
    'наименьший момент на балке под стенами и другими протяжёнными нагрузками плиты',
    "the least for a beam under the slab's long loads",
    shed('leastMoment'),
  ),
  'slab.hasWetLoads': flagFact(
    'на плите есть местные нагрузки при бетонировании',
    'the slab has local loads while wet',
    ({ stated, building }) => {
      const { pointLoads = [], lineLoads = [] } = (building.find((stated as Beam).slab, 'composite-slab')?.stated ??
        {}) as Slab;
      return known([...pointLoads, ...lineLoads].some(({ whileWet }) => whileWet));
    },
  ),
  'wetLoads.taken': measured(
    'kN',
    'нагрузки, заданные для балки при бетонировании',
    'point loads that the beam is given while wet',
    (work) => sumOf(work.get(wetPoints), ({ force }) => force.value),
  ),
  'wetLoads.most': measured(
    'kN',
    'наибольшее, что может передать на неё настил',
    'the most that the deck can put on it',
    shed('most', loadsWhileWet),
  ),
  'localLoads.taken': measured(
    'kN',
    'местные нагрузки, заданные для балки',
    'local loads that the beam is given',
    taken,
  ),
  'localLoads.heaviest': measured(
    'kN',
    'наибольшая из местных нагрузок плиты',
    "the heaviest of the slab's local loads",
    (work) =>
      Math.max(
        0,
        ...work
          .get(allLoads)
          .map(({ kind, load, along }) =>
            kind === 'line-along' ? (load * along) / 1000 : kind === 'point' ? load : 0,
          ),
      ),
  ),
  'localLoads.least': measured(
    'kN',
    'наименьшее, что передаёт на неё плита',
    'the least that the slab puts on it',
    shed('least'),
  ),
  'localLoads.most': measured(
    'kN',
    'наибольшее, что может передать на неё плита',
    'the most that the slab can put on it',
    shed('most'),
  ),
};
