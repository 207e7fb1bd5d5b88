import { given, step, times, type Check } from '@normcheck/calc';
import {
  checkFacts,
  flagFact,
  known,
  type Building,
  type Derivation,
  type FactDefinitions,
  type Scope,
} from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { RESISTANCE, SPAN } from '../../parts/labels';
import { above, adverseFacts, ALWAYS, below, oneOf } from '../../soundness/adverse';
import { connectorOverrides } from '../../soundness/connectors';
import { importanceFacts } from '../../soundness/load-factors';
import { overrideFacts, type Override } from '../../soundness/overrides';
import { measured } from '../../soundness/sizes';
import { givenFacts, isUnder } from '../../soundness/statements';
import { steelOf, steelOverrides } from '../../soundness/steel';
import { namedSection, SIZES, steelProduct, type Beam } from '../section';
import * as by0047 from '../sto-0047/checks';
import { interactions } from '../sto-0047/connection';
import * as loadsBy0047 from '../sto-0047/loads';
import * as loadsBy035 from '../sto-035/loads';
import { longitudinalShear, longitudinalShearBy } from '../sto-035/longitudinal-shear';
import * as by035 from '../sto-035/sagging';
import { nailedResistance } from '../structure/connectors';
import { isUndated } from '../structure/loads';
import { beamOf, yieldStrength } from '../structure/member';
import { bareBending } from '../structure/stability';
import { continuityFactor } from './continuity';
import { beamFit } from './fit';
import { localLoadFacts } from './local-loads';
import { secondaryFacts } from './secondaries';
import { frequency, permanentSag, serviceDeflection, totalDeflection } from './service';
import { underSlabFacts } from './under-slab';
import { webUnderLoad } from './web';

const adverse = adverseFacts<Beam>({
  ...Object.fromEntries(['selfWeight', 'finishes', 'imposed', 'partitions'].map((load) => [`loads.${load}`, above(0)])),
  'pointLoads[].force': above(0),
  supportMoment: above(0),
  bridge: oneOf(true),
  'steel.elongation': below(15),
  'connectors.testSeries': ALWAYS,
  'connectors.tension': above(0),
  'connectors.fatigueTension': oneOf(true),
  'connectors.ductile': { ...oneOf(false), usedBy: ['sto-035'] },
  'connectors.designStrength': below(200),
  'connectors.ultimateStrength': below(300),
});

const shearAlongBy0047 = longitudinalShearBy({ loads: loadsBy0047.designLoads, at: interactions });

const ON_BROKEN_DECK = {
  by0047: longitudinalShearBy({ loads: loadsBy0047.designLoads, at: interactions }, { deckMayRunOn: false }),
  by035: longitudinalShearBy({ loads: loadsBy035.designLoads, at: by035.interactions }, { deckMayRunOn: false }),
};

const strengthChecks: Derivation<Derivation<Check>[]> = (work) => {
  const [isUnder0047, isBare] = [isUnder(work.scope, 'sto-0047'), beamOf(work).propped !== true];
  return [
    ...(isUnder0047 ? [by0047.bending, by0047.shear, ...(isBare ? [by0047.erectionStability] : [])] : []),
    ...(isUnder0047 && !isUnder(work.scope, 'sto-035')
      ? [shearAlongBy0047]
      : [by035.bending, by035.shear, longitudinalShear, ...(isBare ? [by035.erection] : [])]),
  ];
};

function hasUndatedLoads({ pointLoads = [], carries = [] }: Beam, building: Building): boolean {
  const carried = new Set(carries.flatMap(({ beam }) => building.find(beam, 'composite-beam') ?? []));
  return pointLoads.some(isUndated) || [...carried].some(({ stated }) => hasUndatedLoads(stated as Beam, building));
}

const WET = {
  by0047: bareBending(loadsBy0047.erectionWithUndated, by0047.designStrength, by0047.yieldStrength),
  by035: bareBending(loadsBy035.erectionWithUndated, yieldStrength, yieldStrength),
};

const nailedTension: Derivation<Check> = (work) => {
  const { tension, capacity } = work.need({ tension: 'connectors.tension', capacity: nailedResistance });
  return { demand: given('Ften', tension), capacity };
};

const listedSize = (field: string, size: (typeof SIZES)[number]): Override => ({
  field: `section.${field}`,
  applies: (scope) => namedSection(scope.element as Beam) !== undefined,
  reference: (work) => namedSection(beamOf(work))?.[size] ?? 0,
});

const underContinuousSlab: Derivation<Check> = (work) => {
  const { factor, check } = work.need({
    factor: continuityFactor,
    check: isUnder(work.scope, 'sto-0047') ? by0047.bending : by035.bending,
  });
  return { ...check, demand: step('MEd', times(factor, check.demand), 'kN·m') };
};

