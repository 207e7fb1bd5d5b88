import { given, least, minus, over, plus, step, times, type Term } from '../term';

/** How far a connector reaches above the soffit of the slab when it stands at the bottom of a haunch. */
export function heightAboveHaunch(height: number, haunchDepth: number): Term {
  return step('hsc', minus(given('hsc,0', height), given('hv', haunchDepth)), 'mm');
}

export function connectorCover(slabDepth: number, height: number): Term {
  return step('c', minus(given('h', slabDepth), given('hsc', height)), 'mm');
}

export function projectionAboveDeck(height: number, deckHeight: number): Term {
  return step('Δh', minus(given('hsc', height), given('hp', deckHeight)), 'mm');
}

/** From the top of the bars to the underside of a stud's head, both heights taken from one level. */
export function headClearance(height: number, headHeight: number, barLevel: Term): Term {
  return step('e', minus(given('hsc', height), given('hh', headHeight), barLevel), 'mm');
}

/** The width over the shanks of studs that stand side by side. */
export function studRowWidth(count: number, spacing: number, diameter: number): Term {
  return step('bg', plus(times(minus(given('nr', count), 1), given('st', spacing)), given('d', diameter)), 'mm');
}

/** The concrete on each side of a row of studs in the middle of a haunch. */
export function sideClearance(symbol: string, haunchWidth: number, rowWidth: number): Term {
  return step(symbol, over(minus(given('bv', haunchWidth), given('bg', rowWidth)), 2), 'mm');
}

/** From the outer stud's axis to the edge of the flange, for a row in the middle of the flange. */
export function centredEdgeDistance(flangeWidth: number, rowWidth: number, diameter: number): Term {
  return step('ef', over(plus(minus(given('bf', flangeWidth), given('bg', rowWidth)), given('d', diameter)), 2), 'mm');
}

/** The shortest stud, in diameters, that the formulas for its resistance cover. */
export const LEAST_STUD_SLENDERNESS = 3;

export function studHeightFactor(height: number, diameter: number, reference: string): Term {
  return step('αh', least(times(0.2, plus(over(given('hsc', height), given('d', diameter)), 1)), 1), '', reference);
}
