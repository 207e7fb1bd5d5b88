import { sto0043, type Check } from '@normcheck/calc';
import { checkFacts, type Derivation, type FactDefinitions, type Named } from '@normcheck/facts';
import { SHEAR, WEBS_IN_SHEAR } from '../../parts/labels';
import { above, adverseFacts, below, otherThan } from '../../soundness/adverse';
import { importanceFacts } from '../../soundness/load-factors';
import { measured } from '../../soundness/sizes';
import { givenFacts } from '../../soundness/statements';
import { upliftDeflection } from '../sto-0043/bending';
import { ribCheck, ribShears, ribTensions } from '../sto-0043/fastener-forces';
import { fastenerLimits } from '../sto-0043/fastener-strength';
import type { RoofDeck } from '../sto-0043/loads';
import { hasSteppedWeb, plainWeb, steppedWeb } from '../sto-0043/webs';
import { endCrippling, innerCrippling, momentWithReaction, webShear } from './crippling';
import { roofFit } from './fit';
import { roofLoadFacts } from './loads';
import { roofOverrides } from './overrides';

const adverse = adverseFacts<RoofDeck>({
  ...Object.fromEntries(
    Object.entries(sto0043.LOAD_FACTORS).map(([name, usual]) => [`loadFactors.${name}`, above(usual)]),
  ),
  'loads.uplift': above(0),
  'environment.humidity': above(75),
  'environment.exposureClass': otherThan('X0', 'XC1', 'XC2', 'XC3'),
  'deck.elongation': below(15),
  'deck.zincMass': below(100),
  'fasteners.pilotHole': { isWorse: (hole: number, { fasteners }) => hole >= (fasteners?.diameter ?? 0) },
});

const fasteners = [
  ribCheck(ribShears, (work) => work.get(fastenerLimits).shear),
  ribCheck(ribTensions, (work) => work.get(fastenerLimits).tension),
];

const strengthChecks: Derivation<Derivation<Check>[]> = (work) => [
  ...[endCrippling, webShear, ...fasteners],
  ...(work.get('spanCount') > 1 ? [work.get(hasSteppedWeb) ? steppedWeb : plainWeb] : []),
];

const CRIPPLING: Named = ['resistance', 'сопротивление стенок смятию', 'crippling resistance of the webs'];

export const roofSoundness: FactDefinitions<RoofDeck> = {
  ...givenFacts(
    'roof-deck',
    ...[
      'actsAsRoofing',
      'sideLaps.diameter',
      'loads.layers[].factor',
      'slope',
      'environment.temperature',
      'deflectionRatio',
      'loads.characteristic',
      'loads.snow.ground',
    ],
    ...[
      'washerDiameter',
      'supportEdgeDistance',
      'deckEdgeDistance',
      'webDistance',
      'spacingAlong',
      'spacingAcross',
    ].map((field) => `fasteners.${field}`),
  ),
  ...adverse,
  ...roofFit,
  ...roofLoadFacts,
  statedRatio: measured(
    '',
    'заданный знаменатель предельного прогиба',
    'stated span over the deflection limit',
    (work) => work.get('deflectionRatio'),
  ),
  ...roofOverrides,
  ...importanceFacts('loadFactors.importance', strengthChecks),
  ...checkFacts(
    'endCrippling',
    endCrippling,
    'kN/m',
    ['reaction', 'реакция крайней опоры', 'reaction of an end support'],
    CRIPPLING,
  ),
  ...checkFacts(
    'innerCrippling',
    innerCrippling,
    'kN/m',
    ['reaction', 'реакция промежуточной опоры', 'reaction of an inner support'],
    CRIPPLING,
  ),
  ...checkFacts('momentWithReaction', momentWithReaction, '', [
    'sum',
    'совместное действие момента и реакции',
    'moment with reaction',
  ]),
  ...checkFacts(
    'upliftDeflection',
    upliftDeflection,
    'mm',
    ['value', 'выгиб настила от ветрового отсоса', 'deflection of the deck under the suction'],
    ['limit', 'предельный прогиб', 'limit'],
  ),
  ...checkFacts('webShear', webShear, 'kN/m', SHEAR, WEBS_IN_SHEAR),
};
