import { given, governing, minus, over, plus, soundness, step, times, type Check, type Term } from '@normcheck/calc';
import { flagFact, known, type Derivation, type FactDefinitions, type Work } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { fitFacts, measured, stacked } from '../../soundness/sizes';
import { slabOf } from '../structure/spans';

/** In mm: what an X-HVB keeps from each web by 9.1.11 of СТО 0047, and the width of its foot. */
const NAILED = { fromWeb: 40, foot: 25 };

const isNailed = (work: Work): boolean => work.read<string>('anchors.type') === 'x-hvb';

/** Along the rib, from the end of the sheet to the far side of the anchor. */
const anchorSeat: Derivation<Term> = (work) => {
  if (isNailed(work)) return given('bf', NAILED.foot);
  const { fromEnd, diameter } = work.need({ fromEnd: 'anchors.deckEdgeDistance', diameter: 'anchors.diameter' });
  return step('Σa', plus(given('a', fromEnd), over(given('d', diameter), 2)), 'mm');
};

/** They may stand across the trough, along it, or askew. */
const anchorRow: Derivation<Check> = (work) => {
  const { count, spacing, trough, bearing, seat } = work.need({
    count: 'anchors.perRib',
    spacing: 'anchors.spacingInRib',
    trough: 'deck.troughBottomWidth',
    bearing: 'support.deckEndBearing',
    seat: anchorSeat,
  });
  const sides = isNailed(work) ? 2 * NAILED.fromWeb : work.get('anchors.diameter');
  return {
    demand: step('bg', times(minus(given('nr', count), 1), given('st', spacing)), 'mm'),
    capacity: soundness.diagonalRoom(minus(given('b', trough), given('d', sides)), minus(given('lb', bearing), seat)),
  };
};

/** In mm: the least concrete between a bar and the sheet. */
const SIDE_COVER = 10;

const bottomRow: Derivation<Check> = (work) => {
  const { sizes, count, diameter, cover } = work.need({
    sizes: ribs,
    count: 'bottomBars.perRib',
    diameter: 'bottomBars.diameter',
    cover: 'bottomBars.cover',
  });
  return {
    demand: soundness.barRowWidth(count, diameter, SIDE_COVER),
    capacity: soundness.ribWidthAt(sizes, cover + diameter / 2),
  };
};

const BOTTOM = { c: 'bottomBars.cover', d: 'bottomBars.diameter' };
const TOP = { 'c′': 'topBars.cover', 'd′': 'topBars.diameter' };
const [bottomLayer, topLayer] = [stacked(BOTTOM), stacked(TOP)];
const [underMesh, underTopBars] = [stacked({ ...BOTTOM, am: 'mesh.depth' }), stacked({ ...BOTTOM, ...TOP })];

const barLayers: Derivation<Check> = (work) => {
  const [{ topBars }, capacity] = [slabOf(work), given('h', work.get('thickness'))];
  const layers = [work.read('mesh.present') ? underMesh : bottomLayer, ...(topBars ? [underTopBars] : [])];
  return governing(work.thoseKnown(layers.map((layer) => () => ({ demand: work.get(layer), capacity }))));
};

export const slabFit: FactDefinitions<Element> = {
  shortestSpan: measured('mm', 'наименьший пролёт', 'shortest span', (work) =>
    Math.min(...(slabOf(work).spans ?? work.stop(missing('spans')))),
  ),
  'deck.endsOnSupport': flagFact('настил заканчивается на опоре', 'the deck ends on a support', ({ element }) => {
    const { start = 0, end = 0 } = ('cantilevers' in element ? element.cantilevers : undefined) ?? {};
    return known(start === 0 || end === 0);
  }),
  'anchors.seat': measured('mm', 'длина опирания, нужная анкеру', 'bearing that an anchor needs', anchorSeat),
  propsWidth: measured(
    'mm',
    'суммарная ширина временных опор в пролёте',
    'total width of the props in a span',
    (work) => {
      const { rows, width } = work.need({ rows: 'propsPerSpan', width: 'support.propBearing' });
      return step('Σa', times(given('n', rows), given('lb', width)), 'mm');
    },
  ),
  'anchors.statedSeat': measured(
    'mm',
    'сумма расстояний от анкера до конца листа и до кромки полки',
    'distances from an anchor to the end of the sheet and to the flange edge',
    stacked({ a: 'anchors.deckEdgeDistance', ef: 'anchors.flangeEdgeDistance' }),
  ),
  'bottomBars.beyondBearing': measured(
    'mm',
    'выход нижних стержней за площадку опирания плиты',
    'length of the bottom bars beyond the bearing of the slab',
    (work) => {
      const { anchorage, bearing } = work.need({ anchorage: 'bottomBars.anchorage', bearing: 'support.slabBearing' });
      return step('e,f', minus(given('lb,av', anchorage), given('lb', bearing)), 'mm');
    },
  ),
  'topBars.depth': measured(
    'mm',
    'расстояние от верха плиты до низа надопорной арматуры',
    'depth to the underside of the top bars',
    topLayer,
  ),
  ...fitFacts(
    'anchorRow',
    anchorRow,
    ['длина ряда анкеров в гофре', 'length of the row of anchors in a rib'],
    ['место в гофре над опорой', 'room in the trough over the support'],
  ),
  ...fitFacts(
    'bottomRow',
    bottomRow,
    ['ширина ряда нижних стержней с зазорами', 'width of the bottom bars with their gaps'],
    ['ширина гофра на их уровне', 'width of the rib at their level'],
  ),
  ...fitFacts(
    'barLayers',
    barLayers,
    ['нижняя и верхняя арматура с защитными слоями', 'bottom and top bars with their covers'],
    ['толщина плиты', 'slab depth'],
  ),
};
