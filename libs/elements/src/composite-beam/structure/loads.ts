import {
  freshConcreteWeight,
  freshUnitWeight,
  given,
  haunchWeight,
  plus,
  steelWeight,
  type Loading,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { hardenedWeight, unitWeight, wetWeights } from '../../composite-slab/structure/loads';
import { hasLocalLoads } from '../../composite-slab/structure/local-loads';
import type { Beam } from '../section';
import { floorLoading, loadingOf } from './loadings';
import { beamOf, ofSlab, steel } from './member';

type PointLoad = NonNullable<Beam['pointLoads']>[number];

export function statedPoints(isTaken: (load: PointLoad) => boolean | undefined): Derivation<Loading['points']> {
  return (work) => {
    const items = work.scope
      .items('pointLoads')
      .filter(({ item = 0 }) => isTaken(beamOf(work).pointLoads?.[item] ?? {}));
    return work.needAll(
      items.map((item) => () => {
        const [force, at] = work.needAll(
          ['force', 'position'].map((field) => () => work.useReading(item.read(`pointLoads[].${field}`))),
        ) as [number, number];
        return { at, force: given('P', force) };
      }),
    );
  };
}

/** They stand on the bare steel, like the slab itself. */
const earlyPoints = statedPoints(({ permanent, whileWet }) => permanent && whileWet);

export const steelLoading = loadingOf('G1', (work) => ({ uniform: steelWeight(work.get(steel).area), points: [] }));

const statedOr =
  (field: 'finishes' | 'imposed', symbol: string): Derivation<Term> =>
  (work) =>
    given(symbol, beamOf(work).loads?.[field] ?? work.get(`slab.loads.${field}`));

const [slabHardened, slabWet, slabUnitWeight] = [ofSlab(hardenedWeight), ofSlab(wetWeights), ofSlab(unitWeight)];

const haunch =
  (isWet: boolean): Derivation<Term | undefined> =>
  (work) => {
    if (!beamOf(work).haunch) return undefined;
    const { weight, ...sizes } = work.need({
      weight: slabUnitWeight,
      depth: 'haunch.depth',
      bottomWidth: 'haunch.bottomWidth',
      topWidth: 'haunch.topWidth',
    });
    return haunchWeight(sizes, isWet ? freshUnitWeight(weight) : given('γb', weight));
  };

export const slabWeight: Derivation<Term> = (work) => {
  const { concrete, wet } = work.need({ concrete: slabHardened, wet: slabWet });
  return plus(wet.deck, concrete);
};

export const slabLoading = floorLoading(
  'G2',
  (work) => {
    const stated = beamOf(work).loads?.selfWeight;
    if (stated !== undefined) return given('g0', stated);
    return work.get(slabWeight);
  },
  { field: 'selfWeight', alongBeam: haunch(false), points: earlyPoints },
);

export const wetSlabLoading = floorLoading(
  'G2,w',
  (work) => {
    const stated = beamOf(work).loads?.selfWeight;
    if (stated !== undefined) return freshConcreteWeight(given('g0', stated), work.get(slabUnitWeight));
    const { deck, concrete } = work.get(slabWet);
    return plus(deck, concrete);
  },
  { field: 'selfWeight', alongBeam: haunch(true), points: earlyPoints },
);

export const finishesLoading = floorLoading('Gf', statedOr('finishes', 'gf'), {
  field: 'finishes',
  points: statedPoints(({ permanent, whileWet }) => permanent && !whileWet),
});

const passingPoints = statedPoints(({ permanent }) => !permanent);

/** Where along the beam the slab's own point and line loads stand is not known, so the beam must say what it gets of them. */
const variablePoints: Derivation<Loading['points']> = (work) => {
  const slab = work.scope.building.find(beamOf(work).slab, 'composite-slab');
  if (slab && hasLocalLoads(slab) && beamOf(work).pointLoads === undefined) work.doubt(missing('pointLoads'));
  return work.get(passingPoints);
};

export const imposedLoading = floorLoading('Q', statedOr('imposed', 'pn'), {
  field: 'imposed',
  points: variablePoints,
});

export function constructionLoading(ofTheSlab: Derivation<Term>): Derivation<Loading> {
  const inherited = ofSlab(ofTheSlab);
  const pressure: Derivation<Term> = (work) => {
    const stated = beamOf(work).loads?.construction;
    return stated === undefined ? work.get(inherited) : given('qc', stated);
  };
  return floorLoading('q', pressure, {
    field: 'construction',
    points: statedPoints(({ permanent, whileWet }) => !permanent && whileWet),
  });
}

/** The permanent point loads that do not say when they come. The standards' checks take them as coming later. */
export const isUndated = ({ permanent, whileWet }: PointLoad): boolean => permanent === true && whileWet === undefined;
const undatedPoints = statedPoints(isUndated);
export const undatedLoading = loadingOf('Gp', (work) => ({ points: work.get(undatedPoints) }));
