import { governing, type Check } from '../check';
import * as sheeting from '../en-1993/sheeting';
import { hoggingSupports, runsOver, type Support } from '../mechanics/beam/beam';
import { hoggingAt, reactionAt, shearsAt, type Envelope, type Outcome } from '../mechanics/beam/envelope';
import { checkOf, largestHogging, largestSagging } from '../mechanics/beam/extremes';
import type { DeckSection } from '../mechanics/sheet/deck-section';
import { shortOverhang, type Flange, type SheetShape } from '../mechanics/sheet/shape';
import { grossProperties, plasticSection } from '../mechanics/sheet/thin-walled';
import { given, lookedUp, MILLION, over, root, step, times, type Term } from '../term';

/** γM of the sheet is 1, as in Examples 1 and 2. */
export const deckYieldStrength = (yieldStrength: number): Term => given('fyp,d', yieldStrength);

export function elasticResistance(section: DeckSection, compressed: Flange, yieldStrength: Term): Term {
  const reduced = section.reduced(compressed, yieldStrength, 'design', '');
  const { top, bottom } = reduced ?? section.gross;
  const modulus = lookedUp('Weff', [reduced?.basis ?? yieldStrength], Math.min(top, bottom), 'mm³/m');
  return sheeting.bendingResistance(modulus, yieldStrength);
}

/** Mpa on the effective section of 10.7.2(4). A deck with less steel than its outline holds is weaker in proportion. */
export function plasticResistance(shape: SheetShape, area: number, yieldStrength: Term): Term {
  const widestFlat = step(
    'cmax',
    times(2, 33, given('t', shape.thickness), root(over(235, yieldStrength))),
    'mm',
    '10.7.2(4)',
  );
  const share = Math.min(1, area / grossProperties(shape).area);
  const modulus = lookedUp('Wpl', [widestFlat], share * plasticSection(shape, widestFlat.value).modulus, 'mm³/m');
  return step('Mpa', over(times(modulus, yieldStrength), MILLION), 'kN·m/m');
}

/** What no test of the sheet should exceed by much: its whole section at the yield strength. */
export function plasticBound(shape: SheetShape, area: number, yieldStrength: Term): Term {
  const share = Math.max(1, area / grossProperties(shape).area);
  const modulus = lookedUp('Wpl', [given('Ap', area)], share * plasticSection(shape).modulus, 'mm³/m');
  return step('Mpl', over(times(modulus, yieldStrength), MILLION), 'kN·m/m');
}

export function deckBending(envelope: Envelope, resistanceOf: (compressed: Flange) => Term): Check {
  const hogging = largestHogging(envelope);
  return governing([
    checkOf(largestSagging(envelope), 'MEd', resistanceOf('top')),
    ...(hogging ? [checkOf(hogging, 'MEd', resistanceOf('bottom'))] : []),
  ]);
}

/** A reaction, with the moment over the support if the sheet runs on past it. */
export interface SupportCheck extends Check {
  moment?: Outcome;
}

/**
 * The reactions that may govern at a support. Loading one side alone gives a smaller reaction,
 * but on a shorter effective bearing.
 */
export function supportChecks(
  envelope: Envelope,
  support: Support,
  shape: SheetShape,
  yieldStrength: Term,
  innerBearing: () => number,
): SupportCheck[] {
  const { before, after } = support;
  const largest = envelope.worst(reactionAt(support));
  if (!before || !after || !runsOver(support, shortOverhang(shape)))
    return [checkOf(largest, 'REd', sheeting.webCrippling(shape, yieldStrength))];

  const atLargestMoment = envelope.worst(hoggingAt(support)).alongside(reactionAt(support));
  return [largest, atLargestMoment, largest.without(before), largest.without(after)]
    .filter(({ value }) => value > 0)
    .map((reaction) => {
      const [first = 0, second = 0] = shearsAt(support).map((side) => reaction.alongside(side).value);
      const bearing = sheeting.effectiveBearing(innerBearing(), [first, second]);
      return {
        demand: reaction.force('REd'),
        capacity: sheeting.webCrippling(shape, yieldStrength, bearing),
        place: reaction.place,
        moment: reaction.alongside(hoggingAt(support)),
      };
    });
}

const UNITY = given('1', 1);
const NO_INTERACTION: Check = { demand: given('η', 0), capacity: UNITY };

export function reactionInteraction(checks: readonly SupportCheck[], hoggingResistance: Term): Check {
  const interactions = checks.flatMap(({ moment, demand, capacity, place }): Check[] =>
    moment && moment.value > 0
      ? [
          {
            demand: sheeting.momentWithReaction(moment.force('MEd'), hoggingResistance, demand, capacity),
            capacity: UNITY,
            place,
          },
        ]
      : [],
  );
  return governing([NO_INTERACTION, ...interactions]);
}

export function shearInteraction(envelope: Envelope, hoggingResistance: Term, shearResistance: Term): Check {
  const interactions = hoggingSupports(envelope.beam).flatMap((support) =>
    shearsAt(support).map((side): Check => {
      const [shear, moment] = [envelope.worst(side), envelope.worst(hoggingAt(support))];
      const demand = sheeting.momentWithShear(
        moment.force('MEd'),
        hoggingResistance,
        shear.force('VEd'),
        shearResistance,
      );
      return { demand, capacity: UNITY, place: shear.place };
    }),
  );
  return governing([NO_INTERACTION, ...interactions]);
}
