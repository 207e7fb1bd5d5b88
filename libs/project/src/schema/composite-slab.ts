import { text } from '../text/localised';
import { anchors } from './connectors';
import { slabDeck } from './deck';
import { choice, count, designation, flag, group, list, marker, quantity, size, verbatim } from './field';
import { lineLoads, loadFactors, pointLoads, slabLoads } from './loads';
import { concrete, environment, steel } from './materials';
import { spans } from './spans';
import { standards } from './standards';

const BAR_DIAMETER = [1, 50] as const;
const BAR_SPACING = [25, 2000] as const;
const optionalPart = true;

const mesh = group('арматурная сетка', 'mesh', {
  class: designation('bar', 'класс арматуры сетки', 'mesh bar class'),
  diameter: size(BAR_DIAMETER, 'диаметр стержней сетки вдоль гофров', 'mesh bar diameter along the ribs'),
  spacing: size(BAR_SPACING, 'шаг стержней сетки вдоль гофров', 'spacing of the mesh bars along the ribs'),
  crossDiameter: size(BAR_DIAMETER, 'диаметр поперечных стержней сетки', 'mesh cross bar diameter'),
  crossSpacing: size(BAR_SPACING, 'шаг поперечных стержней сетки', 'mesh cross bar spacing'),
  cover: size([0, 500], 'защитный слой над сеткой', 'cover over the mesh'),
  omitted: marker('сетка не предусмотрена', 'the slab has no mesh'),
});

const topBars = group(
  'расчётная надопорная арматура',
  'designed top bars over the supports',
  {
    class: designation('bar', 'класс надопорной арматуры', 'top bar class'),
    diameter: size(BAR_DIAMETER, 'диаметр надопорной арматуры', 'top bar diameter'),
    spacing: size(BAR_SPACING, 'шаг надопорной арматуры', 'top bar spacing'),
    cover: size([0, 500], 'защитный слой надопорной арматуры', 'cover over the top bars'),
    length: size([0, 20_000], 'длина надопорной арматуры от оси опоры', 'length of the top bars from the support axis'),
    bent: marker('концы надопорной арматуры отогнуты', 'the top bars have bent ends'),
    ductilityClass: choice(
      verbatim('A', 'B', 'C'),
      'класс пластичности надопорной арматуры',
      'ductility class of the top bars',
    ),
  },
  { optionalPart },
);

const bottomBars = group(
  'нижняя арматура в гофрах',
  'bottom bars in the troughs',
  {
    class: designation('bar', 'класс нижней арматуры', 'bottom bar class'),
    diameter: size(BAR_DIAMETER, 'диаметр нижней арматуры', 'bottom bar diameter'),
    perRib: count([1, 10], 'число нижних стержней в гофре', 'bottom bars in one rib'),
    cover: size([0, 500], 'расстояние от низа плиты до нижней арматуры', 'distance from the soffit to the bottom bars'),
    anchorage: size(
      [0, 5000],
      'заводка нижней арматуры за грань опоры',
      'length of the bottom bars past the support face',
    ),
    bent: marker('концы нижней арматуры отогнуты', 'the bottom bars have bent ends'),
  },
  { optionalPart },
);

const support = group('опоры', 'supports', {
  material: choice(
    {
      steel: text('сталь', 'steel'),
      concrete: text('бетон', 'concrete'),
      masonry: text('кладка', 'masonry'),
      timber: text('древесина', 'timber'),
      other: text('другой', 'other'),
    },
    'материал опоры',
    'support material',
  ),
  deckEndBearing: size(
    [0, 2000],
    'опирание настила на крайнюю опору',
    'deck bearing on an end support',
    text('опирание', 'bearing'),
  ),
  deckInnerBearing: size([0, 2000], 'опирание настила на промежуточную опору', 'deck bearing on an inner support'),
  propBearing: size([0, 2000], 'ширина временной опоры', 'deck bearing on a prop'),
  slabBearing: size([0, 2000], 'опирание плиты', 'slab bearing'),
  thickness: size([0.5, 150], 'толщина полки опорной балки', 'thickness of the supporting flange'),
  steel,
});

