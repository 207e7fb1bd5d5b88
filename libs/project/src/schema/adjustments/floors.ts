import {
  among,
  BAR_CLASS,
  BAR_DIAMETERS,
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
} from './adjustment';
import type { Adjustments } from './adjustment';

const TESTED = ['ductile', 'testSeries'];
const X_HVB = ['X-HVB 50', 'X-HVB 80', 'X-HVB 95', 'X-HVB 110', 'X-HVB 125', 'X-HVB 140'];

const OF_DECK_STEEL = ['designStrength', 'plasticMoment'];
const deckSteel = {
  values: { among: [230, 250, 280, 320, 350], with: { ultimateStrength: [300, 330, 360, 390, 420] } },
  ...MEMBER,
};

export const sheet: Adjustments = {
  profile: by('deck', { weighs: true }),
  wideFlange: among(['up', 'down'], { ...MEMBER, weighs: true, drops: ['m', 'k', 'shearStrength', ...TESTED] }),
  yieldStrength: { ...deckSteel, drops: OF_DECK_STEEL },
  ultimateStrength: either(10, 300, 460, MEMBER),
  designStrength: down(10, 200, MEMBER),
  elongation: up(1, 25),
  coating: rising(['none', 'paint', 'zinc', 'zinc-and-paint']),
  zincMass: rising([100, 140, 180, 200, 225, 275, 350]),
  sideLapSpacing: down(50, 100),
};

const placing: Adjustments = {
  model: among(X_HVB, { drops: ['height', ...TESTED] }),
  height: either(5, 50, 250, { drops: TESTED }),
  spacingInRib: either(5, 40, 150),
  orientation: among(['along', 'across']),
  flangeEdgeDistance: either(5, 20, 60),
  webDistance: up(5, 60),
  deckEdgeDistance: either(5, 20, 100),
};

const bars = (needs: Record<string, number | string>): Adjustments => ({
  class: BAR_CLASS,
  diameter: among(BAR_DIAMETERS.slice(2), { ...MEMBER, adds: true, needs: { class: 'A500', ...needs } }),
});

const topBars: Adjustments = {
  spacing: down(10, 100),
  cover: either(5, 15, 60),
  ductilityClass: rising(['A', 'B', 'C']),
};

export const slabAdjustments: Adjustments = {
  thickness: by('slab-depth'),
  propped: rising([false, true], { ...SCHEME, needs: { propsPerSpan: 1, 'support.propBearing': 100 } }),
  propsPerSpan: up(1, 4, SCHEME),
  'cantilevers.propped': rising([false, true], SCHEME),
  redistribution: down(5, 0),
  ...within('deck', {
    ...sheet,
    yieldStrength: { ...deckSteel, drops: [...OF_DECK_STEEL, 'hoggingMoment'] },
    endFixing: RIB_PATTERN,
    innerFixing: RIB_PATTERN,
  }),
  ...within('concrete', {
    class: by('concrete'),
    aggregateSize: among([10, 15, 20, 40]),
    chlorides: rising([true, false]),
  }),
  ...within('mesh', {
    class: BAR_CLASS,
    diameter: rising(BAR_DIAMETERS.slice(0, 8)),
    crossDiameter: rising(BAR_DIAMETERS.slice(0, 8)),
    spacing: down(10, 100),
    crossSpacing: down(10, 100),
    cover: either(5, 15, 60),
    omitted: rising([true, false], { needs: { class: 'A500', diameter: 6, spacing: 150, cover: 20 } }),
  }),
  ...within('topBars', {
    ...bars({ spacing: 150, cover: 20, length: 1000 }),
    ...topBars,
    length: up(50, 3000),
    bent: ON,
  }),
  ...within('bottomBars', {
    ...bars({ perRib: 1, cover: 25, anchorage: 150 }),
    perRib: up(1, 3),
    cover: either(5, 15, 60),
    anchorage: up(10, 600),
    bent: ON,
  }),
  ...within('support', {
    deckEndBearing: either(5, 40, 200),
    deckInnerBearing: either(5, 50, 300),
    propBearing: up(10, 200),
    slabBearing: either(5, 75, 250),
  }),
  ...within('anchors', {
    ...placing,
    type: by('end-anchors'),
    diameter: among([12, 14, 16, 19, 22]),
    perRib: either(1, 1, 3, { needs: { spacingInRib: 80 } }),
    endPattern: RIB_PATTERN,
    innerPattern: RIB_PATTERN,
    weldGap: down(0.5, 0),
  }),
  ...within('openings[]', {
    edgeFormwork: ON,
    barCount: up(1, 12, { needs: { barDiameter: 12, barClass: 'A500', barsPastSupports: true, crossBarRibs: 2 } }),
    barDiameter: rising(BAR_DIAMETERS),
    barClass: rising(['A240', 'A400', 'A500'], { drops: ['barDesignStrength'] }),
    barsPastSupports: ON,
    crossBarRibs: up(1, 4),
  }),
};

