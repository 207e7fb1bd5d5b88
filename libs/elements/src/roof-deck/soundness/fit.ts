import { given, minus, plus, soundness, step, sumOf, times, type Term } from '@normcheck/calc';
import type { Derivation, FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { measured } from '../../soundness/sizes';
import { roofOf } from '../sto-0043/loads';

/** The fasteners of one rib in a line, with the same distance beyond each end. Laid both ways, they make two lines. */
function lineOf(direction: 'along' | 'across', spacing: string, beyond: string): Derivation<Term> {
  return (work) => {
    const { count, layout, edge } = work.need({
      count: 'fasteners.perRib',
      layout: () => work.read<string>('fasteners.layout'),
      edge: beyond,
    });
    const inLine = layout === direction ? count : layout === 'both' ? 2 : 1;
    const between = inLine > 1 ? [times(minus(given('n', inLine), 1), given('s', work.get(spacing)))] : [];
    return step('Σa', plus(...between, times(2, given('e', edge))), 'mm');
  };
}

/** A head without a washer is about twice as wide as its shank. */
const screwsThatFit: Derivation<Term> = (work) => {
  const { trough, support, diameter } = work.need({
    trough: 'deck.troughBottomWidth',
    support: 'support.width',
    diameter: 'fasteners.diameter',
  });
  return soundness.screwsThatFit(trough, support, diameter, roofOf(work).fasteners?.washerDiameter ?? 2 * diameter);
};

const spans: Derivation<readonly number[]> = (work) => roofOf(work).spans ?? work.stop(missing('spans'));

export const roofFit: FactDefinitions<Element> = {
  shortestSpan: measured('mm', 'наименьший пролёт', 'shortest span', (work) => Math.min(...work.get(spans))),
  sheetLength: measured('mm', 'длина листа по сумме пролётов', 'length of a sheet over all its spans', (work) =>
    sumOf(work.get(spans), (span) => span),
  ),
  'fasteners.farEdgeDistance': measured(
    'mm',
    'расстояние от крепежа до другого края опоры',
    'distance from a fastener to the far edge of the support',
    (work) => {
      const { width, near } = work.need({ width: 'support.width', near: 'fasteners.supportEdgeDistance' });
      return step('e,f', minus(given('bsup', width), given('e', near)), 'mm');
    },
  ),
  'fasteners.lineAlong': measured(
    'mm',
    'длина ряда дюбелей с краевыми расстояниями',
    'length of the line of nails with its edge distances',
    lineOf('along', 'fasteners.spacingAlong', 'fasteners.supportEdgeDistance'),
  ),
  'fasteners.lineAcross': measured(
    'mm',
    'ширина ряда дюбелей с расстояниями до стенок',
    'width of the line of nails with its distances to the webs',
    lineOf('across', 'fasteners.spacingAcross', 'fasteners.webDistance'),
  ),
  'fasteners.mostThatFit': measured(
    '',
    'число винтов, которое помещается в гофре на опоре',
    'screws that fit in a rib on the support',
    screwsThatFit,
  ),
};
