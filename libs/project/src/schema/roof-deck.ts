import { text } from '../text/localised';
import { RIB_PATTERNS, roofSheet } from './deck';
import { choice, count, flag, group, quantity, size, verbatim } from './field';
import { roofLoadFactors, roofLoads } from './loads';
import { environment, steel } from './materials';
import { spans } from './spans';
import { standards } from './standards';

const identity = { field: 'type', keeps: ['sheets', 'endPattern', 'innerPattern'] };

const support = group('опоры', 'supports', {
  shape: choice(
    {
      'i-beam': text('двутавр', 'I-beam'),
      channel: text('швеллер', 'channel'),
      'double-channel': text('два швеллера', 'two channels'),
      tube: text('замкнутый профиль', 'hollow section'),
    },
    'сечение прогона',
    'purlin section',
  ),
  width: size([10, 1500], 'ширина полки прогона', 'purlin flange width'),
  thickness: size([0.5, 150], 'толщина металла опоры', 'support thickness'),
  steel,
});

const fasteners = group(
  'крепление к опорам',
  'fasteners on the supports',
  {
    type: choice(
      {
        'self-drilling-screw': text('самосверлящий винт', 'self-drilling screw'),
        'self-tapping-screw': text('самонарезающий винт без сверла', 'screw without a drill point'),
        nail: text('дюбель', 'powder-driven nail'),
      },
      'крепёж на опорах',
      'support fasteners',
    ),
    sheets: count([1, 10], 'наибольшее число листов под одним креплением', 'most sheets under one fastener'),
    perRib: count([1, 10], 'число креплений в гофре на опоре', 'fasteners in one rib on a support'),
    endPattern: choice(RIB_PATTERNS, 'крепление на крайних опорах', 'fixing on the end supports'),
    innerPattern: choice(RIB_PATTERNS, 'крепление на промежуточных опорах', 'fixing on the inner supports'),
    shearResistance: quantity(
      'kN',
      [0.1, 50],
      'расчётная несущая способность на срез по данным изготовителя',
      "the maker's design resistance in shear",
    ),
    tensionResistance: quantity(
      'kN',
      [0.1, 50],
      'расчётная несущая способность на отрыв по данным изготовителя',
      "the maker's design resistance in tension",
    ),
    washerDiameter: size([5, 60], 'диаметр шайбы или головки винта', 'diameter of the washer or the head'),
    sealingWasher: flag('уплотнительные шайбы на опорном крепеже', 'sealing washers on the support fasteners'),
    diameter: size([2, 16], 'диаметр винта', 'screw diameter'),
    stainless: flag('опорные винты из нержавеющей стали', 'support screws are stainless'),
    drillPoint: choice(
      { short: text('короткое', 'short'), medium: text('среднее', 'medium'), long: text('длинное', 'long') },
      'сверло винта',
      'drill point',
    ),
    pilotHole: size([1, 16], 'диаметр отверстия под винт', 'pilot hole diameter'),
    model: choice(verbatim('X-ENP-19', 'ENP2K-20-L15', 'ENP2K-20-S12'), 'марка дюбеля', 'nail model', {
      'X-ENP-19-L15': 'X-ENP-19',
      'X-ENP-19-L15MX': 'X-ENP-19',
    }),
    jointType: choice(
      {
        a: text('a — один лист', 'a, one sheet'),
        b: text('b — продольный нахлёст', 'b, a side lap'),
        c: text('c — торцевой нахлёст', 'c, an end lap'),
        d: text('d — оба нахлёста', 'd, both laps'),
      },
      'схема дюбельного соединения',
      'type of nailed joint',
    ),
    cap: flag('защитные колпачки на дюбелях', 'protective caps on the nails'),
    webDistance: size(
      [0, 500],
      'расстояние от дюбеля до стенки гофра',
      'distance from a nail to the rib web',
      text('расстояние от крепежа до стенки гофра', 'distance from a fastener to the rib web'),
    ),
    supportEdgeDistance: size(
      [0, 1000],
      'расстояние от дюбеля до края опоры',
      'distance from a nail to the support edge',
      text('расстояние от крепежа до края опоры', 'distance from a fastener to the support edge'),
    ),
    deckEdgeDistance: size(
      [0, 1000],
      'расстояние от дюбеля до края настила',
      'distance from a nail to the deck edge',
      text('расстояние от крепежа до края настила', 'distance from a fastener to the deck edge'),
    ),
    layout: choice(
      {
        along: text('вдоль гофра', 'along the rib'),
        across: text('поперёк гофра', 'across the rib'),
        both: text('в обоих направлениях', 'both ways'),
      },
      'расположение дюбелей в одном гофре',
      'layout of the nails in one rib',
    ),
    spacingAlong: size([2, 1500], 'шаг дюбелей вдоль гофра', 'nail spacing along the rib'),
    spacingAcross: size([2, 1000], 'шаг дюбелей поперёк гофра', 'nail spacing across the rib'),
  },
  { identity },
);

const sideLaps = group(
  'продольные стыки листов',
  'side laps',
  {
    type: choice(
      { screw: text('винт', 'screw'), rivet: text('заклёпка', 'rivet') },
      'крепёж в продольных стыках',
      'side-lap fasteners',
    ),
    sheets: count([2, 10], 'число листов в стыке', 'sheets in a side lap'),
    diameter: size([2, 10], 'диаметр крепежа в стыках', 'diameter of the side-lap fasteners'),
    material: choice(
      { aluminium: text('алюминий', 'aluminium'), steel: text('сталь', 'steel') },
      'корпус заклёпки',
      'body of the rivets',
    ),
    stainless: flag('винты в стыках из нержавеющей стали', 'side-lap screws are stainless'),
    sealingWasher: flag('уплотнительные шайбы на винтах в стыках', 'sealing washers on the side-lap screws'),
  },
  { identity },
);

export const roofDeck = group('настил покрытия', 'roof deck', {
  standards,
  spans,
  actsAsRoofing: flag('настил служит кровлей', 'the deck is the roofing'),
  slope: quantity('deg', [0, 89], 'уклон кровли', 'roof slope'),
  deck: roofSheet,
  support,
  fasteners,
  sideLaps,
  environment,
  loads: roofLoads,
  loadFactors: roofLoadFactors,
  deflectionRatio: quantity(
    '',
    [150, 1000],
    'знаменатель предельного прогиба, если не 200',
    'span over the deflection limit, if not 200',
  ),
});
