import { text } from '../text/localised';
import { choice, designation, flag, group, quantity, size, verbatim, type ValueOf } from './field';

export const concrete = group('бетон', 'concrete', {
  class: designation('concrete', 'класс бетона', 'concrete class'),
  weight: choice(
    { normal: text('тяжёлый', 'normal-weight'), light: text('лёгкий', 'lightweight') },
    'вид бетона',
    'kind of concrete',
  ),
  unitWeight: quantity('kN/m³', [8, 40], 'удельный вес железобетона', 'unit weight of the reinforced concrete'),
  density: quantity(
    'kg/m³',
    [500, 4000],
    'плотность сухого лёгкого бетона',
    'oven-dry density of the lightweight concrete',
  ),
  aggregateSize: size([2, 150], 'крупность заполнителя', 'aggregate size'),
  chlorides: flag('хлористые добавки в бетоне', 'chloride admixtures'),
  workingFactor: quantity('', [0.3, 1.2], 'коэффициент условий работы бетона', 'concrete working factor'),
});

export const steel = group(
  'сталь',
  'steel',
  {
    grade: designation('steel', 'марка стали', 'steel grade'),
    yieldStrength: quantity('MPa', [100, 1200], 'предел текучести стали', 'steel yield strength'),
    ultimateStrength: quantity('MPa', [100, 1500], 'временное сопротивление стали', 'steel tensile strength'),
    designStrength: quantity('MPa', [100, 1200], 'расчётное сопротивление стали', 'steel design strength'),
    elongation: quantity('%', [1, 60], 'относительное удлинение стали', 'steel elongation'),
  },
  { identity: { field: 'grade', keeps: [], determines: ['yieldStrength', 'ultimateStrength', 'designStrength'] } },
);
export type Steel = ValueOf<typeof steel>;

export const environment = group('условия эксплуатации', 'environment', {
  aggressiveness: choice(
    {
      none: text('неагрессивная', 'non-aggressive'),
      weak: text('слабоагрессивная', 'weakly aggressive'),
      medium: text('среднеагрессивная', 'moderately aggressive'),
      strong: text('сильноагрессивная', 'strongly aggressive'),
    },
    'среда',
    'environment',
    { moderate: 'medium' },
  ),
  humidity: quantity('%', [2, 100], 'относительная влажность', 'relative humidity'),
  temperature: quantity('°C', [-80, 500], 'наибольшая температура эксплуатации', 'highest service temperature'),
  exposureClass: choice(
    {
      ...verbatim('X0', 'XC1', 'XC2', 'XC3', 'XC4', 'XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'),
      ...verbatim('XF1', 'XF2', 'XF3', 'XF4', 'XA1', 'XA2', 'XA3'),
    },
    'класс среды',
    'exposure class',
    { XO: 'X0' },
  ),
});
