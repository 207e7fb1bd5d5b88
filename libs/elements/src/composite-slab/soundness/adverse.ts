import { sto035 } from '@normcheck/calc';
import { YIELD_OVER_DESIGN } from '../../parts/steel';
import { above, adverseFacts, ALWAYS, below, oneOf, otherThan, type Adverse } from '../../soundness/adverse';
import { SNIP_METHODS } from '../../soundness/statements';
import type { Slab } from '../slab';

const { permanent, variable } = sto035.LOAD_FACTORS;
const STO_035 = ['sto-035'] as const;

// A factor of the other method matters once it is above those of the Eurocode, the larger of the two sets.
const factors = (names: string[], usual: number, usedBy: Adverse<Slab>['usedBy']): [string, Adverse<Slab>][] =>
  names.map((name) => [`loadFactors.${name}`, { ...above(usual), usedBy }]);

export const slabAdverse = adverseFacts<Slab>({
  ...Object.fromEntries([
    ...factors(['steel', 'concrete', 'finishes', 'wetConcrete'], permanent, SNIP_METHODS),
    ...factors(['imposed', 'construction'], variable, SNIP_METHODS),
    ...factors(['permanent'], permanent, STO_035),
    ...factors(['variable'], variable, STO_035),
  ]),
  'loads.finishes': above(0),
  'loads.imposed': above(0),
  'loads.construction': above(0),
  'pointLoads[].force': above(0),
  'lineLoads[].load': above(0),
  redistribution: above(30),
  seismicLoad: oneOf(true),
  bridge: oneOf(true),
  concreting: { isWorse: (way, { loads }) => way === 'bucket' && loads?.construction === undefined },
  'concrete.chlorides': oneOf(true),
  'concrete.density': {
    isWorse: (density: number, { concrete }) => density < 2000 || (density > 2600 && !concrete?.unitWeight),
  },
  'concrete.workingFactor': { ...below(0.85), usedBy: SNIP_METHODS },
  'environment.aggressiveness': otherThan('none'),
  'environment.humidity': { ...above(75), usedBy: SNIP_METHODS },
  'deck.designStrength': {
    isWorse: (strength: number, { deck }) => YIELD_OVER_DESIGN * strength < (deck?.yieldStrength ?? 0),
    usedBy: SNIP_METHODS,
  },
  'deck.plasticMoment': { ...ALWAYS, usedBy: STO_035 },
  'deck.hoggingMoment': { ...ALWAYS, usedBy: STO_035 },
  'deck.testSeries': ALWAYS,
  // Embossed decks give about twice as much or more.
  'deck.m': below(50),
  'deck.shearStrength': below(0.05),
  'deck.elongation': below(15),
  'deck.sideLapSpacing': above(500),
  'deck.endFixing': oneOf('none'),
  'deck.innerFixing': { isWorse: (pattern, { spans = [] }) => pattern === 'none' && spans.length > 1 },
  'anchors.weldGap': above(0.5),
  'anchors.designStrength': below(200),
  'anchors.ultimateStrength': below(300),
});
