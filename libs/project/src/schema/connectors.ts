import { text } from '../text/localised';
import { RIB_PATTERNS, RIB_PATTERNS_OR_NONE } from './deck';
import { choice, count, flag, group, name, quantity, size, verbatim, type ValueOf } from './field';

const stud = text('стад-болт', 'headed stud');
const xHvb = text('упор X-HVB', 'X-HVB connector');
const identity = { field: 'type', keeps: [] };

export const connectorModel = choice(
  verbatim('X-HVB 50', 'X-HVB 80', 'X-HVB 95', 'X-HVB 110', 'X-HVB 125', 'X-HVB 140'),
  'типоразмер упора',
  'connector model',
  { 'X-HVB 141': 'X-HVB 140' },
);

const shared = {
  model: connectorModel,
  diameter: size([4, 50], 'диаметр анкера', 'anchor diameter'),
  height: size([20, 600], 'высота анкера', 'anchor height'),
  ultimateStrength: quantity('MPa', [100, 1500], 'временное сопротивление стали анкера', 'anchor tensile strength'),
  designStrength: quantity('MPa', [100, 1200], 'расчётное сопротивление стали анкера', 'anchor design strength'),
  perRib: count([1, 10], 'число анкеров в гофре', 'anchors in one rib'),
  spacingInRib: size([5, 1000], 'расстояние между анкерами в гофре', 'distance between anchors in one rib'),
  orientation: choice(
    { along: text('вдоль балки', 'along the beam'), across: text('поперёк балки', 'across the beam') },
    'ориентация упоров X-HVB',
    'orientation of X-HVB connectors',
  ),
  flangeEdgeDistance: size(
    [0, 1000],
    'расстояние от анкера до грани прогона',
    'distance from an anchor to the flange edge',
  ),
  webDistance: size([0, 500], 'расстояние от упора до стенки гофра', 'distance from a connector to the rib web'),
};

export const anchors = group(
  'концевые анкеры',
  'end anchors',
  {
    type: choice(
      { bar: text('стержень', 'welded bar'), stud, 'x-hvb': xHvb, none: text('нет', 'none') },
      'концевые анкеры',
      'end anchors',
    ),
    ...shared,
    endPattern: choice(RIB_PATTERNS, 'анкеры по концам настила', 'anchors at the deck ends'),
    innerPattern: choice(RIB_PATTERNS_OR_NONE, 'анкеры на промежуточных опорах', 'anchors on inner supports'),
    deckEdgeDistance: size(
      [0, 1000],
      'расстояние от анкера до края настила',
      'distance from an anchor to the deck end',
    ),
    weldGap: size([0, 30], 'зазор между настилом и прогоном', 'gap between the deck and the beam'),
  },
  { optionalPart: true, identity },
);

export const connectors = group(
  'анкерные упоры',
  'shear connectors',
  {
    type: choice({ stud, 'x-hvb': xHvb }, 'тип упоров', 'connector type'),
    ...shared,
    spacing: size([20, 12_000], 'шаг упоров вдоль балки', 'connector spacing along the beam'),
    endSpacing: size([20, 12_000], 'шаг упоров на концевых участках', 'connector spacing near the ends'),
    endLength: size(
      [100, 30_000],
      'длина каждого концевого участка с учащённым шагом',
      'length at each end with the closer spacing',
    ),
    count: count([1, 5000], 'число упоров на пролёт', 'connectors on the span'),
    headDiameter: size([4, 100], 'диаметр головки анкера', 'stud head diameter'),
    headHeight: size([1, 50], 'высота головки анкера', 'stud head depth'),
    throughDeck: flag('анкеры приварены через настил', 'studs are welded through the deck'),
    overWeb: flag('анкеры стоят над стенкой балки', 'studs stand over the beam web'),
    fatigueTension: flag('анкеры растянуты и работают на выносливость', 'studs are in tension under fatigue'),
    deckEdgeDistance: size(
      [0, 1000],
      'расстояние от анкера до торца настила',
      'distance from a stud to the end of the sheet',
    ),
    tension: quantity('kN', [0, 500], 'расчётное растяжение одного анкера', 'design tension in one stud'),
    ductile: flag('упоры податливы по испытаниям', 'the connectors are ductile by test'),
    testSeries: name('серия испытаний упоров', 'series of push tests'),
    coverRequired: flag('над анкерами требуется защитный слой', 'cover over the studs is required'),
  },
  { identity },
);

export type Connectors = Pick<ValueOf<typeof anchors>, 'type' | keyof typeof shared>;
