import { beamOf, hoggingSupports, type Beam, type BeamLayout, type Support } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing, outOfRange } from '@normcheck/rules';
import type { Slab } from '../slab';

export const slabOf = ({ scope }: Work): Slab => scope.element as Slab;

const SIMPLE_SPANS = text(
  'Расчётной надопорной арматуры нет, поэтому плита рассчитана как ряд однопролётных.',
  'With no designed top bars, the slab is taken as a series of simple spans.',
);

const layout: Derivation<BeamLayout> = (work) => {
  const { spans, cantilevers } = slabOf(work);
  return {
    spans: spans ?? work.stop(missing('spans')),
    startCantilever: cantilevers?.start,
    endCantilever: cantilevers?.end,
  };
};

const propRows: Derivation<number> = (work) => (work.read('propped') ? work.get('propsPerSpan') : 0);

/** The deck under wet concrete: continuous over all its supports and props. */
export const wetBeam: Derivation<Beam> = (work) => {
  const { spans, props } = work.need({ spans: layout, props: propRows });
  return beamOf({ ...spans, props, proppedCantilevers: slabOf(work).cantilevers?.propped });
};

export const serviceBeam: Derivation<Beam> = (work) => {
  const beam = beamOf({ ...work.get(layout), hinged: !slabOf(work).topBars });
  if (beam.layout.hinged && beam.spans.length > 1) work.note(SIMPLE_SPANS);
  return beam;
};

/** The field that says how far the deck bears on a support. */
export function deckBearingField({ isProp, before, after }: Support): string {
  if (isProp) return 'support.propBearing';
  return [before, after].every((bay) => bay && !bay.freeEnd) ? 'support.deckInnerBearing' : 'support.deckEndBearing';
}

/** Every fact of a rule is read, even one about a part that the design does not have. */
export function noHogging(work: Work): never {
  return work.stop(outOfRange(text('опорных моментов нет', 'there is no moment over a support')));
}

export const hoggingBeam: Derivation<Beam> = (work) => {
  const beam = work.get(serviceBeam);
  return hoggingSupports(beam).length > 0 ? beam : noHogging(work);
};

/** Deflection cannot be found for a cantilever that has no top bars; its strength fails in any case. */
export function doubtBareCantilever(work: Work, beam: Beam): void {
  if (slabOf(work).topBars || beam.bays.length === beam.spans.length) return;
  work.mayBeWorse(
    text('прогиб консоли без надопорной арматуры не определён', 'a cantilever without top bars has no stiffness'),
  );
}
