import { given, type Check } from '@normcheck/calc';
import { checkFacts, derived, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { BEAM_MOMENT, BEAM_SHEAR, DEGREE, ERECTION_MOMENT, HOGGING_MOMENT, RESISTANCE } from '../../parts/labels';
import { isDuctileOnRecord, solidStudResistance } from './connectors';
import { hogging, hoggingBars } from './hogging';
import { longitudinalShear, transverseBars } from './longitudinal-shear';
import { bending, connectionDegree, erection, sectionClass, shear } from './sagging';

const studTension: Derivation<Check> = (work) => {
  const { tension, resistance } = work.need({ tension: 'connectors.tension', resistance: solidStudResistance });
  return { demand: given('Ften', tension), capacity: resistance };
};

export const sto035Facts: FactDefinitions<Element> = {
  hasSupportMoment: flagFact('задан опорный момент', 'a support moment is given', (scope) =>
    known(Number(scope.written('supportMoment')) > 0),
  ),
  'connectors.inTension': flagFact('анкеры растянуты', 'the studs are in tension', (scope) =>
    known(Number(scope.written('connectors.tension')) > 0),
  ),
  'connectors.tested': flagFact(
    'упоры приняты по серии испытаний',
    'the connectors are taken from a test series',
    (scope) => known(scope.written('connectors.testSeries') !== undefined),
  ),
  'connectors.ductile': derived(isDuctileOnRecord),

  ...checkFacts('sto-035.section', sectionClass, '', ['class', 'класс сечения', 'class of the section']),
  ...checkFacts('sto-035.erection', erection, 'kN·m', ERECTION_MOMENT, [
    'resistance',
    'несущая способность стальной балки',
    'resistance of the bare beam',
  ]),
  ...checkFacts('sto-035.bending', bending, 'kN·m', BEAM_MOMENT, RESISTANCE),
  ...checkFacts('sto-035.hogging', hogging, 'kN·m', HOGGING_MOMENT, RESISTANCE),
  ...checkFacts(
    'sto-035.hoggingBars',
    hoggingBars,
    'mm²',
    ['least', 'наименьшая допустимая', 'least allowed'],
    ['area', 'площадь арматуры над опорой балки', 'area of the bars over the support'],
  ),
  ...checkFacts('sto-035.shear', shear, 'kN', BEAM_SHEAR, RESISTANCE),
  ...checkFacts(
    'sto-035.connection',
    connectionDegree,
    '',
    ['least', 'наименьшая допустимая', 'least allowed'],
    DEGREE,
  ),
  ...checkFacts(
    'sto-035.longitudinalShear',
    longitudinalShear,
    'kN/m',
    ['force', 'сдвигающее усилие в плите вдоль балки', 'shear in the slab along the beam'],
    RESISTANCE,
  ),
  ...checkFacts(
    'sto-035.transverseBars',
    transverseBars,
    'mm²/m',
    ['least', 'наименьшая допустимая', 'least allowed'],
    ['area', 'площадь арматуры поперёк балки', 'area of the bars across the beam'],
  ),
  ...checkFacts(
    'sto-035.stud',
    studTension,
    'kN',
    ['tension', 'растяжение анкера', 'tension in a stud'],
    ['resistance', 'несущая способность анкера на сдвиг', 'shear resistance of a stud'],
  ),
};
