import {
  given,
  governing,
  largestHogging,
  largestSagging,
  sto0043,
  times,
  type Check,
  type Envelope,
  type Flange,
  type Outcome,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { roofSection } from '../../parts/deck-section';
import { loadFactors } from '../../parts/load-factors';
import { designLoads, roofOf, serviceLoads, serviceUplift, upliftLoads } from './loads';

const USUAL_STRENGTH = text(
  'Ry настила принято равным 250 МПа по п. 4.6.',
  "The deck's Ry is taken as 250 MPa by 4.6.",
);
const WEAK_STEEL = text(
  'Ry настила ограничено заданной прочностью его стали.',
  "The deck's Ry is limited to the stated strength of its steel.",
);

export const designStrength: Derivation<number> = (work) => {
  const { designStrength: stated, yieldStrength = Infinity, ultimateStrength = Infinity } = roofOf(work).deck ?? {};
  const [wanted, most] = [stated ?? sto0043.DESIGN_STRENGTH, Math.min(yieldStrength, ultimateStrength)];
  if (most < wanted) work.note(WEAK_STEEL);
  else if (stated === undefined) work.note(USUAL_STRENGTH);
  return Math.min(wanted, most);
};

const stressLimit: Derivation<Term> = (work) =>
  sto0043.stressLimit(work.get(designStrength), loadFactors(work, { importance: 1 }).importance);

function strengthUnder(
  loads: Derivation<Envelope | undefined>,
  inSpan: Flange,
  overSupport: Flange,
): Derivation<Check> {
  const stressOf = (work: Work, outcome: Outcome | undefined, compressed: Flange): Check[] =>
    outcome
      ? [
          {
            demand: sto0043.bendingStress(outcome.force('M'), work.get(roofSection)(compressed, 'design')),
            capacity: work.get(stressLimit),
            place: outcome.place,
          },
        ]
      : [];
  return (work) => {
    const { envelope, limit } = work.need({ envelope: loads, section: roofSection, limit: stressLimit });
    if (!envelope) return { demand: given('σ', 0), capacity: limit };
    return governing([
      ...stressOf(work, largestSagging(envelope), inSpan),
      ...stressOf(work, largestHogging(envelope), overSupport),
    ]);
  };
}

export const strength = strengthUnder(designLoads, 'top', 'bottom');
export const upliftStrength = strengthUnder(upliftLoads, 'bottom', 'top');

export const USUAL_DEFLECTION_RATIO = 200;

/** A continuous deck takes the lesser of its two inertias throughout. */
const deflectionUnder =
  (loads: typeof serviceLoads, inSpan: Flange): Derivation<Check> =>
  (work) => {
    const { envelope, section } = work.need({ envelope: loads, section: roofSection });
    const { spans } = envelope.beam;
    const compressed: Flange[] = spans.length > 1 ? ['top', 'bottom'] : [inSpan];
    const inertia = Math.min(...compressed.map((flange) => section(flange, 'service').inertia));
    const stiffness = times(given('E', sto0043.MODULUS), given('Ix', inertia));
    return governing(
      spans.map((bay) => {
        const outcome = envelope.peak('deflection', bay);
        return {
          demand: outcome.deflection('f', stiffness, '(2)'),
          capacity: sto0043.deflectionLimit(bay.length, roofOf(work).deflectionRatio ?? USUAL_DEFLECTION_RATIO),
          place: outcome.place,
        };
      }),
    );
  };

export const deflection = deflectionUnder(serviceLoads, 'top');
export const upliftDeflection = deflectionUnder(serviceUplift, 'bottom');

/** The moment, in kN·m/m, at which (1) is just met. */
export const momentResistance =
  (compressed: Flange): Derivation<number> =>
  (work) => {
    const { top, bottom } = work.get(roofSection)(compressed, 'design');
    return (Math.min(top, bottom) * work.get(stressLimit).value) / 1e6;
  };
