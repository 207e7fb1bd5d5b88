import {
  attributed,
  edgeStrip,
  freshConcreteWeight,
  freshUnitWeight,
  given,
  haunchWeight,
  LoadedBeam,
  plus,
  steelWeight,
  stripLoad,
  times,
  type Loading,
  type Term,
} from '@normcheck/calc';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { hardenedWeight, unitWeight, wetWeights } from '../../composite-slab/structure/loads';
import { hasLocalLoads } from '../../composite-slab/structure/local-loads';
import type { Scope } from '../../facts/scope';
import type { Derivation, Work } from '../../facts/work';
import { beamOf, ofSlab, overhang, steel } from './member';

const CARRIES_NO_SLAB = text(
  'Гофры идут вдоль балки, поэтому нагрузка от перекрытия приходит на неё только через опирающиеся балки.',
  'The ribs run along the beam, so the floor loads it only through the beams that it carries.',
);

const isLoadedThroughBeams: Derivation<boolean> = (work) => {
  const isPrimary = work.scope.items('carries').length > 0 && work.read<string>('ribs') === 'along';
  if (isPrimary) work.note(CARRIES_NO_SLAB);
  return isPrimary;
};

/** The width of floor that bears straight on the beam. */
const strip: Derivation<Term> = (work) => {
  const { spacing, beyond } = work.need({ spacing: 'spacing', beyond: overhang });
  return beyond === undefined ? given('s', spacing) : edgeStrip(spacing, beyond);
};

/** The larger of the two reactions of a carried beam, for as many of them as meet there. */
function carried(work: Work, item: Scope, loading: Derivation<Loading>, symbol: string): Loading['points'][number] {
  const read = (field: string): unknown => work.take(item.read(`carries[].${field}`));
  const [id, at, sides] = work.all(['beam', 'position', 'sides'].map((field) => () => read(field))) as [
    string,
    number,
    number,
  ];

  const reaction = work.inElement(
    id,
    'composite-beam',
    reactionUnder(loading, symbol),
    missing(`carries[${item.item}].beam`),
  );
  const force = attributed(reaction, id);
  return { at, force: sides === 1 ? force : times(sides, force) };
}

const reactions = new WeakMap<Derivation<Loading>, Derivation<Term>>();

function reactionUnder(loading: Derivation<Loading>, symbol: string): Derivation<Term> {
  const reaction: Derivation<Term> =
    reactions.get(loading) ??
    ((work) => {
      const { span, acting } = work.need({ span: 'span', acting: loading });
      return new LoadedBeam(span, `,${symbol}`, [[acting]]).largestShear.force(`R,${symbol}`);
    });
  reactions.set(loading, reaction);
  return reaction;
}

/** One kind of load: the beam's own, and what the beams that it carries bring of the same kind. */
function loadingOf(symbol: string, own: Derivation<Loading>): Derivation<Loading> {
  const loading: Derivation<Loading> = (work) => {
    const { direct, brought } = work.need({
      direct: own,
      brought: () => work.all(work.scope.items('carries').map((item) => () => carried(work, item, loading, symbol))),
    });
    return { uniform: direct.uniform, points: [...direct.points, ...brought.filter(({ force }) => force.value > 0)] };
  };
  return loading;
}

function statedPoints(work: Work, permanent: boolean): Loading['points'] {
  const items = work.scope
    .items('pointLoads')
    .filter((item) => (item.written('pointLoads[].permanent') === true) === permanent);
  return work.all(
    items.map((item) => () => {
      const [force, at] = work.all(
        ['force', 'position'].map((field) => () => work.take(item.read(`pointLoads[].${field}`))),
      ) as [number, number];
      return { at, force: given('P', force) };
    }),
  );
}

/** A load per square metre of floor. `pressure` gives undefined where there is none. */
export function floorLoading(
  symbol: string,
  pressure: Derivation<Term | undefined>,
  {
    points = () => [],
    alongBeam = () => undefined,
  }: { points?: Derivation<Loading['points']>; alongBeam?: Derivation<Term | undefined> } = {},
): Derivation<Loading> {
  const uniform: Derivation<Term | undefined> = (work) => {
    if (work.get(isLoadedThroughBeams)) return undefined;
    const { load, width } = work.need({ load: pressure, width: strip });
    return load && stripLoad(symbol, load, width);
  };
  return loadingOf(symbol, (work) => {
    const found = work.need({ uniform, alongBeam, points });
    const lines = [found.uniform, found.alongBeam].filter((each) => each !== undefined);
    return { uniform: lines.length > 1 ? plus(...lines) : lines[0], points: found.points };
  });
}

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

export const slabLoading = floorLoading(
  'G2',
  (work) => {
    const stated = beamOf(work).loads?.selfWeight;
    if (stated !== undefined) return given('g0', stated);
    const { concrete, wet } = work.need({ concrete: slabHardened, wet: slabWet });
    return plus(wet.deck, concrete);
  },
  { alongBeam: haunch(false) },
);

export const wetSlabLoading = floorLoading(
  'G2,w',
  (work) => {
    const stated = beamOf(work).loads?.selfWeight;
    if (stated !== undefined) return freshConcreteWeight(given('g0', stated), work.get(slabUnitWeight));
    const { deck, concrete } = work.get(slabWet);
    return plus(deck, concrete);
  },
  { alongBeam: haunch(true) },
);

export const finishesLoading = floorLoading('Gf', statedOr('finishes', 'gf'), {
  points: (work) => statedPoints(work, true),
});

/** Where along the beam the slab's own point and line loads stand is not known, so the beam must say what it gets of them. */
const variablePoints: Derivation<Loading['points']> = (work) => {
  const slab = work.scope.building.find(beamOf(work).slab, 'composite-slab');
  if (slab && hasLocalLoads(slab) && beamOf(work).pointLoads === undefined) work.doubt(missing('pointLoads'));
  return statedPoints(work, false);
};

export const imposedLoading = floorLoading('Q', statedOr('imposed', 'pn'), { points: variablePoints });

/** The beam under some loadings, each with its factor. */
export function loaded(
  mark: string,
  parts: readonly (readonly [Derivation<Loading>, factor?: Derivation<Term>])[],
): Derivation<LoadedBeam> {
  return (work) => {
    const { span, loadings } = work.need({
      span: 'span',
      loadings: () =>
        work.all(
          parts.map(
            ([loading, factor]) =>
              () =>
                [work.get(loading), factor && work.get(factor)] as const,
          ),
        ),
    });
    return new LoadedBeam(span, mark, loadings);
  };
}

export const constructionPressure = (ofTheSlab: Derivation<Term>): Derivation<Term> => {
  const inherited = ofSlab(ofTheSlab);
  return (work) => {
    const stated = beamOf(work).loads?.construction;
    return stated === undefined ? work.get(inherited) : given('qc', stated);
  };
};
