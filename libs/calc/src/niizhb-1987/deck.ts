import { governing, type Check } from '../check';
import type { Beam } from '../mechanics/beam/beam';
import type { LimitState } from '../mechanics/sheet/deck-section';
import { websPerMetre } from '../mechanics/sheet/shape';
import type { PlateRule } from '../mechanics/sheet/thin-walled';
import type { Ribs } from '../mechanics/slab-shape';
import type { WetDeflection, WetLoads } from '../mechanics/wet-deck';
import { given, least, minus, over, plus, power, root, step, THOUSAND, times, type Term } from '../term';

function plateRule(critical: number, whole: number, loss: number, reference: string): PlateRule {
  return {
    deductsBends: true,
    effectiveWidth: (flat, thickness, stress, mark) => {
      if (stress.value <= critical * (thickness.value / flat.value) ** 2) return flat;
      const reduced = times(
        over(times(whole, thickness), root(stress)),
        minus(1, over(times(loss, thickness), times(flat, root(stress)))),
      );
      return step(`bred${mark}`, least(flat, reduced), 'mm', reference);
    },
  };
}

/** (Б.10) with (Б.11), and (Б.13) with (Б.14). */
export const PLATE_RULES: Record<LimitState, PlateRule> = {
  design: plateRule(34.3e4, 879, 192, '(Б.11)'),
  service: plateRule(57.4e4, 1131, 247, '(Б.14)'),
};

export const ITERATION_TOLERANCE = 0.03;

export function webShearStress(shear: Term, ribs: Ribs, thickness: number): Term {
  const webArea = times(websPerMetre(ribs), given('t', thickness), given('hp', ribs.height));
  return step('τ', over(times(shear, THOUSAND), webArea), 'MPa');
}

/** kn of (Б.12), which is printed for equal spans only. */
function printedCoefficient({ bays, spans }: Beam): number | undefined {
  const isRegular = bays.every(({ length, freeEnd }) => !freeEnd && Math.abs(length - (bays[0]?.length ?? 0)) < 1e-6);
  return isRegular ? ([0.013, 0.0091][spans.length - 1] ?? 0.0088) : undefined;
}

/** (Б.12). Where kn is not printed, the solved deflection stands for its first term. */
export function deckDeflection(beam: Beam, loads: WetLoads, solved: WetDeflection): Check {
  const allowance = given('a', beam.spans.length > 1 ? 2 : 0);
  const coefficient = printedCoefficient(beam);
  if (coefficient === undefined)
    return governing(
      solved.byBay.map((bay) => ({ ...bay, demand: step('f', plus(bay.demand, allowance), 'mm', '(Б.12)') })),
    );
  const { deck, concrete, ponding, construction } = loads;
  const load = step('qn', plus(...[deck, concrete, ponding, construction].flatMap((each) => each ?? [])), 'kPa');
  const elastic = over(times(given('kn', coefficient), load, power(solved.capacity, 4)), solved.stiffness);
  return { demand: step('f', plus(elastic, allowance), 'mm', '(Б.12)'), capacity: solved.capacity };
}
