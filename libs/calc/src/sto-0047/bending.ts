import { zeroOf } from '../mechanics/numeric';
import { flangeWidth, webLength } from '../mechanics/sheet/shape';
import { deckDepth, type BarLayer, type SlabSection } from '../mechanics/slab-shape';
import { given, greatest, least, MILLION, minus, over, plus, squared, step, THOUSAND, times, type Term } from '../term';

export const SMOOTH_BOND_FACTOR = 0.4;
export const LEAST_FATIGUE_FACTOR = 0.6;

/** 7.2.1.2: γc, and the anchors in a rib that each value needs. */
const BOND_FACTORS = {
  zigzag: [
    { anchors: 1, factor: 0.8 },
    { anchors: 0, factor: 0.6 },
  ],
  reef: [
    { anchors: 1, factor: 0.5 },
    { anchors: 0, factor: 0.3 },
  ],
  none: [{ anchors: 2, factor: SMOOTH_BOND_FACTOR }],
};

/** Undefined for a smooth deck with too few anchors, which the clause leaves out. */
export function bondFactor(embossment: keyof typeof BOND_FACTORS, anchorsInRib: number): number | undefined {
  return BOND_FACTORS[embossment].find(({ anchors }) => anchorsInRib >= anchors)?.factor;
}

/** 7.2.1.5: γ1. Between two rows the lower one holds; below them there is none. */
export function fatigueFactor(asymmetryRatio: number): number | undefined {
  if (asymmetryRatio >= 0.9) return 1;
  if (asymmetryRatio >= 0.8) return 0.7;
  return asymmetryRatio >= 0.7 ? LEAST_FATIGUE_FACTOR : undefined;
}

export function factoredStrength(symbol: string, listed: number, factorSymbol: string, factor: number): Term {
  return step(symbol, times(given(factorSymbol, factor), given(`${symbol},0`, listed)), 'MPa');
}

export interface WorkingBars extends BarLayer {
  strength: Term;
}

export interface SaggingSlab extends SlabSection {
  concreteStrength: Term;
  deckStrength: Term;
  bondFactor: Term;
  bars?: WorkingBars;
  compressionBars?: WorkingBars;
}

export interface PlasticState {
  /** As 7.2.1.2 numbers them: the axis lies above the deck, in its webs, or in its top flange. */
  neutralAxisCase: 1 | 2 | 3;
  zone: Term;
  moment: Term;
}

interface BarForce {
  force: Term;
  depth: Term;
}

export const barForce = (symbol: string, { strength, area }: WorkingBars): Term =>
  step(symbol, over(times(strength, area), THOUSAND), 'kN/m');

const forceOf = (symbol: string, bars: WorkingBars | undefined): BarForce[] =>
  bars ? [{ force: barForce(symbol, bars), depth: bars.depth }] : [];

/** Splits the deck's force between its flanges and webs so that the resultant stays at its centroid. */
function deckParts(slab: SaggingSlab, force: Term, mark: string): Record<'top' | 'webs' | 'bottom', Term> {
  const ribs = slab.ribs();
  const webs = 2 * webLength(ribs).value;
  const height = over(given('e', slab.deckCentroid), given('hp', slab.deckHeight));
  const developed = webs + flangeWidth(ribs, 'top') + flangeWidth(ribs, 'bottom');
  const share = given('ηw', Math.min(webs / developed, 2 * height.value, 2 * (1 - height.value)));
  const inWebs = step(`Nw${mark}`, times(share, force), 'kN/m');
  const top = step(`N′n${mark}`, minus(times(force, height), over(inWebs, 2)), 'kN/m');
  return { top, webs: inWebs, bottom: step(`N″n${mark}`, minus(force, inWebs, top), 'kN/m') };
}

/** Cases 2 and 3, which differ only in whether the axis goes below the top flange. Moments are taken about it. */
function axisInDeck(
  slab: SaggingSlab,
  deckForce: Term,
  pulled: BarForce[],
  pushed: BarForce[],
  mark: string,
): PlasticState {
  const { concreteStrength } = slab;
  const { top, webs, bottom } = deckParts(slab, deckForce, mark);
  const [topping, height] = [given('hf', slab.depth - slab.deckHeight), given('hp', slab.deckHeight)];
  const ribShare = over(given('b′', slab.ribs().topWidth), given('bs', slab.ribs().pitch));
  const excess = minus(
    plus(bottom, webs, ...pulled.map(({ force }) => force)),
    top,
    ...pushed.map(({ force }) => force),
    times(concreteStrength, topping),
  );
  const perDepth = plus(times(concreteStrength, ribShare), over(times(2, webs), height));
  const inRib = step(`u${mark}`, greatest(0, over(excess, perDepth)), 'mm', '(9)');
  const zone = step(`x${mark}`, plus(topping, inRib), 'mm');
  const below = minus(height, inRib);
  const moment = plus(
    times(
      concreteStrength,
      plus(times(topping, minus(zone, over(topping, 2))), over(times(ribShare, squared(inRib)), 2)),
    ),
    times(top, inRib),
    over(times(webs, plus(squared(inRib), squared(below))), times(2, height)),
    times(bottom, below),
    ...pulled.map(({ force, depth }) => times(force, minus(depth, zone))),
    ...pushed.map(({ force, depth }) => times(force, minus(zone, depth))),
  );
  const [neutralAxisCase, reference] = inRib.value > 0 ? ([2, '(10)'] as const) : ([3, '(11)'] as const);
  return { neutralAxisCase, zone, moment: step(`Mb${mark}`, over(moment, THOUSAND), 'kN·m/m', reference) };
}

