import { given, soundness } from '@normcheck/calc';
import { checkFacts, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { RESISTANCE, SAGGING_MOMENT, SHEAR, SLAB_DEFLECTION } from '../../parts/labels';
import { importanceFacts } from '../../soundness/load-factors';
import { measured } from '../../soundness/sizes';
import { givenFacts } from '../../soundness/statements';
import type { Slab } from '../slab';
import { deflection } from '../sto-0047/serviceability';
import { againstProjectLimit } from '../sto-035/serviceability';
import { slabOf } from '../structure/spans';
import { slabAdverse } from './adverse';
import { slabFit } from './fit';
import { bendingOnBars, shearOnBars } from './on-its-bars';
import { openingFacts } from './openings';
import { slabOverrides } from './overrides';
import { liftOff, overturning } from './overturning';
import { openingBars, strengthChecks } from './strength';

const modes: FactDefinitions<Element> = {
  ...importanceFacts('loadFactors.importance', strengthChecks),
  largestMovingLoad: measured(
    'kN',
    'наибольшая временная сосредоточенная нагрузка',
    'largest variable point load',
    (work) =>
      Math.max(0, ...(slabOf(work).pointLoads ?? []).map(({ force = 0, permanent }) => (permanent ? 0 : force))),
  ),
  ...checkFacts(
    'overturning',
    overturning,
    'kN·m/m',
    ['moment', 'опрокидывающий момент консоли', 'overturning moment of the cantilever'],
    ['resistance', 'удерживающий момент', 'holding moment'],
  ),
  'pointLoads[].pressure': measured(
    'MPa',
    'нормативное давление под площадкой',
    'characteristic pressure under the footprint',
    (work) =>
      soundness.footPressure(
        work.need({ force: 'pointLoads[].force', width: 'pointLoads[].width', length: 'pointLoads[].length' }),
      ),
  ),
  'lineLoads[].pressure': measured(
    'MPa',
    'нормативное давление под полосой',
    'characteristic pressure under the strip',
    (work) => soundness.stripPressure(work.need({ load: 'lineLoads[].load', width: 'lineLoads[].width' })),
  ),
  ...checkFacts(
    'liftOff',
    (work) => ({ demand: work.get(liftOff), capacity: given('1', 1) }),
    'kN/m',
    ['force', 'усилие отрыва от опоры', 'uplift at a support'],
    undefined,
  ),
  ...checkFacts('onBars.bending', bendingOnBars, 'kN·m/m', SAGGING_MOMENT, RESISTANCE),
  ...checkFacts('onBars.shear', shearOnBars, 'kN/m', SHEAR, RESISTANCE),
  ...checkFacts(
    'openings[].bars',
    openingBars,
    'kN',
    ['force', 'усилие в вырезанном настиле', 'force in the deck that is cut away'],
    ['resistance', 'несущая способность стержней усиления', 'strength of the added bars'],
  ),
  ...checkFacts('sto-0047.limitedDeflection', againstProjectLimit(deflection), 'mm', SLAB_DEFLECTION, [
    'limit',
    'предельный прогиб по проекту',
    "the project's limit",
  ]),
};

export const slabSoundness: FactDefinitions<Slab> = {
  ...givenFacts(
    'composite-slab',
    ...[
      'width',
      'lineLoads[].width',
      'screed',
      'screedThickness',
      'concrete.aggregateSize',
      'environment.temperature',
      'environment.exposureClass',
    ],
    ...[
      'support.material',
      'support.thickness',
      'support.propBearing',
      'support.deckEndBearing',
      'support.deckInnerBearing',
      'support.slabBearing',
    ],
    ...[
      'anchors.flangeEdgeDistance',
      'bottomBars.anchorage',
      'loads.category',
      'openings[].barCount',
      'openings[].barDiameter',
      'openings[].crossBarRibs',
    ],
  ),
  ...slabAdverse,
  ...slabFit,
  ...openingFacts,
  ...slabOverrides,
  ...modes,
};