const CANTILEVER = [0, 10_000] as const;
const cantilevers = group(
  'консоли',
  'cantilevers',
  {
    start: size(CANTILEVER, 'вылет консоли за первой опорой', 'cantilever before the first support'),
    end: size(CANTILEVER, 'вылет консоли за последней опорой', 'cantilever past the last support'),
    propped: marker('концы консолей подпёрты при бетонировании', 'the tips are propped while concreting'),
  },
  { optionalPart },
);

const opening = group('отверстие', 'opening', {
  width: size([20, 20_000], 'размер отверстия поперёк гофров', 'opening size across the ribs'),
  length: size([20, 20_000], 'размер отверстия вдоль гофров', 'opening size along the ribs'),
  edgeFormwork: flag('бортовая опалубка по контуру отверстия', 'edge formwork around the opening'),
  barCount: count([0, 100], 'число продольных стержней усиления', 'added bars along the ribs'),
  barDiameter: size(BAR_DIAMETER, 'диаметр стержней усиления', 'added bar diameter'),
  barClass: designation('bar', 'класс стержней усиления', 'added bar class'),
  barDesignStrength: quantity(
    'MPa',
    [100, 1500],
    'расчётное сопротивление стержней усиления',
    'added bar design strength',
  ),
  barsPastSupports: flag('стержни усиления заведены за оси прогонов', 'added bars run past the beam axes'),
  crossBarRibs: count([0, 50], 'число гофров, за которые заведены поперечные стержни', 'ribs that cross bars run past'),
});

export const compositeSlab = group('сталежелезобетонная плита', 'composite slab', {
  standards,
  thickness: size([30, 1000], 'толщина плиты', 'slab depth'),
  spans,
  cantilevers,
  width: size([200, 500_000], 'ширина плиты поперёк гофров', 'slab width across the ribs'),
  screed: flag('бетонная стяжка пола', 'concrete screed'),
  screedThickness: size([0, 300], 'толщина жёсткой стяжки', 'thickness of the hard finish'),
  propped: flag('временные опоры при бетонировании', 'propped while concreting'),
  propsPerSpan: count([1, 10], 'число рядов временных опор в пролёте', 'rows of props in a span'),
  concreting: choice(
    { bucket: text('бадьями', 'by bucket'), pump: text('по бетоноводам', 'by pump') },
    'способ подачи бетонной смеси',
    'how the concrete is placed',
  ),
  actsWithBeam: flag('плита работает совместно с балкой', 'the slab acts with a beam'),
  actsAsDiaphragm: flag('плита служит диафрагмой жёсткости', 'the slab acts as a diaphragm'),
  bridge: flag('мостовая конструкция', 'part of a bridge'),
  formworkOnly: marker('настил служит только опалубкой', 'the deck is only formwork'),
  deck: slabDeck,
  concrete,
  mesh,
  topBars,
  bottomBars,
  support,
  anchors,
  openings: list(opening, 'отверстия', 'openings'),
  environment,
  loads: slabLoads,
  pointLoads,
  lineLoads,
  loadFactors,
  dynamicLoad: group(
    'динамическая нагрузка',
    'dynamic load',
    {
      asymmetryRatio: quantity('', [-1, 1], 'коэффициент асимметрии цикла', 'load cycle asymmetry ratio'),
      barFactor: quantity(
        '',
        [0.1, 1],
        'коэффициент условий работы арматуры на выносливость',
        'fatigue factor of the bars',
      ),
    },
    { optionalPart },
  ),
  seismicLoad: marker('сейсмическая нагрузка', 'seismic load'),
  longitudinalShearMethod: choice(
    {
      'm-k': text('метод m-k', 'm-k method'),
      'partial-connection': text('частичное объединение', 'partial connection'),
    },
    'метод расчёта на продольный сдвиг',
    'longitudinal shear method',
  ),
  redistribution: quantity('%', [0, 100], 'снижение опорных моментов', 'reduction of the support moments'),
  plasticAnalysis: marker('расчёт по методу предельного равновесия', 'plastic analysis'),
  deflectionRatio: quantity('', [50, 2000], 'знаменатель предельного прогиба l/n', 'n of the deflection limit l/n'),
});
