import { given, itemAt, soundness, step, sto0047, times, type Term } from '@normcheck/calc';
import {
  derived,
  flagFact,
  known,
  type Building,
  type Compute,
  type Derivation,
  type FactDefinitions,
  type Scope,
} from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import type { Slab } from '../../composite-slab/slab';
import { constructionLoad as constructionBy0047 } from '../../composite-slab/snip/wet-stage';
import { constructionLoad as constructionBy035 } from '../../composite-slab/sto-035/wet-stage';
import { slabOf } from '../../composite-slab/structure/spans';
import { overrideFacts } from '../../soundness/overrides';
import { measured } from '../../soundness/sizes';
import { isUnder } from '../../soundness/statements';
import type { Beam } from '../section';
import { endArea, isLoadedThroughBeams } from '../structure/loadings';
import { slabWeight } from '../structure/loads';
import { ofSlab, overhang } from '../structure/member';

export const isEdgeBeam: Derivation<boolean> = (work) => work.get(overhang) !== undefined;

const slabSpans = ofSlab((work) => slabOf(work).spans ?? work.stop(missing('spans')));

/** The `spacing` that a beam has at each support of the slab where it could stand. */
const spacings: Derivation<number[]> = (work) => {
  const spans = work.get(slabSpans);
  if (work.get(isEdgeBeam)) return [itemAt(spans, 0), itemAt(spans, -1)];
  // An end of a single span has either the next span beside it, or a cantilever with its leverage.
  const span = itemAt(spans, 0);
  if (spans.length === 1) return work.get(reaches).map((reach) => Math.max(span, (span + reach) ** 2 / (2 * span)));
  return spans.slice(1).map((span, index) => (span + itemAt(spans, index)) / 2);
};

const reachesOf = ({ cantilevers }: Slab): number[] => [cantilevers?.start ?? 0, cantilevers?.end ?? 0];

/** For each slab, its edge beams that run across the ribs. */
function edgeBeams(building: Building): Map<string | undefined, Beam[]> {
  const bySlab = new Map<string | undefined, Beam[]>();
  for (const { stated } of building.ofKind('composite-beam'))
    if (stated.edge && stated.ribs !== 'along') bySlab.set(stated.slab, [...(bySlab.get(stated.slab) ?? []), stated]);
  return bySlab;
}

const isOnAnotherBeam: Compute = ({ building, stated }) => {
  const { id, slab } = stated as Beam;
  const longest = Math.max(...reachesOf((building.find(slab, 'composite-slab')?.stated ?? {}) as Slab));
  const others = longest > 0 ? (building.survey(edgeBeams).get(slab) ?? []) : [];
  return known(others.some((other) => other.id !== id && (other.edge?.distance ?? 0) >= longest));
};

const reaches = ofSlab((work) => reachesOf(slabOf(work)));

/** The longer cantilever, unless another edge beam of the slab takes that. */
const reachToCarry: Derivation<number> = (work) =>
  (work.read('cantilever.isOnAnotherBeam') ? Math.min : Math.max)(...work.get(reaches));

/** A slab of one span ends on an inner beam from both sides. */
const bearingOnBeam: Derivation<Term | number> = (work) => {
  const isEdge = work.get(isEdgeBeam);
  // A deck that runs on as a cantilever has no end on the beam.
  if (isEdge && work.get(reachToCarry) > 0) return 0;
  if (isEdge) return work.get('slab.support.deckEndBearing');
  if (work.get('slab.spanCount') > 1) return work.get('slab.support.deckInnerBearing');
  return step('Σa', times(2, given('lb', work.get('slab.support.deckEndBearing'))), 'mm');
};

const isCastOn =
  (standard: 'sto-0047' | 'sto-035') =>
  (scope: Scope): boolean =>
    isUnder(scope, standard) && scope.written('propped') !== true;

const OF_SLAB = ['нагрузка на плиту', 'the load on the slab'] as const;
const LIGHTER = {
  unit: 'kPa',
  flatters: 'lower',
  stated: ['нагрузка, заданная для балки', 'load stated for the beam'],
} as const;

export const underSlabFacts: FactDefinitions<Element> = {
  loadedThroughBeams: flagFact(
    'перекрытие опирается на балку через другие балки',
    'the floor loads it through other beams',
    derived(isLoadedThroughBeams),
  ),
  'spacing.widest': measured(
    'mm',
    'наибольший шаг по пролётам плиты',
    "the widest that the slab's spans give",
    (work) => Math.max(...work.get(spacings)),
  ),
  'spacing.narrowest': measured(
    'mm',
    'наименьший шаг по пролётам плиты',
    "the narrowest that the slab's spans give",
    (work) => Math.min(...work.get(spacings)),
  ),
  'cantilever.isOnAnotherBeam': flagFact(
    'консоль плиты несёт другая крайняя балка',
    "another edge beam carries the slab's cantilever",
    isOnAnotherBeam,
  ),
  'cantilever.toCarry': measured('mm', 'вылет консоли плиты', "reach of the slab's cantilever", reachToCarry),
  'cantilever.longest': measured('mm', 'наибольший вылет консоли плиты', "the slab's longest cantilever", (work) =>
    Math.max(...work.get(reaches)),
  ),
  deckBearing: measured('mm', 'опирание настила на балку', 'bearing of the deck on the beam', bearingOnBeam),
  ...overrideFacts('permanentLoad', { ...LIGHTER, reference: OF_SLAB }, [
    { field: 'loads.finishes', reference: (work) => work.get('slab.loads.finishes') },
    { field: 'loads.selfWeight', reference: slabWeight },
  ]),
  ...overrideFacts(
    'imposedLoad',
    { ...LIGHTER, stated: ['временная нагрузка на балку', 'imposed load on the beam'], reference: OF_SLAB },
    [{ field: 'loads.imposed', reference: (work) => work.get('slab.loads.imposed') }],
  ),
  'imposedLoad.reduced': measured(
    'kPa',
    'нагрузка на плиту, сниженная по грузовой площади',
    "the slab's, reduced for the area carried",
    (work) => {
      const { load, area } = work.need({ load: 'slab.loads.imposed', area: endArea });
      // Stores, garages and roofs have no such reduction.
      const category = work.scope.read('slab.loads.category');
      return category.known && ['E', 'F', 'G', 'H'].includes(category.value as string)
        ? load
        : soundness.reducedImposedLoad(given('pn', load), times(2, area));
    },
  ),
  ...overrideFacts(
    'assumedLoad',
    { ...LIGHTER, reference: ['нагрузка по нормам или на плиту', 'that of the standard or of the slab'] },
    [
      {
        field: 'loads.partitions',
        applies: (scope) => isUnder(scope, 'sto-0047'),
        reference: () => sto0047.PARTITIONS,
      },
      { field: 'loads.construction', applies: isCastOn('sto-0047'), reference: ofSlab(constructionBy0047) },
      { field: 'loads.construction', applies: isCastOn('sto-035'), reference: ofSlab(constructionBy035) },
    ],
  ),
};
