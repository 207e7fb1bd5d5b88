import { given, soundness, sumOf, type Check } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { mostUsed } from '../../soundness/load-factors';
import { measured } from '../../soundness/sizes';
import { slabOf } from '../structure/spans';
import { strengthChecks } from './strength';

const sizes: Derivation<number[][]> = (work) =>
  work.needAll(
    work.scope
      .items('openings')
      .map(
        (item) => () =>
          work.needAll(
            ['width', 'length'].map((size) => () => work.useReading(item.read(`openings[].${size}`)) as number),
          ),
      ),
  );

const slabArea: Derivation<number> = (work) => {
  const { spans = work.stop(missing('spans')), cantilevers: { start = 0, end = 0 } = {} } = slabOf(work);
  return (work.get('width') * sumOf([...spans, start, end], (length) => length)) / 1e6;
};

/** For one item of `openings`: half its bars lie within two ribs on each side. */
const barsBeside: Derivation<Check> = (work) => {
  const { count, diameter, pitch } = work.need({
    count: 'openings[].barCount',
    diameter: 'openings[].barDiameter',
    pitch: 'deck.pitch',
  });
  return { demand: soundness.barRowWidth(Math.ceil(count / 2), diameter, 0), capacity: given('b', 2 * pitch) };
};

/** As if all the openings stood side by side in the section that is used most, with no bars added. */
const onNetWidth: Derivation<Check> = (work) => {
  const { width, cut } = work.need({ width: 'width', cut: 'allOpenings.width' });
  const worst = mostUsed(work, strengthChecks);
  return { demand: soundness.onNetWidth(worst, width, cut), capacity: given('1', 1), place: worst.place };
};

export const openingFacts: FactDefinitions<Element> = {
  hasOpenings: flagFact('в плите есть отверстия', 'the slab has openings', (scope) =>
    known(scope.items('openings').length > 0),
  ),
  'allOpenings.width': measured('mm', 'суммарная ширина отверстий', 'total width of the openings', (work) =>
    sumOf(work.get(sizes), ([width = 0]) => width),
  ),
  'allOpenings.area': measured('m²', 'суммарная площадь отверстий', 'total area of the openings', (work) =>
    sumOf(work.get(sizes), ([width = 0, length = 0]) => (width * length) / 1e6),
  ),
  ...checkFacts('netWidth', onNetWidth, '', [
    'use',
    'коэффициент использования по ширине без отверстий',
    'utilisation on the width that the openings leave',
  ]),
  planArea: measured('m²', 'площадь плиты', 'area of the slab', slabArea),
  ...checkFacts(
    'openings[].barRow',
    barsBeside,
    'mm',
    [
      'needed',
      'ширина стержней усиления с одной стороны отверстия',
      'width of the added bars on one side of the opening',
    ],
    ['room', 'ширина двух гофров', 'width of two ribs'],
  ),
};
