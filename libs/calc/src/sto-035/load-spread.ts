import type { Check } from '../check';
import type { Concrete } from '../en-1992/materials';
import { bayAt, type Bay, type Beam } from '../mechanics/beam/beam';
import type { Patch } from '../mechanics/slab-loads';
import { given, greatest, least, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

/** 10.4.3(4): the largest hp/h for which (10.2)–(10.4) hold. */
export const DEEPEST_SPREADING_DECK = 0.6;

/** A load on a footprint, in mm. Its position is that of its centre along the ribs. */
export interface LocalLoad {
  /** In kN, or in kN/m for a line. */
  load: number;
  kind: 'point' | 'line-across' | 'line-along';
  position: number;
  across: number;
  along: number;
  permanent: boolean;
  /** Its centre is over a support, and all of it spreads onto that. */
  isOnSupport?: boolean;
}

export interface SpreadingSlab {
  beam: Beam;
  topping: number;
  /** The hard finish that spreads a load before it reaches the slab. */
  finish: number;
  width: number;
  /** The ribs share a load by (10.2)–(10.4); else it spreads through the topping alone. */
  sharesLoad: boolean;
}

export interface SpreadPatch extends Patch {
  /** The whole force, in kN. */
  force: Term;
  /** bm, and the same along the ribs. */
  across: Term;
  along: Term;
  position: number;
  kind: LocalLoad['kind'];
}

function spread(slab: SpreadingSlab, local: LocalLoad, bay: Bay, mark: string): SpreadPatch {
  const { kind, position, permanent, isOnSupport } = local;
  const through = times(2, plus(given('hc', slab.topping), given('hf', slab.finish)));
  const slabWidth = given('B', slab.width);
  const across = step(`bm${mark}`, least(plus(given('bp', local.across), through), slabWidth), 'mm', '(10.1)');
  const toSupport = given('Lp', Math.min(position - bay.start, bay.start + bay.length - position));
  const shared = (symbol: string, factor: number[], reference: string): Term => {
    if (!slab.sharesLoad || bay.freeEnd) return across;
    const gain = times(...factor, toSupport, minus(1, over(toSupport, given('l', bay.length))));
    return step(symbol + mark, least(plus(across, gain), slabWidth), 'mm', reference);
  };
  const isInner = !slab.beam.layout.hinged && !bay.isOuter;
  const stated = given(`${kind === 'point' ? 'P' : 'w'}${mark}`, local.load);
  const length = kind === 'line-across' ? given('bp', local.across) : given('ap', local.along);
  const force = kind === 'point' ? stated : step(`P${mark}`, over(times(stated, length), THOUSAND), 'kN');
  return {
    mark,
    kind,
    permanent,
    isOnSupport,
    position,
    force,
    across,
    along: step(`am${mark}`, plus(given('ap', local.along), ...(kind === 'line-along' ? [] : [through])), 'mm'),
    load: kind === 'line-along' ? stated : force,
    extent:
      kind === 'line-along' ? { from: position - local.along / 2, to: position + local.along / 2 } : { at: position },
    widths: {
      bending: isInner ? shared('bem', [1.33], '(10.3)') : shared('bem', [2], '(10.2)'),
      shear: shared('bev', [], '(10.4)'),
    },
  };
}

/** 10.4.3. A line along the ribs gives a patch in each bay that it enters. */
export function patchesOf(slab: SpreadingSlab, loads: readonly LocalLoad[]): SpreadPatch[] {
  const pieces = loads.flatMap((local): [LocalLoad, Bay][] => {
    if (local.kind !== 'line-along') return [[local, bayAt(slab.beam, local.position)]];
    return slab.beam.bays.flatMap((bay): [LocalLoad, Bay][] => {
      const from = Math.max(bay.start, local.position - local.along / 2);
      const to = Math.min(bay.start + bay.length, local.position + local.along / 2);
      return to > from ? [[{ ...local, position: (from + to) / 2, along: to - from }, bay]] : [];
    });
  });
  return pieces.map(([local, bay], index) => spread(slab, local, bay, `(${index + 1})`));
}

export interface CrossBars {
  area: Term;
  depth: Term;
  strength: Term;
}

/** For each patch, those that bear on the deck where it does, itself included. */
export function overlapping(patches: readonly SpreadPatch[]): SpreadPatch[][] {
  const covers = ({ position, along }: SpreadPatch, at: number): boolean =>
    at >= position - along.value / 2 && at < position + along.value / 2;
  return patches.map(({ position, along }) => patches.filter((other) => covers(other, position - along.value / 2)));
}

/**
 * 10.4.3(6): the topping spans across the ribs, loaded over bm and borne over bem. Under a line across the ribs only
 * its ends bend the topping, so no more of it counts than the slab reaches out beside it.
 */
function transverseMoment({ kind, mark, across, along, force, widths }: SpreadPatch, factor: Term): Term {
  const reach = step(`Δb${mark}`, greatest(0, minus(widths.bending, across)), 'mm');
  const atEnds = kind === 'line-across' ? [least(1, over(reach, across))] : [];
  return over(times(factor, force, ...atEnds, reach), times(8, along));
}

/** Under patches that overlap. */
export function transverseBending(
  patches: readonly SpreadPatch[],
  factorOf: (patch: SpreadPatch) => Term,
  bars: CrossBars,
  { blockStress }: Concrete,
): Check {
  const moment = plus(...patches.map((patch) => transverseMoment(patch, factorOf(patch))));
  // The block stops at half the depth, where the bars still yield.
  const tension = step(
    'Ns',
    least(over(times(bars.area, bars.strength), THOUSAND), times(0.5, bars.depth, blockStress)),
    'kN/m',
  );
  const resistance = over(times(tension, minus(bars.depth, over(tension, times(2, blockStress)))), THOUSAND);
  return {
    demand: step('My,Ed', moment, 'kN·m/m', '10.4.3(6)'),
    capacity: step('My,Rd', resistance, 'kN·m/m'),
    place: patches[0] && { position: patches[0].position },
  };
}
