import { text } from '../text/localised';
import { choice, count, designation, flag, group, marker, name, quantity, size, verbatim } from './field';
import { environment, steel } from './materials';
import {
  countedBars,
  flightBars,
  ribSizes,
  rolledMember,
  spacedBars,
  stairBuilding,
  stairConcrete,
  stairService,
  stirrups,
  stringers,
  structureGroup,
} from './stair-parts';
import { standards } from './standards';

const optionalPart = true;
const [precast, monolithic] = [text('сборная', 'precast'), text('монолитная', 'monolithic')];
const slabThickness = size([20, 600], 'толщина плиты', 'slab thickness');

export const stairFlight = group('лестничный марш', 'stair flight', {
  standards,
  category: choice(
    {
      ...verbatim('1a-two-storey', '1a', '1b', '2', '3'),
      ...verbatim('4-tread-300', '4-basement', '4-single-workplace', '4-evacuation-50', '4-inspection', '4'),
      ...verbatim('5', '6', '6-handrails', '7', '8-crowded', '8', 'open', 'open-occasional'),
    },
    'позиция таблицы А.1',
    'row of Table А.1',
  ),
  purpose: choice(
    {
      floors: text('в надземные этажи', 'to the upper floors'),
      basement: text('в подвальный или цокольный этаж', 'to a basement'),
      'within-flat': text('внутриквартирная', 'within a flat'),
      'not-for-escape': text('не для эвакуации, в подвал или на чердак', 'to a basement or attic, not for escape'),
      'small-room': text('в помещения не более чем на 5 человек', 'to rooms for up to 5 people'),
      stand: text('на трибуне', 'on a stand'),
      'stand-with-handrails': text('на трибуне с поручнями', 'on a stand with handrails'),
      'single-workplace': text('к одиночным рабочим местам', 'to single workplaces'),
      'evacuation-50': text('для эвакуации не более 50 человек', 'for the escape of up to 50 people'),
      unenclosed: text('без стен лестничной клетки', 'with no stairwell'),
      inspection: text('для осмотра оборудования', 'to inspect equipment'),
      open: text('открытая, на площадку, антресоль или в приямок', 'open, to a platform, mezzanine or pit'),
      'open-occasional': text('то же при нерегулярном использовании', 'the same, seldom used'),
    },
    'назначение лестницы',
    'purpose of the stair',
  ),
  building: stairBuilding,
  width: size([300, 10_000], 'ширина марша в свету', 'clear width of the flight'),
  tread: size([10, 1500], 'ширина проступи', 'tread'),
  riser: size([50, 500], 'высота подступенка', 'riser'),
  steps: count([1, 200], 'число ступеней', 'steps'),
  equalSteps: flag('все ступени марша одинаковы', 'all the steps are alike'),
  toBasementOrAttic: flag('марш ведёт в подвал или на чердак', 'the flight leads to a basement or an attic'),
  totalRise: size([300, 200_000], 'высота подъёма всей лестницы', 'rise of the whole stair'),
  railingRating: quantity(
    'kN/m',
    [0, 20],
    'горизонтальная нагрузка, на которую рассчитано ограждение',
    'horizontal load that the railing is rated for',
  ),
  construction: choice(
    { precast, monolithic, steel: text('по стальным косоурам', 'on steel stringers') },
    'конструкция',
    'construction',
  ),
  span: size([300, 20_000], 'расчётный пролёт в плане', 'effective span on plan'),
  length: size([300, 25_000], 'полная длина марша по наклону', 'whole length along the slope'),
  overallWidth: size([300, 10_000], 'полная ширина марша', 'overall width of the flight'),
  upperLanding: name('верхняя площадка', 'upper landing'),
  lowerLanding: name('нижняя площадка', 'lower landing'),
  platform: name('стальная площадка, на которую опирается марш', 'steel platform that the flight bears on'),
  platformEdge: choice(
    { end: text('на лобовую балку', 'on the end beam'), side: text('на продольную балку', 'on a main beam') },
    'опирание на стальную площадку',
    'where it meets the platform',
  ),
  bearing: group('глубина опирания', 'bearing', {
    upper: size([0, 1000], 'опирание на верхнюю площадку', 'bearing on the upper landing'),
    lower: size([0, 1000], 'опирание на нижнюю площадку', 'bearing on the lower landing'),
  }),
  ...stairService,
  concrete: stairConcrete,
  environment,
  slabThickness,
  ribs: group('два продольных ребра', 'two ribs', ribSizes, { optionalPart }),
  bars: flightBars('нижняя рабочая арматура', 'bottom bars'),
  topBars: flightBars('верхняя арматура у опор', 'top bars at the supports', optionalPart),
  stirrups,
  inserts: group('анкеры закладных деталей', 'anchor bars of the inserts', {
    class: designation('bar', 'класс анкерных стержней', 'class of the anchor bars'),
    diameter: size([3, 40], 'диаметр анкерных стержней', 'diameter of the anchor bars'),
    length: size([20, 3000], 'длина анкерных стержней', 'length of the anchor bars'),
    endStops: marker('на анкерах есть концевые упоры', 'the anchor bars have end stops'),
  }),
  stringers,
  rungDiameter: size(
    [6, 60],
    'диаметр приваренных перекладин вертикальной лестницы',
    'diameter of the welded rungs of a vertical ladder',
  ),
  structureGroup,
  stepPlate: group(
    'лист стальной ступени',
    'plate of a steel step',
    {
      thickness: size([1, 40], 'толщина листа ступени', 'thickness of the plate'),
      width: size([20, 2000], 'ширина развёртки ступени', 'developed width of the plate'),
    },
    { optionalPart },
  ),
});

