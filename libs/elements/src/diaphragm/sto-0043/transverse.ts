import { given, sto0043, type Check, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { buildingSpans, largeOpenings, netWidth } from '../plan';
import { sheeting } from './stiffness';

const NO_DECK_LEFT = text(
  'отверстия занимают половину пролёта диафрагмы',
  'the openings take up half the span of the diaphragm',
);

/** The longest span of the building, as a simple beam. */
const deepBeam: Derivation<sto0043.DeepBeam> = (work) => {
  const { spans, width, load } = work.need({ spans: buildingSpans, width: 'width', load: 'load' });
  return { span: given('L', Math.max(...spans)), width: given('B', width), load: given('qr', load) };
};

export const transverseShearFlow: Derivation<Term> = (work) => {
  const { beam, width } = work.need({ beam: deepBeam, width: netWidth });
  return sto0043.endShearFlow(beam, width);
};

export const chordForce: Derivation<Check> = (work) => {
  const { beam, reserve } = work.need({ beam: deepBeam, reserve: 'chordReserve' });
  return { demand: sto0043.chordForce(beam), capacity: given('ΔN', reserve) };
};

/** Each half of the span is softened by all the large openings, wherever they are. */
export const deflection: Derivation<Check> = (work) => {
  const { beam, deck, openings, limit } = work.need({
    beam: deepBeam,
    deck: sheeting,
    openings: largeOpenings,
    limit: 'deflectionLimit',
  });
  const half = sto0043.halfSpan(beam);
  const length = sto0043.lengthWithOpenings(
    beam.width,
    half,
    openings.reduce((sum, each) => sum + each.length * each.width, 0),
  );
  if (length.value === 0) work.stop(outOfRange(NO_DECK_LEFT));
  return {
    demand: sto0043.inPlaneDeflection(beam, sto0043.shearStiffness(deck, length, half)),
    capacity: given('fu', limit),
  };
};
