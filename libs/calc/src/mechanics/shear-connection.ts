import { given, least, minus, over, plus, step, times, wholePart, type Term } from '../term';

/** The length at each end of a beam in which the connectors stand closer, and how many times closer. */
export interface EndZones {
  length: number;
  density: Term;
}

/** Connectors spread over a span, evenly but for any end zones. */
export interface ShearConnection {
  span: number;
  ends?: EndZones;
  count: Term;
  /** Of one, in kN, after every reduction. */
  resistance: Term;
}

/** Across the ribs a row needs a rib of its own. */
const intervalOf = (symbol: string, spacing: number, pitch = 0): Term =>
  pitch > spacing ? given('bs', pitch) : given(symbol, spacing);

export function endZones(
  span: number,
  spacing: number,
  end: Record<'spacing' | 'length', number>,
  pitch?: number,
): EndZones {
  const density = over(intervalOf('s', spacing, pitch), intervalOf('se', end.spacing, pitch));
  return { length: Math.min(end.length, span / 2), density: step('ke', density, '') };
}

/** The length that would hold, at the spacing of the middle, as many rows as `length` with so many `zones` in it does. */
const evenLength = (length: Term, ends: EndZones | undefined, zones: 1 | 2): Term =>
  ends
    ? plus(
        length,
        times(
          minus(ends.density, 1),
          zones === 1 ? least(length, given('le', ends.length)) : times(2, given('le', ends.length)),
        ),
      )
    : length;

/** The most that rows at `spacing` can hold, with one over each support. */
export function connectorsThatFit(
  span: number,
  spacing: number,
  perRow: number,
  pitch?: number,
  ends?: EndZones,
): Term {
  const rows = wholePart(over(evenLength(given('L', span), ends, 2), intervalOf('s', spacing, pitch)));
  return step('nmax', times(given('nr', perRow), plus(rows, 1)), '');
}

/** The gap that so few rows must leave somewhere, however they are placed. */
export function leastLargestGap(span: number, count: number, perRow: number): Term {
  return step('smax', over(given('L', span), plus(given('rows', Math.ceil(count / perRow)), 1)), 'mm');
}

/** Those between a section and the nearer support. */
export function connectorsWithin({ span, count, ends }: ShearConnection, position: number): Term {
  // The search for the largest moment is not exact, and the count is a step function.
  const distance = Math.round(10 * Math.min(position, span - position)) / 10;
  return step(
    'N',
    wholePart(over(times(count, evenLength(given('Lx', distance), ends, 1)), evenLength(given('L', span), ends, 2))),
    '',
  );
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
