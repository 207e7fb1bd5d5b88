import { given, greatest, MILLION, minus, over, plus, step, THOUSAND, times, type Term } from '../term';
import type { Action } from './beam/envelope';
import { equivalentDepth, type Ribs } from './slab-shape';

/** In kN/m³: 24 for the concrete and 1 for its bars. */
export const REINFORCED_CONCRETE_WEIGHT = 25;
export const STEEL_WEIGHT = 78.5;
const MIXING_WATER = 1;
const GRAVITY = 9.81;

export const deckWeightByMass = (mass: number): Term =>
  step('gn', over(times(given('m', mass), GRAVITY), THOUSAND), 'kPa');

export const deckWeightByArea = (area: number): Term =>
  step('gn', over(times(given('An', area), STEEL_WEIGHT), MILLION), 'kPa');

export function concreteWeight(slabDepth: number, ribs: Ribs, unitWeight: number): Term {
  return step('gb', over(times(given('γb', unitWeight), equivalentDepth(slabDepth, ribs)), THOUSAND), 'kPa');
}

/** The concrete's part of a stated weight of slab and deck. */
export function concreteWeightWithin(selfWeight: number, deckWeight: Term): Term {
  return step('gb', greatest(0, minus(given('g0', selfWeight), deckWeight)), 'kPa');
}

export const freshUnitWeight = (unitWeight: number): Term => plus(given('γb', unitWeight), MIXING_WATER);

export function freshConcreteWeight(hardened: Term, unitWeight: number): Term {
  return step('gw', over(times(hardened, freshUnitWeight(unitWeight)), given('γb', unitWeight)), 'kPa');
}

/** The concrete that fills the sag of the deck, spread over the span. */
export function pondingLoad(deflection: Term, unitWeight: number, reference: string): Term {
  return step('Δg', over(times(0.7, deflection, freshUnitWeight(unitWeight)), THOUSAND), 'kPa', reference);
}

/** A load times its factor. A factor of null leaves the load out, and none at all takes it as it is. */
export type Factored = readonly [load: Term | undefined, factor?: Term | null];

/** The sum of some uniform loads as one action; nothing if none of them acts. */
export function uniformAction(symbol: string, loads: readonly Factored[], movable = false): Action[] {
  const parts = loads.flatMap(([load, factor]) => {
    if (!load || factor === null) return [];
    return [factor ? times(factor, load) : load];
  });
  return parts.length === 0 ? [] : [{ intensity: step(symbol, plus(...parts), 'kPa'), movable }];
}

/** A point load, or the part of a line load that lies in one bay. */
export interface Patch {
  /** Tells its symbols from those of the other patches. */
  mark: string;
  /** Characteristic: in kN at a position, or in kN/m along an extent. */
  load: Term;
  extent: NonNullable<Action['extent']>;
  permanent: boolean;
  /** The widths of slab that share it, in mm. */
  widths: Record<'bending' | 'shear', Term>;
  /** It stands over a support, and so presses on that without bending or shearing the slab. */
  isOnSupport?: boolean;
}

/** Characteristic, in kPa. */
export interface FloorLoads {
  deck: Term;
  concrete: Term;
  finishes: Term;
  imposed: Term;
  patches: readonly Patch[];
}

/** The factor on each load. A permanent patch counts as finishes. */
export interface Combination extends Partial<
  Record<'deck' | 'concrete' | 'finishes' | 'imposed' | 'variablePatch', Term | null>
> {
  /** Tells its symbols from those of the other combinations. */
  mark: string;
}

export function floorActions(
  loads: FloorLoads,
  factors: Combination,
  purpose: keyof Patch['widths'] | 'bearing',
): Action[] {
  const { mark } = factors;
  const ofPatches = loads.patches.flatMap(({ mark: own, load, extent, permanent, widths, isOnSupport }): Action[] => {
    const factor = permanent ? factors.finishes : factors.variablePatch;
    if (factor === null || (isOnSupport && purpose !== 'bearing')) return [];
    const perMetre = over(
      times(...(factor ? [factor] : []), load, THOUSAND),
      widths[purpose === 'bending' ? purpose : 'shear'],
    );
    const intensity = step(`F${mark}${own}`, perMetre, 'at' in extent ? 'kN/m' : 'kPa');
    return [{ intensity, extent, movable: !permanent }];
  });
  return [
    ...uniformAction(`g${mark}`, [
      [loads.deck, factors.deck],
      [loads.concrete, factors.concrete],
      [loads.finishes, factors.finishes],
    ]),
    ...uniformAction(`p${mark}`, [[loads.imposed, factors.imposed]], true),
    ...ofPatches,
  ];
}
