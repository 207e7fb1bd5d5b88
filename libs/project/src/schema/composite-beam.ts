import { text } from '../text/localised';
import { connectors } from './connectors';
import { choice, count, designation, flag, group, list, marker, name, quantity, size, verbatim } from './field';
import { beamLoads, permanent } from './loads';
import { steel } from './materials';
import { rolledShape, SECTION_SIZES } from './sections';
import { standards } from './standards';

const optionalPart = true;

const section = group(
  'стальное сечение',
  'steel section',
  {
    name: name('профиль балки', 'section name'),
    standard: name('сортамент', 'section standard'),
    height: size([50, 4000], 'высота балки', 'beam depth'),
    flangeWidth: size([25, 1500], 'ширина полки балки', 'beam flange width'),
    flangeThickness: size([2, 150], 'толщина полки балки', 'beam flange thickness'),
    webThickness: size([2, 100], 'толщина стенки балки', 'beam web thickness'),
    bottomFlangeWidth: size([25, 1500], 'ширина нижней полки балки', 'bottom flange width'),
    bottomFlangeThickness: size([2, 150], 'толщина нижней полки балки', 'bottom flange thickness'),
    ...rolledShape,
  },
  {
    identity: {
      field: 'name',
      keeps: ['standard'],
      determines: [...SECTION_SIZES, 'bottomFlangeWidth', 'bottomFlangeThickness'],
    },
  },
);

const edge = group(
  'край плиты у крайней балки',
  'slab edge beside an edge beam',
  {
    distance: size(
      [5, 10_000],
      'расстояние от края плиты до ряда упоров',
      'distance from the slab edge to the connectors',
    ),
    uBarDiameter: size([0, 50], 'диаметр U-образных стержней', 'U-bar diameter'),
  },
  { optionalPart },
);

const haunch = group(
  'вут между балкой и плитой',
  'haunch between the beam and the slab',
  {
    depth: size([5, 1000], 'высота вута', 'haunch depth'),
    bottomWidth: size([20, 3000], 'ширина вута понизу', 'haunch width at the bottom'),
    topWidth: size([20, 3000], 'ширина вута поверху', 'haunch width at the top'),
  },
  { optionalPart },
);

const transverseBars = group(
  'нижняя поперечная арматура над балкой',
  'bottom bars across the beam',
  {
    class: designation('bar', 'класс поперечной арматуры', 'transverse bar class'),
    diameter: size([1, 50], 'диаметр поперечной арматуры', 'transverse bar diameter'),
    spacing: size([25, 2000], 'шаг поперечной арматуры', 'transverse bar spacing'),
    cover: size([0, 1000], 'расстояние от полки балки до поперечной арматуры', 'distance from the flange to the bars'),
  },
  { optionalPart },
);

const position = size([0, 60_000], 'расстояние от первой опоры', 'distance from the first support');

const pointLoad = group('сосредоточенная нагрузка', 'point load', {
  force: quantity('kN', [0, 5000], 'нормативная сила', 'characteristic force'),
  position,
  permanent,
  whileWet: flag('нагрузка действует уже при бетонировании', 'the load already acts while the concrete is wet'),
});

const carriedBeam = group('опирающаяся балка', 'carried beam', {
  beam: name('марка опирающейся балки', 'id of the carried beam'),
  position,
  sides: count([1, 2], 'число таких балок в этом месте', 'how many such beams meet there'),
});

const topBars = group(
  'продольная арматура плиты над опорой балки',
  'bars along the beam over its support',
  {
    class: designation('bar', 'класс надопорной арматуры', 'top bar class'),
    diameter: size([1, 50], 'диаметр надопорной арматуры', 'top bar diameter'),
    spacing: size([25, 2000], 'шаг надопорной арматуры', 'top bar spacing'),
    cover: size([0, 500], 'защитный слой надопорной арматуры', 'cover over the top bars'),
    ductilityClass: choice(
      verbatim('A', 'B', 'C'),
      'класс пластичности надопорной арматуры',
      'ductility class of the top bars',
    ),
  },
  { optionalPart },
);

export const compositeBeam = group('комбинированная балка', 'composite beam', {
  standards,
  slab: name('плита над балкой', 'slab on the beam'),
  ribs: choice(
    { across: text('поперёк балки', 'across the beam'), along: text('вдоль балки', 'along the beam') },
    'направление гофров',
    'direction of the ribs',
  ),
  span: size([500, 60_000], 'пролёт балки', 'beam span'),
  spacing: size([200, 30_000], 'шаг балок', 'beam spacing'),
  propped: flag('временные опоры при бетонировании', 'propped while concreting'),
  restraintSpacing: size(
    [0, 60_000],
    'шаг раскрепления верхнего пояса при бетонировании',
    'spacing of the restraints to the top flange while concreting',
  ),
  camber: size([0, 500], 'строительный подъём', 'precamber'),
  deckContinuous: flag('настил неразрезной над балкой', 'the deck runs unbroken over the beam'),
  edgeBeam: flag('балка у края плиты', 'the beam is at a slab edge'),
  bridge: flag('мостовая конструкция', 'part of a bridge'),
  solidSlab: marker('над балкой плита сплошная, без настила', 'the slab is solid over the beam'),
  section,
  steel,
  connectors,
  transverseBars,
  edge,
  haunch,
  loads: beamLoads,
  pointLoads: list(pointLoad, 'сосредоточенные нагрузки', 'point loads'),
  carries: list(carriedBeam, 'опирающиеся балки', 'beams that it carries'),
  supportMoment: quantity('kN·m', [0, 50_000], 'расчётный опорный момент', 'design moment over a support'),
  topBars,
});
