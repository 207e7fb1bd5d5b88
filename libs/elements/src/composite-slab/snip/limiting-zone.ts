import { sto0047, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { concrete, saggingSlab } from './materials';

export const compressionZone: Derivation<Check> = (work) => {
  const { slab, strengths } = work.need({ slab: saggingSlab, strengths: concrete });
  return {
    demand: sto0047.plasticState(slab).zone,
    capacity: sto0047.limitingZone(slab, strengths.isLight, strengths.isLongTerm),
  };
};

const OVER_REINFORCED = text(
  'при x > ξR·h0 сталь может не достичь расчётного сопротивления',
  'with x > ξR·h0 the steel may not reach its design strength',
);

/** The printed resistance. Where the compression zone is too deep, a pass must hold on the concrete's limit as well. */
export function withinLimitingZone(work: Work, printed: Term): Term {
  const [{ demand: zone, capacity: limit }, slab] = [work.get(compressionZone), work.get(saggingSlab)];
  const whole = sto0047.plasticState(slab, slab.deckStrength);
  const deepest = printed.value >= whole.moment.value ? whole.zone : zone;
  if (deepest.value <= limit.value) return printed;
  return work.tryBothShowFirst(
    'over-reinforced',
    printed,
    sto0047.concreteLimit(slab, limit),
    outOfRange(OVER_REINFORCED),
  );
}
