import { barAreaPerMetre, steelOverSupport, sto035 } from '@normcheck/calc';
import {
  calculated,
  checkFacts,
  derived,
  flagFact,
  inputOr,
  known,
  type FactDefinitions,
  type Named,
} from '@normcheck/facts';
import { localiseDecimals, text, type Element } from '@normcheck/project';
import {
  BY_TOP_BARS,
  CRACK_WIDTH,
  HOGGING_MOMENT,
  RESISTANCE,
  SAGGING_MOMENT,
  SHEAR,
  SLAB_DEFLECTION,
  SPAN,
  WEBS_IN_SHEAR,
} from '../../parts/labels';
import { bottomBarLength, topBarLength } from './bars';
import { largestLocalForce, punching, transverseBending } from './local-loads';
import { mkMethod, partialConnection } from './longitudinal-shear';
import {
  againstProjectLimit,
  crackWidth,
  deflectionUnderLoad,
  deflectionWithShrinkage,
  spanDepth,
} from './serviceability';
import { hogging, sagging, shearOnWebsAlone, verticalShear } from './strength';
import { isDuctileOnRecord, outsideSeries } from './tested-bond';
import { wetStageFacts } from './wet-stage-facts';

const WITHOUT_SHRINKAGE: Named = ['value', 'прогиб плиты без учёта усадки', 'deflection of the slab without shrinkage'];
const PROJECT_LIMIT: Named = ['limit', 'предельный прогиб по проекту', "the project's limit"];
const PROVIDED: Named = ['provided', 'длина по проекту', 'length provided'];

export const sto035Facts: FactDefinitions<Element> = {
  redistribution: inputOr('redistribution', () => known(0)),
  hasOwnDeflectionLimit: flagFact('предельный прогиб задан в проекте', 'the project sets a deflection limit', (scope) =>
    known(scope.written('deflectionRatio') !== undefined),
  ),
  'deck.hasStatedMoment': flagFact(
    'пластический момент настила задан в проекте',
    "the project gives the deck's plastic moment",
    (scope) => known(scope.written('deck.plasticMoment') !== undefined),
  ),
  'deck.ductile': derived(isDuctileOnRecord),
  'deck.tested': flagFact('настил принят по серии испытаний', 'the deck is taken from a test series', (scope) =>
    known(scope.written('deck.testSeries') !== undefined),
  ),
  'deck.withinSeries': flagFact(
    'плита в пределах условий испытаний',
    'the slab is within the conditions of the tests',
    derived((work) => {
      const broken = work.get(outsideSeries).join('; ');
      return { ...known(broken === ''), detail: text(localiseDecimals(broken, 'ru'), broken) };
    }),
  ),
  steelOverSupport: calculated(
    'mm²/m',
    'площадь надопорной арматуры с сеткой',
    'area of the top bars and the mesh',
    ['topBars.diameter', 'topBars.spacing', 'mesh.area'],
    (diameter, spacing, mesh) => steelOverSupport(barAreaPerMetre('As,sup', diameter, spacing), mesh),
  ),
  'anchors.weldCollar': calculated(
    'mm',
    'диаметр сварного шва анкера',
    'diameter of the weld collar',
    ['anchors.diameter'],
    sto035.weldCollar,
  ),

  ...wetStageFacts,
  ...checkFacts('sto-035.sagging', sagging, 'kN·m/m', SAGGING_MOMENT, RESISTANCE),
  ...checkFacts('sto-035.hogging', hogging, 'kN·m/m', HOGGING_MOMENT, BY_TOP_BARS),
  ...checkFacts('sto-035.longitudinalShear', mkMethod, 'kN/m', SHEAR, [
    'resistance',
    'несущая способность на продольный сдвиг',
    'longitudinal shear resistance',
  ]),
  ...checkFacts('sto-035.partialConnection', partialConnection, 'kN·m/m', SAGGING_MOMENT, [
    'resistance',
    'несущая способность при частичном объединении',
    'resistance with partial connection',
  ]),
  ...checkFacts('sto-035.verticalShear', verticalShear, 'kN/m', SHEAR, [
    'resistance',
    'несущая способность бетонных рёбер',
    'resistance of the concrete ribs',
  ]),
  ...checkFacts(
    'sto-035.shearOnWebs',
    shearOnWebsAlone,
    'kN/m',
    ['force', 'наибольшая поперечная сила', 'largest shear force'],
    WEBS_IN_SHEAR,
  ),
  ...checkFacts(
    'sto-035.topBars',
    topBarLength,
    'mm',
    [
      'required',
      'требуемая длина надопорной арматуры от оси опоры',
      'length that the top bars need from the support axis',
    ],
    PROVIDED,
  ),
  ...checkFacts(
    'sto-035.bottomBars',
    bottomBarLength,
    'mm',
    ['required', 'требуемая длина анкеровки нижней арматуры', 'anchorage that the bottom bars need'],
    PROVIDED,
  ),

  ...checkFacts('sto-035.localLoad', largestLocalForce, 'kN', [
    'force',
    'сосредоточенная нагрузка',
    'concentrated load',
  ]),
  ...checkFacts(
    'sto-035.transverse',
    transverseBending,
    'kN·m/m',
    ['moment', 'момент поперёк гофров', 'moment across the ribs'],
    ['resistance', 'несущая способность по поперечным стержням сетки', 'resistance by the cross bars of the mesh'],
  ),
  ...checkFacts(
    'pointLoads[].punching',
    punching,
    'kN',
    ['force', 'продавливающая сила', 'punching force'],
    RESISTANCE,
  ),

  ...checkFacts('sto-035.cracks', crackWidth, 'mm', CRACK_WIDTH),
  ...checkFacts(
    'sto-035.spanDepth',
    spanDepth,
    '',
    ['ratio', 'отношение пролёта к рабочей высоте', 'ratio of span to effective depth'],
    ['limit', 'предел, до которого прогиб не проверяют', 'limit below which deflection is not calculated'],
  ),
  ...checkFacts('sto-035.deflection', deflectionWithShrinkage, 'mm', SLAB_DEFLECTION, SPAN),
  ...checkFacts('sto-035.loadDeflection', deflectionUnderLoad, 'mm', WITHOUT_SHRINKAGE, SPAN),
  ...checkFacts(
    'sto-035.limitedDeflection',
    againstProjectLimit(deflectionWithShrinkage),
    'mm',
    SLAB_DEFLECTION,
    PROJECT_LIMIT,
  ),
  ...checkFacts(
    'sto-035.limitedLoadDeflection',
    againstProjectLimit(deflectionUnderLoad),
    'mm',
    WITHOUT_SHRINKAGE,
    PROJECT_LIMIT,
  ),
};
