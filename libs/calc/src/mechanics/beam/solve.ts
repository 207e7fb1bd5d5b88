import { itemAt } from '../numeric';
import { bayAt, type Bay, type Beam } from './beam';

/** Downward, in N and N/mm. */
export type Load = { at: number; force: number } | { from: number; to: number; intensity: number };

/** A sagging moment and a downward deflection are positive. The deflection is multiplied by the stiffness EI. */
export type Effect = 'shear' | 'moment' | 'deflection';

/** `x` is measured from the start of the bay. */
export type Response = (effect: Effect, bay: Bay, x: number) => number;

const CRACKED_SHARE_OF_SPAN = 0.15;

/** Macaulay's bracket: ⟨x⟩ⁿ / n! */
function bracket(x: number, order: number): number {
  if (x <= 0) return 0;
  let value = 1;
  for (let factor = 1; factor <= order; factor++) value *= x / factor;
  return value;
}

/** The loads on a bay integrated from its start: once for order 0, which is their sum, up to four times for order 3. */
function integral(loads: readonly Load[], { length }: Bay, x: number, order: number): number {
  let sum = 0;
  for (const load of loads) {
    if ('from' in load) sum += load.intensity * (bracket(x - load.from, order + 1) - bracket(x - load.to, order + 1));
    // A force on the very end of a bay counts in the shear there.
    else sum += order === 0 && x >= length ? load.force : load.force * bracket(x - load.at, order);
  }
  return sum;
}

function loadsOn(beam: Beam, bay: Bay, loads: readonly Load[]): Load[] {
  const own: Load[] = [];
  for (const load of loads) {
    if ('at' in load) {
      if (bayAt(beam, load.at) === bay) own.push({ at: load.at - bay.start, force: load.force });
      continue;
    }
    const [from, to] = [Math.max(0, load.from - bay.start), Math.min(bay.length, load.to - bay.start)];
    if (to > from) own.push({ from, to, intensity: load.intensity });
  }
  return own;
}

/** The rotations, times EI, of the ends of a simple span. */
function freeRotations(bay: Bay, loads: readonly Load[]): { start: number; end: number } {
  const { length } = bay;
  const shear = integral(loads, bay, length, 1) / length;
  const start = (shear * length ** 2) / 6 - integral(loads, bay, length, 3) / length;
  return { start, end: (shear * length ** 2) / 2 - integral(loads, bay, length, 2) - start };
}

function cantileverMoment(bay: Bay | undefined, loads: readonly (readonly Load[])[]): number {
  if (!bay) return 0;
  const own = itemAt(loads, bay.index);
  const aboutEnd = integral(own, bay, bay.length, 1);
  return bay.freeEnd === 'start' ? -aboutEnd : aboutEnd - bay.length * integral(own, bay, bay.length, 0);
}

/** The equations of three moments, solved by the tridiagonal algorithm. */
function supportMoments({ spans, supports, layout }: Beam, loads: readonly (readonly Load[])[]): number[] {
  const first = cantileverMoment(itemAt(supports, 0).before, loads);
  const last = cantileverMoment(itemAt(supports, -1).after, loads);
  if (layout.hinged) return [first, ...spans.slice(1).map(() => 0), last];

  const rotations = spans.map((bay) => freeRotations(bay, itemAt(loads, bay.index)));
  // The moment dies away over a cracked length, so half of that length acts as a spring at the support.
  const spring = ((layout.supportSoftness ?? 1) - 1) * (CRACKED_SHARE_OF_SPAN / 2);
  const rows = [{ constant: first, ofNext: 0 }];
  for (let inner = 1; inner < spans.length; inner++) {
    const [left, right] = [itemAt(spans, inner - 1).length, itemAt(spans, inner).length];
    const previous = itemAt(rows, -1);
    const pivot = (left + right) * (1 / 3 + spring) + (left / 6) * previous.ofNext;
    const opening = itemAt(rotations, inner - 1).end + itemAt(rotations, inner).start;
    rows.push({ constant: -(opening + (left / 6) * previous.constant) / pivot, ofNext: -right / 6 / pivot });
  }
  const moments = [last];
  for (const { constant, ofNext } of rows.toReversed()) moments.push(constant + ofNext * itemAt(moments, -1));
  const kept = 1 - (layout.redistribution ?? 0);
  return moments.toReversed().map((moment, index) => (index === 0 || index === spans.length ? moment : kept * moment));
}

/** What holds at the start of a bay; the rest follows by integration. */
interface Start {
  shear: number;
  moment: number;
  slope: number;
  deflection: number;
}

const ALONG: Record<keyof Start, (start: Start, bay: Bay, loads: readonly Load[], x: number) => number> = {
  shear: ({ shear }, bay, loads, x) => shear - integral(loads, bay, x, 0),
  moment: ({ shear, moment }, bay, loads, x) => moment + shear * x - integral(loads, bay, x, 1),
  slope: ({ shear, moment, slope }, bay, loads, x) =>
    slope - moment * x - (shear * x * x) / 2 + integral(loads, bay, x, 2),
  deflection: ({ shear, moment, slope, deflection }, bay, loads, x) =>
    deflection + x * (slope - x * (moment / 2 + (shear * x) / 6)) + integral(loads, bay, x, 3),
};

/** A linear-elastic beam of constant stiffness on rigid supports. */
export function solve(beam: Beam, loads: readonly Load[]): Response {
  const byBay = beam.bays.map((bay) => loadsOn(beam, bay, loads));
  const moments = supportMoments(beam, byBay);
  const atEnd = (start: Start, bay: Bay): Start => {
    const [own, x] = [itemAt(byBay, bay.index), bay.length];
    return {
      shear: ALONG.shear(start, bay, own, x),
      moment: ALONG.moment(start, bay, own, x),
      slope: ALONG.slope(start, bay, own, x),
      deflection: ALONG.deflection(start, bay, own, x),
    };
  };
  const unloaded = { shear: 0, moment: 0, slope: 0, deflection: 0 };

  const starts = beam.spans.map((bay, index): Start => {
    const moment = itemAt(moments, index);
    const shear = (itemAt(moments, index + 1) - moment - atEnd(unloaded, bay).moment) / bay.length;
    const { deflection } = atEnd({ shear, moment, slope: 0, deflection: 0 }, bay);
    return { shear, moment, slope: -deflection / bay.length, deflection: 0 };
  });
  const [{ before }, { after }] = [itemAt(beam.supports, 0), itemAt(beam.supports, -1)];
  if (after) {
    const { slope, moment } = atEnd(itemAt(starts, -1), itemAt(beam.spans, -1));
    starts.push({ shear: -atEnd(unloaded, after).shear, moment, slope, deflection: 0 });
  }
  if (before) {
    const root = atEnd(unloaded, before);
    const slope = itemAt(starts, 0).slope - root.slope;
    starts.unshift({ ...unloaded, slope, deflection: -root.deflection - slope * before.length });
  }
  return (effect, bay, x) => {
    const start = starts[bay.index] as Start;
    const own = byBay[bay.index] as Load[];
    if (effect === 'moment') return ALONG.moment(start, bay, own, x);
    return effect === 'shear' ? ALONG.shear(start, bay, own, x) : ALONG.deflection(start, bay, own, x);
  };
}