const modes: FactDefinitions<Element> = {
  ...checkFacts(
    'underContinuousSlab',
    underContinuousSlab,
    'kN·m',
    ['moment', 'момент в балке с учётом неразрезности плиты', 'moment in the beam, with the continuity of the slab'],
    RESISTANCE,
  ),
  ...importanceFacts('slab.loadFactors.importance', strengthChecks),
  hasUndatedLoads: flagFact(
    'есть постоянные сосредоточенные нагрузки без whileWet',
    'a permanent point load does not give whileWet',
    ({ stated, building }) => known(hasUndatedLoads(stated as Beam, building)),
  ),
  ...checkFacts(
    'undated',
    (work) => work.get(isUnder(work.scope, 'sto-035') ? WET.by035 : WET.by0047),
    'kN·m',
    [
      'moment',
      'момент при бетонировании с постоянными сосредоточенными нагрузками',
      'moment while concreting, with the permanent point loads',
    ],
    ['resistance', 'несущая способность стальной балки', 'resistance of the bare beam'],
  ),
  ...checkFacts(
    'shearAlong',
    shearAlongBy0047,
    'kN/m',
    ['force', 'сдвигающее усилие в плите вдоль балки', 'shear in the slab along the beam'],
    RESISTANCE,
  ),
  ...checkFacts(
    'onBrokenDeck',
    (work) => work.get(isUnder(work.scope, 'sto-035') ? ON_BROKEN_DECK.by035 : ON_BROKEN_DECK.by0047),
    'kN/m',
    ['force', 'сдвигающее усилие в плите вдоль балки', 'shear in the slab along the beam'],
    ['resistance', 'несущая способность, если настил над балкой прерван', 'resistance if the deck ends on the beam'],
  ),
  ...checkFacts(
    'webUnderLoad',
    webUnderLoad,
    'kN',
    ['force', 'расчётная сосредоточенная нагрузка', 'design point load'],
    ['resistance', 'несущая способность стенки без рёбер', 'resistance of the web without stiffeners'],
  ),
  ...checkFacts(
    'serviceDeflection',
    serviceDeflection,
    'mm',
    [
      'value',
      'прогиб балки от временной нагрузки и перегородок',
      'deflection of the beam under the imposed load and partitions',
    ],
    SPAN,
  ),
  ...checkFacts(
    'totalDeflection',
    totalDeflection,
    'mm',
    ['value', 'полный прогиб балки', 'total deflection of the beam'],
    SPAN,
  ),
  ...checkFacts('vibration', frequency, 'Hz', undefined, [
    'frequency',
    'первая частота колебаний балки',
    'first frequency of the beam',
  ]),
  ...checkFacts(
    'nailed',
    nailedTension,
    'kN',
    ['tension', 'растяжение упора', 'tension in a connector'],
    ['resistance', 'несущая способность упора на сдвиг', 'shear resistance of a connector'],
  ),
  permanentSag: measured(
    'mm',
    'прогиб стальной балки от постоянных нагрузок',
    'sag of the bare beam under the permanent loads',
    permanentSag,
  ),
};

export const beamSoundness: FactDefinitions<Beam> = {
  ...givenFacts(
    'composite-beam',
    ...[
      'camber',
      'restraintSpacing',
      'pointLoads',
      'connectors.flangeEdgeDistance',
      'connectors.headDiameter',
      'connectors.coverRequired',
      'connectors.deckEdgeDistance',
      'connectors.overWeb',
      'loads.partitions',
      'steel.elongation',
      'deckContinuous',
    ],
  ),
  'slab.hasSupportThickness': flagFact(
    'для плиты задана толщина полки опоры',
    'the slab gives the thickness of its support',
    ({ stated, building }) => known(building.find(stated.slab, 'composite-slab')?.gives('support.thickness') === true),
  ),
  ...adverse,
  ...underSlabFacts,
  ...localLoadFacts,
  ...secondaryFacts,
  ...beamFit,
  ...modes,
  ...steelOverrides(steelOf('steel', 'section.thickestFlange', (scope) => steelProduct(scope as Scope<Beam>))),
  ...connectorOverrides('connectors', (scope) => isUnder(scope, 'sto-0047')),
  ...overrideFacts(
    'sectionSize',
    {
      unit: 'mm',
      flatters: 'higher',
      stated: ['заданный размер сечения', 'stated size of the section'],
      reference: ['размер по сортаменту', 'the size in the table of sections'],
    },
    [
      ...SIZES.map((size) => listedSize(size, size)),
      listedSize('bottomFlangeWidth', 'flangeWidth'),
      listedSize('bottomFlangeThickness', 'flangeThickness'),
    ],
  ),
};
