import { text } from '../text/localised';
import { choice, count, designation, flag, group, name, quantity, size, verbatim, type Field } from './field';
import { steel } from './materials';
import { rolledShape } from './sections';

const optionalPart = true;

const FIRE_CLASSES = [
  '1.1',
  '1.2',
  '1.3',
  '1.4',
  '2.1',
  '2.2',
  '2.3',
  '3.1',
  '3.2',
  '3.3',
  '3.4',
  '3.5',
  '3.6',
  '4.1',
  '4.2',
  '4.3',
  '5.1',
  '5.2',
  '5.3',
  '5.4',
  '5',
] as const;

export const stairBuilding = group('здание', 'building', {
  fireClass: choice(
    verbatim(...FIRE_CLASSES.map((number) => `Ф${number}` as const)),
    'класс функциональной пожарной опасности',
    'functional fire class',
    Object.fromEntries(FIRE_CLASSES.map((number) => [`F${number}`, `Ф${number}` as const])),
  ),
  layout: choice(
    { sectional: text('секционного типа', 'sectional'), corridor: text('коридорного типа', 'corridor') },
    'тип жилого здания',
    'layout of a residential building',
  ),
  storeys: count([1, 200], 'число этажей', 'storeys'),
  mostOnAFloor: count([0, 100_000], 'наибольшее число людей на этаже', 'most people on one floor'),
});

/** What every part of a stair takes its loads and limits from. */
export const stairService = {
  use: choice(
    {
      dwelling: text('квартиры', 'dwellings'),
      preschool: text('дошкольные учреждения и интернаты', 'preschools and boarding schools'),
      healthcare: text('здравоохранение', 'healthcare'),
      hotel: text('гостиницы и общежития', 'hotels and hostels'),
      services: text('бытовое обслуживание', 'personal services'),
      office: text('служебные и бытовые помещения', 'offices and staff rooms'),
      technical: text('технические этажи и подвалы', 'plant floors and basements'),
      classroom: text('учебные помещения', 'classrooms'),
      'reading-room': text('читальные залы', 'reading rooms'),
      dining: text('обеденные залы', 'dining rooms'),
      theatre: text('театры, кинотеатры и залы собраний', 'theatres, cinemas and assembly rooms'),
      'waiting-hall': text('залы ожидания', 'waiting halls'),
      museum: text('музеи и выставки', 'museums and exhibitions'),
      shop: text('магазины', 'shops'),
      sports: text('танцевальные и спортивные залы, сцены', 'dance and sports halls, stages'),
      maintenance: text('обслуживание оборудования', 'maintenance of equipment'),
      'concert-hall': text('концертные залы, трибуны и платформы', 'concert halls, stands and railway platforms'),
    },
    'назначение примыкающих помещений',
    'use of the rooms served',
  ),
  certifiedQuality: flag('сертифицированная система контроля качества', 'certified quality control'),
  loads: group('нормативные нагрузки', 'characteristic loads', {
    finishes: quantity('kPa', [0, 10], 'вес отделки', 'finishes'),
    railing: quantity('kN/m', [0, 10], 'вес ограждения', 'weight of the railing'),
    imposed: quantity(
      'kPa',
      [0, 50],
      'временная нагрузка, если она больше, чем по приложению Б',
      'imposed load, if above that of Appendix Б',
    ),
  }),
  deflectionRatios: group('знаменатели предельных прогибов', 'span over the deflection limits', {
    frequent: quantity(
      '',
      [100, 1000],
      'при частом сочетании, если не 300',
      'under the frequent combination, if not 300',
    ),
    lasting: quantity(
      '',
      [100, 1000],
      'при практически постоянном сочетании, если не 250',
      'under the quasi-permanent combination, if not 250',
    ),
  }),
};

export const stairConcrete = group('бетон', 'concrete', {
  class: designation('concrete', 'класс бетона', 'concrete class'),
  mix: choice(
    { stiff: text('П1, П2', 'S1 or S2'), flowing: text('П3–П5', 'S3 to S5') },
    'удобоукладываемость смеси',
    'consistency of the mix',
  ),
  cement: choice(
    {
      slow: text('медленнотвердеющий', 'slow'),
      normal: text('нормально твердеющий', 'normal'),
      rapid: text('быстротвердеющий', 'rapid'),
    },
    'цемент',
    'cement',
  ),
  ageAtLoading: count([1, 20_000], 'возраст бетона при нагружении, сут', 'age at loading, in days'),
});

const bar = {
  class: designation('bar', 'класс арматуры', 'bar class'),
  diameter: size([3, 50], 'диаметр стержней', 'bar diameter'),
};
const cover = (ru: string, en: string): Field<number> => size([0, 200], `защитный слой (${ru})`, `cover of the ${en}`);

const barCount = count([1, 200], 'число стержней в сечении', 'bars in the section');
const barSpacing = size([25, 1000], 'шаг стержней', 'bar spacing');

type BarGroup<Size extends string> = Field<Partial<{ class: string } & Record<'diameter' | 'cover' | Size, number>>>;

export const countedBars = (ru: string, en: string, optionalPart?: true): BarGroup<'count'> =>
  group(ru, en, { ...bar, count: barCount, cover: cover(ru, en) }, { optionalPart });

/** The bars of a flight with no ribs may be given by their spacing instead. */
export const flightBars = (ru: string, en: string, optionalPart?: true): BarGroup<'count' | 'spacing'> =>
  group(ru, en, { ...bar, count: barCount, spacing: barSpacing, cover: cover(ru, en) }, { optionalPart });

export const spacedBars = (ru: string, en: string, optionalPart?: true): BarGroup<'spacing'> =>
  group(ru, en, { ...bar, spacing: barSpacing, cover: cover(ru, en) }, { optionalPart });

export const stirrups = group(
  'поперечная арматура',
  'stirrups',
  {
    class: designation('bar', 'класс поперечной арматуры', 'stirrup class'),
    diameter: size([3, 25], 'диаметр поперечной арматуры', 'stirrup diameter'),
    spacing: size([25, 2000], 'шаг поперечной арматуры', 'stirrup spacing'),
    cover: size([0, 200], 'защитный слой поперечной арматуры', 'cover of the stirrups'),
    legs: count([1, 20], 'число поперечных стержней в сечении', 'legs in the section'),
  },
  { optionalPart },
);

export const ribSizes = {
  height: size([50, 1500], 'высота ребра с плитой', 'depth of the rib with the slab'),
  bottomWidth: size([30, 1000], 'ширина ребра понизу', 'width of the rib at the bottom'),
  topWidth: size([30, 1000], 'ширина ребра поверху', 'width of the rib at the top'),
};

const listedSection = { name: name('профиль', 'section name'), standard: name('сортамент', 'section standard') };

export const rolledMember = { section: group('прокатный профиль', 'rolled section', listedSection), steel };

export const stringers = group('два стальных косоура', 'two steel stringers', {
  section: group('прокатный профиль', 'rolled section', {
    ...listedSection,
    height: size([40, 1500], 'высота сечения косоура', 'stringer depth'),
    flangeWidth: size([20, 600], 'ширина полки косоура', 'stringer flange width'),
    flangeThickness: size([2, 80], 'толщина полки косоура', 'stringer flange thickness'),
    webThickness: size([2, 60], 'толщина стенки косоура', 'stringer web thickness'),
    ...rolledShape,
  }),
  steel,
});

export const structureGroup = count([1, 4], 'группа конструкций по таблице 3.1', 'structure group of Table 3.1');
