import { text } from '../text/localised';
import { choice, group, list, marker, name, quantity, size } from './field';

const onFloor = {
  selfWeight: quantity('kPa', [0.3, 30], 'собственный вес плиты с настилом', 'weight of the slab and deck'),
  finishes: quantity('kPa', [0, 30], 'вес пола', 'finishes'),
  imposed: quantity('kPa', [0, 100], 'временная нагрузка', 'imposed load'),
};

const construction = quantity(
  'kPa',
  [0, 30],
  'монтажная нагрузка при бетонировании',
  'construction load while concreting',
);

export const beamLoads = group(
  'нормативные нагрузки, если они иные, чем у плиты',
  "characteristic loads, where they are not the slab's",
  {
    ...onFloor,
    partitions: quantity('kPa', [0, 30], 'вес перегородок', 'partitions'),
    construction,
  },
);

export const slabLoads = group('нормативные нагрузки', 'characteristic loads', {
  ...onFloor,
  category: choice(
    {
      A: text('A — жилые помещения', 'A, dwellings'),
      B: text('B — офисы', 'B, offices'),
      C: text('C — залы', 'C, halls'),
      D: text('D — торговые площади', 'D, shops'),
      E: text('E — склады и архивы', 'E, stores and archives'),
      F: text('F — транспорт до 30 кН', 'F, vehicles under 30 kN'),
      G: text('G — транспорт от 30 до 160 кН', 'G, vehicles of 30 to 160 kN'),
      H: text('H — покрытия', 'H, roofs'),
      I: text('I — трибуны и сцены', 'I, stands and stages'),
    },
    'категория помещения',
    'category of use',
  ),
  longTermShare: quantity('', [0, 1], 'длительная доля временной нагрузки', 'long-term share of the imposed load'),
  construction,
});

const factor = (ru: string, en: string): ReturnType<typeof quantity> => quantity('', [1, 2.5], ru, en);

const deckFactor = factor('γf для веса настила по СП 20', 'γf of the deck by SP 20');
const importance = quantity('', [0.8, 1.5], 'коэффициент надёжности по ответственности γn', 'importance factor γn');

export const loadFactors = group('коэффициенты надёжности', 'load factors', {
  steel: deckFactor,
  concrete: factor('γf для веса бетона по СП 20', 'γf of the concrete by SP 20'),
  finishes: factor('γf для веса пола по СП 20', 'γf of the finishes by SP 20'),
  imposed: factor('γf для временных нагрузок по СП 20', 'γf of the imposed loads by SP 20'),
  wetConcrete: factor('γf для бетонной смеси по СП 20', 'γf of the wet concrete by SP 20'),
  construction: factor('γf для монтажной нагрузки по СП 20', 'γf of the construction load by SP 20'),
  importance,
  permanent: factor('γG для постоянных нагрузок по Еврокоду', 'γG of the permanent loads by the Eurocode'),
  variable: factor('γQ для временных нагрузок по Еврокоду', 'γQ of the variable loads by the Eurocode'),
});

const POSITION = [-10_000, 500_000] as const;
const FOOTPRINT = [0, 100_000] as const;
export const permanent = marker('нагрузка постоянная', 'the load is permanent');

const whileWet = marker('нагрузка действует уже при бетонировании', 'the load already acts while the concrete is wet');

export const pointLoads = list(
  group('сосредоточенная нагрузка', 'point load', {
    force: quantity('kN', [0, 300], 'нормативная сила', 'characteristic force'),
    position: size(
      POSITION,
      'расстояние от первой опоры до центра нагрузки',
      'distance from the first support to its centre',
    ),
    width: size(FOOTPRINT, 'размер площадки поперёк гофров', 'footprint across the ribs'),
    length: size(FOOTPRINT, 'размер площадки вдоль гофров', 'footprint along the ribs'),
    permanent,
    whileWet,
  }),
  'сосредоточенные нагрузки',
  'point loads',
);

export const lineLoads = list(
  group('линейная нагрузка', 'line load', {
    load: quantity('kN/m', [0, 150], 'нормативная погонная нагрузка', 'characteristic load per metre'),
    direction: choice(
      { along: text('вдоль гофров', 'along the ribs'), across: text('поперёк гофров', 'across the ribs') },
      'направление линейной нагрузки',
      'direction of the line',
    ),
    position: size(
      POSITION,
      'расстояние от первой опоры до середины линии',
      'distance from the first support to its middle',
    ),
    length: size([100, 500_000], 'длина линейной нагрузки', 'length of the line'),
    width: size(FOOTPRINT, 'ширина полосы нагрузки', 'width of the line'),
    permanent,
    whileWet,
  }),
  'линейные нагрузки',
  'line loads',
);

const layer = group('слой покрытия', 'roof layer', {
  name: name('название слоя', 'name of the layer'),
  weight: quantity('kPa', [0, 20], 'нормативный вес слоя', 'characteristic weight of the layer'),
  thickness: size([0.1, 2000], 'толщина слоя', 'thickness of the layer'),
  unitWeight: quantity('kN/m³', [0.05, 90], 'удельный вес материала слоя', 'unit weight of the layer'),
  factor: factor('γf для веса слоя', 'γf of the layer'),
});

export const roofLoads = group('нагрузки: суммарные либо слои и снег', 'loads: totals, or layers and snow', {
  design: quantity('kPa', [0, 40], 'полная расчётная нагрузка с весом настила', 'total design load, with the deck'),
  characteristic: quantity(
    'kPa',
    [0, 40],
    'полная нормативная нагрузка с весом настила',
    'total characteristic load, with the deck',
  ),
  layers: list(layer, 'слои покрытия', 'roof layers'),
  snow: group('снег', 'snow', {
    ground: quantity('kPa', [0, 15], 'нормативный вес снегового покрова Sg', 'characteristic ground snow Sg'),
    driftFactor: quantity('', [0, 8], 'коэффициент формы μ с учётом снегового мешка', 'shape factor μ, with any drift'),
  }),
  uplift: quantity('kPa', [0, 20], 'нормативный ветровой отсос', 'characteristic wind uplift'),
});

export const roofLoadFactors = group('коэффициенты надёжности', 'load factors', {
  steel: deckFactor,
  snow: factor('γf для снега по СП 20', 'γf of the snow by SP 20'),
  wind: factor('γf для ветра по СП 20', 'γf of the wind by SP 20'),
  importance,
});
