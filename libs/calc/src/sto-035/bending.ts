import type { Concrete } from '../en-1992/materials';
import { deckDepth, type SlabSection } from '../mechanics/slab-shape';
import { given, least, minus, over, plus, step, THOUSAND, times, type Term } from '../term';

export interface SaggingSlab extends SlabSection {
  concrete: Concrete;
  yieldStrength: Term;
  /** The force in the bottom bars, in kN/m, and their depth. */
  bars?: { force: Term; depth: Term };
  /** Mpa and ep: asked for only when part of the deck is left to bend. */
  plasticDeck(): { moment: Term; axis: number };
}

export function deckTension({ deckArea, yieldStrength }: SaggingSlab): Term {
  return step('Np', over(times(given('Ape', deckArea), yieldStrength), THOUSAND), 'kN/m');
}

/**
 * 10.7.2(5), (6) and 10.7.3(8). `connection` is the force in kN/m that the deck can hand to the concrete;
 * without it the connection is full.
 */
export function saggingResistance(slab: SaggingSlab, connection?: Term): Term {
  const { blockStress } = slab.concrete;
  const yielding = deckTension(slab);
  const topping = step('Ncf', times(blockStress, given('hc', slab.depth - slab.deckHeight)), 'kN/m');
  const bars = slab.bars && { ...slab.bars, force: least(slab.bars.force, topping) };
  const limits = [bars ? minus(topping, bars.force) : topping, ...(connection ? [connection] : [])];
  const force = step('Nc', least(yielding, ...limits), 'kN/m', connection && '(10.8)');
  const centre = times(0.5, step('xpl', over(plus(force, ...(bars ? [bars.force] : [])), blockStress), 'mm'));
  const ofBars = bars ? [over(times(bars.force, minus(bars.depth, centre)), THOUSAND)] : [];

  if (force.value >= yielding.value) {
    const couple = over(times(force, minus(deckDepth('dp', slab), centre)), THOUSAND);
    return step('MRd', plus(couple, ...ofBars), 'kN·m/m', '10.7.2(5)');
  }
  const { moment, axis } = slab.plasticDeck();
  const [plasticAxis, share] = [given('ep', axis), over(force, yielding)];
  const arm = plus(
    minus(given('h', slab.depth), centre, plasticAxis),
    times(minus(plasticAxis, given('e', slab.deckCentroid)), share),
  );
  const couple = over(times(force, step('z', arm, 'mm', connection ? '(10.9)' : '(10.5)')), THOUSAND);
  const remaining = step('Mpr', least(times(1.25, moment, minus(1, share)), moment), 'kN·m/m', '(10.6)');
  return step('MRd', plus(couple, remaining, ...ofBars), 'kN·m/m', '10.7.2(6)');
}

export function barTension(area: Term, strength: Term): Term {
  return step('Ns', over(times(area, strength), THOUSAND), 'kN/m');
}

/** 10.4.2(4): the share of the elastic moment that a plastic hinge over the support sheds. */
export function hingeRedistribution(elastic: Term, resistance: Term): number {
  return elastic.value > resistance.value ? 1 - resistance.value / elastic.value : 0;
}