function balanced(slab: SaggingSlab, deckStress: Term, mark: string): PlasticState {
  const [pulled, pushed] = [forceOf('Ns', slab.bars), forceOf('N′s', slab.compressionBars)];
  const deckForce = step(`Nn${mark}`, over(times(deckStress, given('An', slab.deckArea)), THOUSAND), 'kN/m');
  const net = minus(plus(deckForce, ...pulled.map(({ force }) => force)), ...pushed.map(({ force }) => force));
  const zone = step(`x${mark}`, over(net, slab.concreteStrength), 'mm', '(7)');
  if (zone.value > slab.depth - slab.deckHeight) return axisInDeck(slab, deckForce, pulled, pushed, mark);
  const centre = times(0.5, zone);
  const moment = plus(
    times(deckForce, minus(deckDepth('h0', slab), centre)),
    ...pulled.map(({ force, depth }) => times(force, minus(depth, centre))),
    ...pushed.map(({ force, depth }) => times(force, minus(centre, depth))),
  );
  return { neutralAxisCase: 1, zone, moment: step(`Mb${mark}`, over(moment, THOUSAND), 'kN·m/m', '(8)') };
}

/** (7)–(11) without the deck's own moment. Bars count only on their own side of the neutral axis. */
export function plasticState(
  slab: SaggingSlab,
  deckStress = times(slab.bondFactor, slab.deckStrength),
  mark = '',
): PlasticState {
  const state = balanced(slab, deckStress, mark);
  const { bars, compressionBars } = slab;
  if (compressionBars && compressionBars.depth.value > state.zone.value)
    return plasticState({ ...slab, compressionBars: undefined }, deckStress, mark);
  if (!bars || bars.depth.value >= state.zone.value) return state;
  // The axis cannot sink past the bars that pull it down: it stops at them, and they carry what balances the section.
  const stressed = (stress: number): PlasticState =>
    balanced({ ...slab, bars: { ...bars, strength: given('σs', stress) } }, deckStress, mark);
  return stressed(zeroOf((stress) => stressed(stress).zone.value - bars.depth.value, 0, bars.strength.value));
}

/** What equilibrium allows at most: the whole deck at its design strength. */
export function plasticLimit(slab: SaggingSlab): Term {
  return plasticState(slab, slab.deckStrength, ',pl').moment;
}

/** Mn of (8). */
export function deckOwnMoment(sectionModulus: number, deckStrength: Term, importanceFactor: number): Term {
  const moment = over(times(given('Wmin', sectionModulus), deckStrength), given('γn', importanceFactor), MILLION);
  return step('Mn', moment, 'kN·m/m', '(8)');
}

export function saggingResistance(slab: SaggingSlab, ownMoment: Term): Term {
  return step('Mult', least(plus(plasticState(slab).moment, ownMoment), plasticLimit(slab)), 'kN·m/m', '7.2.1.2');
}

/** ξR·h0 by (6), with h0 down to the resultant of the tension. */
export function limitingZone(slab: SaggingSlab, isLight: boolean, isLongTerm: boolean): Term {
  const { bars, deckStrength } = slab;
  const shape = step('ω', minus(isLight ? 0.8 : 0.85, times(0.008, slab.concreteStrength)), '', '(6)');
  const strength = bars ? greatest(deckStrength, bars.strength) : deckStrength;
  const strain = over(times(strength, minus(1, over(shape, 1.1))), given('σSR', isLongTerm ? 500 : 400));
  const ratio = step('ξR', over(shape, plus(1, strain)), '', '(6)');
  return step('xR', times(ratio, tensionDepth(slab)), 'mm');
}

/** What the concrete of the topping resists when the zone is held to `limit`, for a section whose steel may not yield. */
export function concreteLimit(slab: SaggingSlab, limit: Term): Term {
  const zone = least(limit, given('hf', slab.depth - slab.deckHeight));
  return step(
    'Mult',
    over(times(slab.concreteStrength, zone, minus(tensionDepth(slab), times(0.5, zone))), THOUSAND),
    'kN·m/m',
  );
}

function tensionDepth(slab: SaggingSlab): Term {
  const [{ bars }, toDeck] = [slab, deckDepth('h0', slab)];
  if (!bars?.strength.value) return toDeck;
  const [inDeck, inBars] = [
    over(times(slab.bondFactor, slab.deckStrength, given('An', slab.deckArea)), THOUSAND),
    barForce('Ns', bars),
  ];
  return step('h0,r', over(plus(times(inDeck, toDeck), times(inBars, bars.depth)), plus(inDeck, inBars)), 'mm');
}
