import { governing, highest, type Check } from '../../check';
import type { Term } from '../../term';
import { hoggingSupports, type Bay, type Support } from './beam';
import { hoggingAt, shearsAt, type Envelope, type Outcome } from './envelope';

const largest = (outcomes: readonly Outcome[]): Outcome => highest(outcomes, ({ value }) => value);

export function largestSagging(envelope: Envelope): Outcome {
  return largest(envelope.beam.spans.map((bay) => envelope.peak('moment', bay)));
}

/** Undefined for a beam that hogs nowhere. */
export function largestHogging(envelope: Envelope): Outcome | undefined {
  const supports = hoggingSupports(envelope.beam);
  return supports.length === 0 ? undefined : largest(supports.map((support) => envelope.worst(hoggingAt(support))));
}

/** Under downward loads the shear is largest at a support. */
export function largestShear(envelope: Envelope, within?: Bay): Outcome {
  const probes = envelope.beam.supports.flatMap(shearsAt).filter(({ bay }) => !within || bay === within);
  return largest(probes.map((each) => envelope.worst(each)));
}

export function checkOf(outcome: Outcome, symbol: string, capacity: Term): Check {
  return { demand: outcome.force(symbol), capacity, place: outcome.place };
}

/** The shear beside each support against a resistance that may depend on whether the beam hogs there. */
export function shearCheck(envelope: Envelope, symbol: string, resistanceAt: (hogs: boolean) => Term): Check {
  const hogging = new Set<Support>(hoggingSupports(envelope.beam));
  return governing(
    envelope.beam.supports.flatMap((support) =>
      shearsAt(support).map((side) => checkOf(envelope.worst(side), symbol, resistanceAt(hogging.has(support)))),
    ),
  );
}

export function largestDeflection(envelope: Envelope): Outcome {
  return largest(envelope.beam.bays.map((bay) => envelope.peak('deflection', bay)));
}