export const stairLanding = group('лестничная площадка', 'stair landing', {
  standards,
  construction: choice({ precast, monolithic }, 'конструкция', 'construction'),
  building: stairBuilding,
  width: size([300, 10_000], 'ширина площадки', 'width of the landing'),
  span: size([500, 20_000], 'расчётный пролёт между стенами', 'effective span between the walls'),
  liftDoorWidth: size([0, 5000], 'ширина распашной двери лифта', 'width of a swing lift door'),
  ...stairService,
  concrete: stairConcrete,
  environment,
  slabThickness,
  bars: spacedBars('нижняя арматура плиты', 'bottom bars of the slab'),
  topBars: spacedBars('верхняя арматура плиты у рёбер', 'top bars of the slab at the ribs', optionalPart),
  wallRib: group(
    'пристенное ребро',
    'wall rib',
    { ...ribSizes, bars: countedBars('арматура пристенного ребра', 'bars of the wall rib'), stirrups },
    { optionalPart },
  ),
  frontRib: group(
    'лобовое ребро',
    'front rib',
    {
      ...ribSizes,
      bars: countedBars('арматура лобового ребра', 'bars of the front rib'),
      stirrups,
      ledgeWidth: size([0, 500], 'вылет полки под марши', 'projection of the ledge for the flights'),
      ledgeHeight: size([0, 1000], 'высота полки под марши', 'depth of the ledge'),
      closedStirrups: marker('хомуты замкнутые', 'the stirrups are closed'),
    },
    { optionalPart },
  ),
  beams: group(
    'две стальные площадочные балки',
    'two steel beams',
    {
      ...rolledMember,
      seat: size([0, 2000], 'глубина заделки балки в стену', 'seat of a beam in the wall'),
      masonryStrength: quantity('MPa', [0.1, 30], 'расчётное сопротивление кладки', 'design strength of the masonry'),
      masonryMesh: flag('кладка под опорой армирована сетками в трёх швах', 'three joints under the seat have mesh'),
      pad: group(
        'распределительная плита',
        'spreader pad',
        {
          type: choice({ precast, monolithic }, 'вид распределительной плиты', 'kind of pad'),
          thickness: size([20, 1000], 'толщина распределительной плиты', 'thickness of the pad'),
          width: size([50, 3000], 'ширина распределительной плиты', 'width of the pad'),
        },
        { optionalPart },
      ),
    },
    { optionalPart },
  ),
});

export const steelPlatform = group('стальная площадка', 'steel platform', {
  standards,
  span: size([300, 20_000], 'пролёт продольных балок', 'span of the main beams'),
  width: size([200, 10_000], 'расстояние между продольными балками', 'distance between the main beams'),
  structureGroup,
  ...stairService,
  plate: group('настил', 'floor plate', {
    thickness: size([1, 60], 'толщина настила', 'thickness of the plate'),
    welded: flag('настил приварен к балкам', 'the plate is welded to the beams'),
    steel,
  }),
  beams: group('балки', 'beams', rolledMember),
  posts: group(
    'четыре стойки',
    'four posts',
    { ...rolledMember, length: size([100, 30_000], 'расчётная длина стойки', 'buckling length of a post') },
    { optionalPart },
  ),
});
