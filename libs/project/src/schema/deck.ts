import { text } from '../text/localised';
import { choice, count, designation, flag, group, marker, name, quantity, size, type ValueOf } from './field';

export const DECK_THICKNESS_RANGE = [0.3, 4] as const;

/** In which ribs something is placed. */
export const RIB_PATTERNS = {
  'every-rib': text('в каждом гофре', 'in every rib'),
  'every-second-rib': text('через гофр', 'in every second rib'),
  'every-third-rib': text('через два гофра', 'in every third rib'),
  'every-fourth-rib': text('через три гофра', 'in every fourth rib'),
};
export const RIB_PATTERNS_OR_NONE = { ...RIB_PATTERNS, none: text('нет', 'none') };

const sheet = {
  profile: designation('deck', 'марка настила', 'deck profile'),
  wideFlange: choice(
    { up: text('вверх', 'up'), down: text('вниз', 'down') },
    'положение широкой полки настила',
    'position of the wide flange',
  ),
  height: size([10, 300], 'высота настила', 'deck height'),
  thickness: size(DECK_THICKNESS_RANGE, 'толщина листа', 'sheet thickness'),
  pitch: size([50, 1000], 'шаг гофров', 'rib pitch'),
  troughBottomWidth: size([10, 1000], 'ширина гофра понизу', 'trough width at the bottom'),
  troughTopWidth: size([10, 1000], 'ширина гофра поверху', 'trough width at the top'),
  bendRadius: size([0, 30], 'внутренний радиус гиба', 'inner bend radius'),
  area: quantity('mm²/m', [200, 15_000], 'площадь сечения настила', 'deck area'),
  inertia: quantity('mm⁴/m', [5e3, 1e8], 'момент инерции настила', 'deck moment of inertia'),
  sectionModulus: quantity('mm³/m', [1e3, 1e6], 'меньший момент сопротивления настила', 'lesser section modulus'),
  centroid: size([2, 300], 'высота центра тяжести настила', 'height of the deck centroid'),
  yieldStrength: quantity('MPa', [100, 1000], 'предел текучести стали настила', 'deck yield strength'),
  ultimateStrength: quantity('MPa', [100, 1200], 'временное сопротивление стали настила', 'deck tensile strength'),
  designStrength: quantity('MPa', [100, 1000], 'расчётное сопротивление стали настила', 'deck design strength'),
  elongation: quantity('%', [1, 60], 'относительное удлинение стали настила', 'deck steel elongation'),
  coating: choice(
    {
      zinc: text('только цинк', 'zinc only'),
      'zinc-and-paint': text('цинк и лакокрасочное или полимерное', 'zinc with paint or polymer'),
      paint: text('лакокрасочное или полимерное без цинка', 'paint or polymer without zinc'),
      none: text('нет', 'none'),
    },
    'покрытие настила',
    'deck coating',
  ),
  zincMass: quantity('g/m²', [30, 1000], 'масса цинка с двух сторон', 'zinc mass on both sides'),
  sideLapSpacing: size([20, 12_000], 'шаг крепежа в продольных стыках', 'side-lap fastener spacing'),
};

// How the deck is laid, protected and fixed carries over to another profile; its section does not.
const identity = {
  field: 'profile',
  determines: [
    ...['height', 'thickness', 'pitch', 'troughBottomWidth', 'troughTopWidth'],
    ...['area', 'inertia', 'sectionModulus', 'centroid', 'webFactors', 'webStep'],
    ...['bendRadius', 'effectiveArea', 'plasticAxis', 'plasticMoment', 'hoggingMoment'],
    ...['embossmentArea', 'embossmentSpacing', 'stiffeners'],
  ],
  keeps: [
    ...['wideFlange', 'yieldStrength', 'ultimateStrength', 'designStrength', 'elongation'],
    ...['coating', 'zincMass', 'sideLapSpacing', 'endFixing', 'innerFixing'],
  ],
};

