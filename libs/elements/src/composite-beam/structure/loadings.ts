import {
  attributed,
  edgeStrip,
  given,
  LoadedBeam,
  minus,
  over,
  plus,
  step,
  stripLoad,
  times,
  type Loading,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Scope, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import type { Beam } from '../section';
import { beamOf, overhang } from './member';

const CARRIES_NO_SLAB = text(
  'Гофры идут вдоль балки, поэтому нагрузка от перекрытия приходит на неё через опирающиеся балки.',
  'The ribs run along the beam, so the floor loads it through the beams that it carries.',
);

export const isLoadedThroughBeams: Derivation<boolean> = (work) => {
  const isPrimary = work.scope.items('carries').length > 0 && work.read<string>('ribs') === 'along';
  if (isPrimary) work.note(CARRIES_NO_SLAB);
  return isPrimary;
};

/** The width of floor whose load reaches the beam. */
export const strip: Derivation<Term> = (work) => {
  const { spacing, beyond } = work.need({ spacing: 'spacing', beyond: overhang });
  if (beyond === undefined) return given('s', spacing);
  return edgeStrip(spacing, beyond, beamOf(work).ribs !== 'along' && work.read('slab.cantilevers.present'));
};

/** What of it bears straight on the beam. A primary has only the slab beyond it, at an edge. */
const directStrip: Derivation<Term | undefined> = (work) => {
  if (!work.get(isLoadedThroughBeams)) return work.get(strip);
  const beyond = work.get(overhang);
  return beyond === undefined ? undefined : given('be', beyond);
};

export interface Carried {
  id: string;
  position: number;
  sides: number;
  /** Runs a derivation on the carried beam. */
  get: <T>(derivation: Derivation<T>) => T;
}

export function eachCarried<T>(work: Work, make: (carried: Carried) => T): T[] {
  const carriedAt = (item: Scope): Carried => {
    const read = (field: string): unknown => work.useReading(item.read(`carries[].${field}`));
    const [id, position, sides] = work.needAll(['beam', 'position', 'sides'].map((field) => () => read(field))) as [
      string,
      number,
      number,
    ];
    const absent = missing(`carries[${item.item}].beam`);
    return { id, position, sides, get: (derivation) => work.inElement(id, 'composite-beam', derivation, absent) };
  };
  return work.needAll(work.scope.items('carries').map((item) => () => make(carriedAt(item))));
}

/** The floor that one end of the beam brings to its support. */
export const endArea: Derivation<Term> = (work) => {
  const { width, span } = work.need({ width: strip, span: 'span' });
  return step('Aend', over(times(width, given('L', span)), times(2, 1000, 1000)), 'm²');
};

/** One kind of load: the beam's own, and the larger reaction of each beam that it carries, with whatever `added` gives. */
export function loadingOf(
  symbol: string,
  own: Derivation<Loading>,
  added?: (work: Work, carried: Carried) => Term | undefined,
): Derivation<Loading> {
  const reaction: Derivation<Term> = (work) => {
    const { span, acting } = work.need({ span: 'span', acting: loading });
    return new LoadedBeam(span, `,${symbol}`, [[acting]]).largestShear.force(`R,${symbol}`);
  };
  const loading: Derivation<Loading> = (work) => {
    const { direct, brought } = work.need({
      direct: own,
      brought: () =>
        eachCarried(work, (carried) => {
          const [ofBeam, more] = [attributed(carried.get(reaction), carried.id), added?.(work, carried)];
          const force = more ? plus(ofBeam, more) : ofBeam;
          return { at: carried.position, force: carried.sides === 1 ? force : times(carried.sides, force) };
        }),
    });
    return { uniform: direct.uniform, points: [...direct.points, ...brought.filter(({ force }) => force.value > 0)] };
  };
  return loading;
}

interface FloorLoad {
  /** The beam's own field for it. */
  field: keyof NonNullable<Beam['loads']>;
  points?: Derivation<Loading['points']>;
  alongBeam?: Derivation<Term | undefined>;
}

/** A load per square metre of floor. `pressure` gives undefined where there is none. */
export function floorLoading(
  symbol: string,
  pressure: Derivation<Term | undefined>,
  { field, points = () => [], alongBeam = () => undefined }: FloorLoad,
): Derivation<Loading> {
  const uniform: Derivation<Term | undefined> = (work) => {
    if (work.get(isLoadedThroughBeams) && !work.get(directStrip)) return undefined;
    const { load, width } = work.need({ load: pressure, width: directStrip });
    return load && width && stripLoad(symbol, load, width);
  };
  // A primary that states a heavier load than its secondaries take gets the rest through them.
  const excess = (work: Work, { id, get }: Carried): Term | undefined => {
    if (beamOf(work).loads?.[field] === undefined || !work.get(isLoadedThroughBeams)) return undefined;
    const [own, theirs] = [work.get(pressure), get(pressure)];
    if (!own || own.value <= (theirs?.value ?? 0)) return undefined;
    return step('ΔR', times(theirs ? minus(own, given('p0', theirs.value)) : own, attributed(get(endArea), id)), 'kN');
  };
  const own: Derivation<Loading> = (work) => {
    const found = work.need({ uniform, alongBeam, points });
    const lines = [found.uniform, found.alongBeam].filter((each) => each !== undefined);
    return { uniform: lines.length > 1 ? plus(...lines) : lines[0], points: found.points };
  };
  return loadingOf(symbol, own, excess);
}

/** Loadings, each with its factor. */
export type Parts = readonly (readonly [Derivation<Loading>, factor?: Derivation<Term>])[];

export function loaded(mark: string, parts: Parts): Derivation<LoadedBeam> {
  return (work) => {
    const { span, loadings } = work.need({
      span: 'span',
      loadings: () =>
        work.needAll(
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
