import { given, over, plus, soundness, stairs, step, times, type Check, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { loadsOn } from '../stair-parts/service';
import { strengthOf } from '../stair-parts/steel-members';
import { overallWidth } from './stairs/loads';

const section: Derivation<ReturnType<typeof soundness.bentStep>> = (work) =>
  soundness.bentStep(
    work.need({ thickness: 'stepPlate.thickness', strip: 'stepPlate.width', tread: 'tread', riser: 'riser' }),
  );

/** In MPa: steps are of С235, unless the stringers are of something weaker. */
const STEP_STRENGTH = 230;

export const stepBending: Derivation<Check> = (work) => {
  const { bent, span, thickness, strip, tread, strength, finishes } = work.need({
    bent: section,
    span: overallWidth,
    thickness: 'stepPlate.thickness',
    strip: 'stepPlate.width',
    tread: 'tread',
    strength: () => strengthOf(work, 'stringers'),
    finishes: 'loads.finishes',
  });
  const plate = stairs.plateLine(thickness, given('B0', strip));
  const loads = loadsOn(work, [{ load: plate, origin: 'factory' }], given('b', tread));
  const weight = plus(plate, over(times(given('gf', finishes), given('b', tread)), 1000));
  return {
    demand: soundness.stepMoment(stairs.designLoad(loads), weight, span),
    capacity: step(
      'MRd',
      over(times(bent.modulus, given('Ry', Math.min(STEP_STRENGTH, strength.value))), 1000, 1000),
      'kN·m',
    ),
  };
};

export const stepDeflection: Derivation<Check> = (work) => {
  const { bent, span } = work.need({ bent: section, span: overallWidth });
  return { demand: soundness.stepDeflection(span, bent.inertia), capacity: span };
};

/** Concrete steps span across the flight, between its ribs or its stringers. */
export const stepSlenderness: Derivation<Term> = (work) => {
  const { width, waist, tread, riser } = work.need({
    width: overallWidth,
    waist: 'slabThickness',
    tread: 'tread',
    riser: 'riser',
  });
  return step('λst', over(width, soundness.meanStepDepth(waist, riser, stairs.cosineOf(tread, riser))), '');
};
