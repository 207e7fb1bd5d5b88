import { given, least, over, plus, step, times, wholePart, type Term } from '../term';

/** Connectors spread evenly over a span. */
export interface ShearConnection {
  span: number;
  count: Term;
  /** Of one, in kN, after every reduction. */
  resistance: Term;
}

/** The most that rows at `spacing` can hold, with one over each support. Across the ribs a row needs a rib of its own. */
export function connectorsThatFit(span: number, spacing: number, perRow: number, pitch?: number): Term {
  const interval = pitch !== undefined && pitch > spacing ? given('bs', pitch) : given('s', spacing);
  return step('nmax', times(given('nr', perRow), plus(wholePart(over(given('L', span), interval)), 1)), '');
}

/** The gap that so few rows must leave somewhere, however they are placed. */
export function leastLargestGap(span: number, count: number, perRow: number): Term {
  return step('smax', over(given('L', span), plus(given('rows', Math.ceil(count / perRow)), 1)), 'mm');
}

/** Those between a section and the nearer support. */
export function connectorsWithin({ span, count }: ShearConnection, position: number): Term {
  // The search for the largest moment is not exact, and the count is a step function.
  const distance = Math.round(10 * Math.min(position, span - position)) / 10;
  return step('N', wholePart(over(times(count, given('Lx', distance)), given('L', span))), '');
}

export interface Interaction {
  /** In the slab, in kN. */
  force: Term;
  /** Connectors provided over those needed for `fullForce`, at most 1. */
  degree: Term;
}

export function interactionAt(connection: ShearConnection, position: number, fullForce: Term): Interaction {
  const [provided, { resistance }] = [connectorsWithin(connection, position), connection];
  // No number of connectors that carry nothing is enough.
  const share =
    resistance.value > 0
      ? over(provided, step('Nf', over(fullForce, resistance), ''))
      : over(times(provided, resistance), fullForce);
  const degree = step('η', least(share, 1), '');
  return { degree, force: step('Fc', times(degree, fullForce), 'kN') };
}

/** The force of full connection: whichever of the steel and the slab yields first. */
export function fullInteraction(steel: Term, concrete: Term): Term {
  return step('Fc,f', least(steel, concrete), 'kN');
}
