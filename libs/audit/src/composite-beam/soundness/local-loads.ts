import {
  beamOf as beamWith,
  given,
  itemAt,
  lookedUp,
  plus,
  reactionAt,
  solve,
  step,
  sumOf,
  times,
  type sto035,
  type Term,
} from '@normcheck/calc';
import type { Element } from '@normcheck/project';
import { localLoads } from '../../composite-slab/structure/local-loads';
import { serviceBeam } from '../../composite-slab/structure/spans';
import type { FactDefinitions } from '../../facts/fact';
import type { Derivation } from '../../facts/work';
import { measured } from '../../soundness/sizes';
import { endArea } from '../structure/loadings';
import { statedPoints } from '../structure/loads';
import { beamOf, ofSlab } from '../structure/member';
import { isEdgeBeam } from './under-slab';

const onSlab = ofSlab((work) => work.need({ loads: localLoads, beam: serviceBeam, width: 'width' }));

/** Of a load on the slab, the force in kN that lies within the length of the beam: at the least, and at the most. */
function withinSpan(
  { kind, load, across, along }: sto035.LocalLoad,
  span: number,
  width: number,
): Record<'least' | 'most', number> {
  const length = Math.min(across, width);
  if (kind === 'line-across')
    return {
      least: (load * Math.max(0, length + Math.min(span, width) - width)) / 1000,
      most: (load * Math.min(length, span)) / 1000,
    };
  const force = kind === 'point' ? load : (load * along) / 1000;
  return { least: span >= width ? force : 0, most: force };
}

/**
 * What the slab's point and line loads put on the beam, by the lever rule. Neither the support that the beam is,
 * nor its place across the ribs, is known: `least` takes the best of both, and `most` the worst.
 */
const shed =
  (bound: 'least' | 'most'): Derivation<Term> =>
  (work) => {
    const { slab, span, isEdge } = work.need({ slab: onSlab, span: 'span', isEdge: isEdgeBeam });
    const beam = beamWith({ ...slab.beam.layout, hinged: true });
    const ends = [itemAt(beam.supports, 0), itemAt(beam.supports, -1)];
    const reactions = (isEdge || beam.spans.length === 1 ? ends : beam.supports.slice(1, -1)).map((support) =>
      sumOf(slab.loads, (local) => {
        const { kind, position, along } = local;
        const unit =
          kind === 'line-along'
            ? { from: position - along / 2, to: position + along / 2, intensity: 1 / along }
            : { at: position, force: 1 };
        return Math.max(0, reactionAt(support).read(solve(beam, [unit]))) * withinSpan(local, span, slab.width)[bound];
      }),
    );
    const inputs = [...slab.loads.map(({ load, kind }) => given(kind === 'point' ? 'P' : 'w', load)), given('L', span)];
    return lookedUp('ΣR', inputs, (bound === 'least' ? Math.min : Math.max)(...reactions), 'kN');
  };

const allPoints = statedPoints(() => true);

/** Its point loads, and whatever its own uniform loads have above those of the slab. */
const taken: Derivation<Term> = (work) => {
  const { points, area, ...slab } = work.need({
    points: allPoints,
    area: endArea,
    finishes: 'slab.loads.finishes',
    imposed: 'slab.loads.imposed',
  });
  const { finishes = slab.finishes, imposed = slab.imposed, partitions = 0 } = beamOf(work).loads ?? {};
  const surplus = Math.max(0, finishes - slab.finishes + imposed - slab.imposed + partitions);
  return step('ΣP', plus(...points.map(({ force }) => force), times(given('Δp', surplus), 2, area)), 'kN');
};

export const localLoadFacts: FactDefinitions<Element> = {
  'localLoads.taken': measured(
    'kN',
    'местные нагрузки, заданные для балки',
    'local loads that the beam is given',
    taken,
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
