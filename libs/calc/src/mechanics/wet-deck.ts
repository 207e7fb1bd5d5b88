import { governing, highest, type Check } from '../check';
import { given, least, step, times, type Term } from '../term';
import { deflectionSpan, hoggingSupports, type Beam } from './beam/beam';
import { Envelope, hoggingAt, type Action, type Outcome } from './beam/envelope';
import { largestSagging } from './beam/extremes';
import type { BentSheet } from './sheet/deck-section';
import type { Flange } from './sheet/shape';
import { uniformAction } from './slab-loads';

/** Characteristic, in kPa. */
export interface WetLoads {
  deck: Term;
  concrete: Term;
  ponding?: Term;
  construction?: Term;
  /** Point and line loads that stand on the bare deck, per metre of width. */
  local?: readonly (Action & { permanent: boolean })[];
}

export type WetFactors = Record<'deck' | 'concrete' | 'construction', Term>;

/** Any bay may be concreted and worked on while the others are still bare. Without factors the loads are characteristic. */
export function wetEnvelope(beam: Beam, loads: WetLoads, factors?: WetFactors): Envelope {
  const mark = factors ? 'd' : 'k';
  return new Envelope(beam, [
    ...uniformAction(`g${mark}`, [[loads.deck, factors?.deck]]),
    ...uniformAction(
      `q${mark}`,
      [
        [loads.concrete, factors?.concrete],
        [loads.ponding, factors?.concrete],
        [loads.construction, factors?.construction],
      ],
      true,
    ),
    ...(loads.local ?? []).map(({ intensity, extent, permanent }, index): Action => {
      const factor = factors?.[permanent ? 'concrete' : 'construction'];
      const unit = extent && 'at' in extent ? 'kN/m' : 'kPa';
      return {
        extent,
        movable: true,
        intensity: factor ? step(`F${mark}(${index + 1})`, times(factor, intensity), unit) : intensity,
      };
    }),
  ]);
}

export type InertiaUnder = (compressed: Flange, moment: Term) => Pick<BentSheet, 'inertia'>;

/** The lesser of the sections in the span and, under the loads that give `deflection`, over the supports. */
function effectiveInertia(envelope: Envelope, deflection: Outcome, inertiaUnder: InertiaUnder): Term {
  const sagging = largestSagging(envelope);
  const hogging = hoggingSupports(envelope.beam)
    .map((support) => deflection.alongside(hoggingAt(support)))
    .filter(({ value }) => value > 0);
  const inSpan = inertiaUnder('top', sagging.force('Mn,span')).inertia;
  if (hogging.length === 0) return inSpan;
  const overSupport = inertiaUnder('bottom', highest(hogging, ({ value }) => value).force('Mn,sup')).inertia;
  return inSpan.value === overSupport.value ? inSpan : step('Ix', least(inSpan, overSupport), 'mm⁴/m');
}

export interface WetDeflection extends Check {
  byBay: readonly Check[];
  /** The largest in any bay, for ponding. */
  largest: Term;
  stiffness: Term;
}

/** The deflection of the governing bay, set against its span. */
export function wetDeflection(
  envelope: Envelope,
  inertiaUnder: InertiaUnder,
  modulus: number,
  reference: string,
): WetDeflection {
  const peaks = envelope.beam.bays.map((bay) => envelope.peak('deflection', bay));
  const relative = highest(peaks, ({ value, probe }) => value / deflectionSpan(probe.bay).value);
  const stiffness = times(given('E', modulus), effectiveInertia(envelope, relative, inertiaUnder));
  const byBay = peaks.map((peak) => ({
    demand: peak.deflection('fn', stiffness, reference),
    capacity: deflectionSpan(peak.probe.bay),
    place: peak.place,
  }));
  const largest = highest(peaks, ({ value }) => value).deflection('δ', stiffness, reference);
  return { ...governing(byBay), byBay, largest, stiffness };
}
