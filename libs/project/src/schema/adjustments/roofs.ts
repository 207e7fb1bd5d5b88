import {
  among,
  by,
  down,
  either,
  MEMBER,
  ON,
  RIB_PATTERN,
  rising,
  SCHEME,
  up,
  within,
  type Adjustments,
} from './adjustment';
import { sheet } from './floors';

const MAKERS = ['shearResistance', 'tensionResistance'];
const OF_NAILS = ['model', 'jointType', 'cap', 'webDistance', 'supportEdgeDistance', 'deckEdgeDistance'];

export const roofAdjustments: Adjustments = {
  ...within('deck', sheet),
  'support.width': up(10, 250, MEMBER),
  'support.steel.grade': by('steel'),
  'support.thickness': either(1, 2, 20, SCHEME),
  ...within('fasteners', {
    type: among(['nail', 'self-drilling-screw', 'self-tapping-screw'], {
      ...MEMBER,
      needsFor: {
        nail: { model: 'X-ENP-19', webDistance: 20, supportEdgeDistance: 20, deckEdgeDistance: 30 },
        'self-drilling-screw': { diameter: 5.5, drillPoint: 'medium', sealingWasher: true, stainless: true },
        'self-tapping-screw': { diameter: 6.3, pilotHole: 5.85, sealingWasher: true, stainless: true },
      },
      drops: [...MAKERS, ...OF_NAILS, 'pilotHole', 'diameter', 'drillPoint'],
    }),
    sheets: down(2, 2, MEMBER),
    perRib: either(1, 1, 4),
    endPattern: RIB_PATTERN,
    innerPattern: RIB_PATTERN,
    washerDiameter: among([14, 16, 19, 22, 29]),
    sealingWasher: ON,
    stainless: ON,
    diameter: among([4.8, 5.5, 6.3], { drops: MAKERS }),
    drillPoint: among(['short', 'medium', 'long']),
    pilotHole: either(0.05, 5, 6),
    model: among(['ENP2K-20-S12', 'ENP2K-20-L15', 'X-ENP-19'], { drops: MAKERS }),
    layout: rising(['along'], { adds: true, needs: { spacingAlong: 45 } }),
    cap: ON,
    webDistance: up(5, 50),
    supportEdgeDistance: either(5, 10, 40),
    deckEdgeDistance: up(5, 60),
    spacingAlong: either(5, 20, 80),
    spacingAcross: either(5, 20, 60),
  }),
  ...within('sideLaps', {
    sheets: down(1, 2),
    diameter: rising([4.8, 5.5, 6.3]),
    material: rising(['aluminium', 'steel']),
    stainless: ON,
    sealingWasher: ON,
  }),
};

export const diaphragmAdjustments: Adjustments = {
  width: either(3000, 3000, 36_000, SCHEME),
  position: either(3000, 0, 240_000, SCHEME),
  row: either(1, 1, 12, SCHEME),
  purlins: rising(['hinged', 'held'], MEMBER),
  edgeFastenerSpacing: down(50, 100),
  'openings[].position': either(500, 0, 60_000, MEMBER),
  'openings[].offset': either(500, 0, 18_000, MEMBER),
};