const STUDS = {
  ...{ diameter: 19, height: 100, headDiameter: 32, headHeight: 10, ultimateStrength: 450, designStrength: 350 },
  ...{ throughDeck: true, overWeb: false, fatigueTension: false, flangeEdgeDistance: 30 },
};
const PLATE = { ...MEMBER, weighs: true };

export const beamAdjustments: Adjustments = {
  propped: rising([false, true], SCHEME),
  restraintSpacing: down(250, 1000, SCHEME),
  camber: either(5, 0, 100),
  ...within('section', {
    name: by('section', { weighs: true }),
    height: up(10, 2000, PLATE),
    flangeWidth: up(10, 600, PLATE),
    flangeThickness: up(2, 50, PLATE),
    webThickness: up(2, 30, PLATE),
    bottomFlangeWidth: up(10, 600, PLATE),
    bottomFlangeThickness: up(2, 50, PLATE),
  }),
  'steel.grade': by('steel'),
  'steel.elongation': up(1, 25),
  ...within('connectors', {
    designStrength: down(10, 200),
    ...placing,
    type: rising(['x-hvb', 'stud'], {
      ...SCHEME,
      needs: STUDS,
      drops: ['model', 'orientation', 'webDistance', ...TESTED],
    }),
    diameter: {
      values: { among: [16, 19, 22, 25], with: { headDiameter: [32, 32, 35, 41], headHeight: [8, 10, 10, 12] } },
      drops: TESTED,
    },
    headDiameter: up(1, 45),
    headHeight: up(1, 14),
    count: by('connector-count', { reach: 'detail' }),
    spacing: by('connector-spacing', { reach: 'detail' }),
    perRib: either(1, 1, 3, { needs: { spacingInRib: 100 } }),
    endSpacing: either(10, 100, 600),
    throughDeck: rising([true, false], MEMBER),
    overWeb: ON,
  }),
  ...within('transverseBars', {
    ...bars({ spacing: 200, cover: 25 }),
    spacing: down(10, 100),
    cover: either(5, 15, 100),
  }),
  ...within('topBars', { ...bars({ spacing: 150, cover: 20, ductilityClass: 'B' }), ...topBars }),
  ...within('edge', { distance: up(5, 300), uBarDiameter: rising(BAR_DIAMETERS) }),
  ...within('haunch', { bottomWidth: up(10, 800, PLATE), topWidth: up(10, 1200, PLATE) }),
};

/** Tests cannot be changed on paper; what is claimed from them can. */
export const pushTestAdjustments: Adjustments = within('claimed', {
  resistance: down(1, 1),
  ductile: rising([true, false]),
});
export const slabTestAdjustments: Adjustments = within('claimed', {
  m: down(5, 5),
  k: down(0.005, 0),
  shearStrength: down(0.005, 0),
});