const webFactors = group(
  'коэффициенты стенки, если профиля нет в таблице 3',
  'factors of the web, where Table 3 has none',
  {
    A: quantity('', [5, 100], 'коэффициент A', 'factor A'),
    ko: quantity('', [0.5, 10], 'коэффициент ko', 'factor ko'),
  },
  { optionalPart: true },
);

const webStep = group(
  'уступ на стенке',
  'step in the web',
  {
    level: size([2, 300], 'высота оси уступа над опорой', 'height of the step above the support'),
    lowerPanel: size([1, 300], 'высота нижнего отсека стенки', 'depth of the lower panel'),
    upperPanel: size([1, 300], 'высота верхнего отсека стенки', 'depth of the upper panel'),
  },
  { optionalPart: true },
);

const stiffeners = group(
  'рёбра жёсткости на полках настила не из каталога',
  'stiffeners in the flanges of a custom deck',
  {
    top: count([0, 2], 'число рёбер на верхней полке', 'stiffeners in a top flange'),
    bottom: count([0, 2], 'число рёбер на нижней полке', 'stiffeners in a bottom flange'),
    width: size([5, 60], 'ширина ребра жёсткости', 'width of a stiffener'),
    depth: size([2, 20], 'глубина ребра жёсткости', 'depth of a stiffener'),
  },
  { optionalPart: true },
);

export const roofSheet = group(
  'профилированный настил',
  'profiled deck',
  { ...sheet, stiffeners, webFactors, webStep },
  { identity },
);

const embossment = choice(
  { none: text('нет', 'none'), zigzag: text('зигзагообразная', 'zigzag'), reef: text('рифы', 'reefs') },
  'выштамповка на настиле',
  'deck embossment',
);

const plasticValues = {
  plasticAxis: size([0, 300], 'высота пластической нейтральной оси настила', 'height of the plastic axis'),
  plasticMoment: quantity('kN·m/m', [0.1, 300], 'пластический момент настила', 'deck plastic moment'),
};

/** Its yield strength is the mean one measured. */
export const testedDeck = group(
  'испытанный настил',
  'tested deck',
  { ...sheet, embossment, ...plasticValues },
  { identity },
);

export const slabDeck = group(
  'профилированный настил',
  'profiled deck',
  {
    ...sheet,
    stiffeners,
    embossment,
    embossmentArea: quantity('mm²', [10, 3000], 'площадь смятия бетона одним рифом', 'bearing area of one embossment'),
    embossmentSpacing: size([10, 1000], 'шаг рифов на стенке', 'spacing of the embossments on a web'),
    endFixing: choice(RIB_PATTERNS_OR_NONE, 'крепление настила на крайних опорах', 'deck fixing on end supports'),
    innerFixing: choice(
      RIB_PATTERNS_OR_NONE,
      'крепление настила на промежуточных опорах',
      'deck fixing on inner supports',
    ),
    effectiveArea: quantity(
      'mm²/m',
      [200, 15_000],
      'площадь настила без выштамповок',
      'deck area without the embossments',
    ),
    ...plasticValues,
    hoggingMoment: quantity(
      'kN·m/m',
      [0.1, 300],
      'предельный момент настила над опорой по испытаниям',
      'tested moment of the deck over a support',
    ),
    testSeries: name('серия испытаний плит', 'series of slab tests'),
    m: quantity('MPa', [1, 1000], 'коэффициент m по испытаниям', 'tested factor m'),
    k: quantity('MPa', [-1, 2], 'коэффициент k по испытаниям', 'tested factor k'),
    shearStrength: quantity(
      'MPa',
      [0, 2],
      'расчётное сопротивление сдвигу τu,Rd по испытаниям',
      'tested shear strength τu,Rd',
    ),
    ductile: flag('податливая работа на сдвиг по испытаниям', 'ductile in shear by test'),
    supportFriction: marker('τu,Rd получено за вычетом трения на опоре', 'τu,Rd is net of the friction at the support'),
  },
  { identity },
);

export type Deck = ValueOf<typeof slabDeck>;
