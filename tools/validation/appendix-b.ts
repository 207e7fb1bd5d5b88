/** The inputs of the examples in Appendix Б of СТО 57398459-035. */

const common = {
  id: 'П',
  kind: 'composite-slab',
  propped: false,
  actsWithBeam: true,
  concrete: { class: 'B25', weight: 'normal', workingFactor: 0.85 },
  support: { deckEndBearing: 50, deckInnerBearing: 190 },
  environment: { humidity: 60 },
};
const loads = { finishes: 0.48, imposed: 7, construction: 1, longTermShare: 0.7 };

const SLAB_50 = {
  ...common,
  thickness: 130,
  deck: { profile: 'СКН50Z-600-1,0' },
  loads: { ...loads, selfWeight: 2.68 },
};
const SLAB_90 = {
  ...common,
  thickness: 150,
  deck: { profile: 'СКН90Z-1000-1,0' },
  loads: { ...loads, selfWeight: 2.38 },
};
type ExampleSlab = typeof SLAB_50;

function byEurocode(slab: ExampleSlab, deck: object): ExampleSlab & Record<string, unknown> {
  const tested = { yieldStrength: 240, m: 184, k: 0.053, shearStrength: 0.144, ductile: true };
  return { ...slab, spans: [2930, 2930], deck: { ...slab.deck, ...tested, ...deck }, longitudinalShearMethod: 'm-k' };
}

export const EXAMPLE_1 = byEurocode(SLAB_50, { area: 1106, plasticAxis: 16.4, plasticMoment: 15.36 });
export const EXAMPLE_2 = byEurocode(SLAB_90, { plasticAxis: 39.2, plasticMoment: 17.97 });

/** Examples 3–6 keep the loads and the load factors of Examples 1 and 2. */
function byRussianMethods(slab: ExampleSlab, deck: object): ExampleSlab & Record<string, unknown> {
  return {
    ...slab,
    spans: [3000, 3000],
    deck: { ...slab.deck, designStrength: 240, ...deck } as ExampleSlab['deck'],
    anchors: {
      type: 'bar',
      diameter: 14,
      perRib: 1,
      endPattern: 'every-rib',
      deckEdgeDistance: 50,
      designStrength: 450,
    },
    loadFactors: { steel: 1.35, concrete: 1.35, finishes: 1.35, wetConcrete: 1.35, imposed: 1.5, construction: 1.5 },
  };
}

export const EXAMPLES_3_AND_5 = byRussianMethods(SLAB_50, { area: 1767 });
export const EXAMPLES_4_AND_6 = byRussianMethods(SLAB_90, {});

/** The 0.48 + 0.7 × 7 kPa under which Examples 3–6 find the deflection, all of it long-term. */
export function underFrequentLoad(slab: ExampleSlab): object {
  return { ...slab, loads: { ...slab.loads, imposed: 4.9, longTermShare: 1 } };
}
