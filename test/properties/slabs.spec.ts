import fc from 'fast-check';
import {
  expectConsistent,
  findingsOf,
  removalProperty,
  rulesLike,
  statusImproves,
  wrongAfter,
} from '../support/findings';

const rules = rulesLike(/^(sto-0047\/7\.|sto-035\/10\.|niizhb)/);
const SEED = 47;
const oneOf = fc.constantFrom;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const decks = oneOf(
  { profile: 'СКН50Z-600-1,0' },
  { profile: 'СКН90Z-1000-0,8' },
  { profile: 'Н75-750-0,8', wideFlange: 'down', embossment: 'zigzag' },
  { profile: 'Н60-845-0,9', wideFlange: 'up' },
  { profile: 'НС44-1000-0,7', wideFlange: 'down', bendRadius: 4 },
  { profile: 'Н114-750-1,0', wideFlange: 'down' },
  { profile: 'Н80А-674-0,9', pitch: 168.5, troughBottomWidth: 90, troughTopWidth: 120, bendRadius: 5 },
  {
    height: 58,
    thickness: 1.5,
    pitch: 207,
    troughBottomWidth: 62,
    troughTopWidth: 101,
    bendRadius: 3,
    embossment: 'zigzag',
  },
);
const anchor = {
  diameter: 16,
  height: 110,
  designStrength: 400,
  ultimateStrength: 450,
  deckEdgeDistance: 40,
  spacingInRib: 70,
  endPattern: 'every-rib',
  innerPattern: 'every-rib',
};

const slabs = fc
  .record({
    deck: decks,
    thickness: oneOf(130, 150, 200),
    spans: fc.array(oneOf(1500, 2400, 3000, 4500), { minLength: 1, maxLength: 3 }),
    cantilevers: maybe(oneOf({ start: 600 }, { end: 1200 })),
    propped: fc.boolean(),
    concreting: oneOf('pump', 'bucket'),
    actsWithBeam: fc.boolean(),
    concrete: oneOf(
      { class: 'B25', weight: 'normal' },
      { class: 'B40', weight: 'normal' },
      { class: 'B30', weight: 'light', unitWeight: 19 },
    ),
    topBars: maybe(
      oneOf(8, 12).map((diameter) => ({
        class: 'A500',
        diameter,
        spacing: 150,
        cover: 20,
        length: 900,
        ductilityClass: 'C',
      })),
    ),
    bottomBars: maybe(oneOf({ class: 'A400', diameter: 10, perRib: 1, cover: 20, anchorage: 150 })),
    anchors: maybe(
      oneOf(
        { ...anchor, type: 'stud', perRib: 2 },
        { ...anchor, type: 'bar', perRib: 1, endPattern: 'every-second-rib' },
        { type: 'x-hvb', model: 'X-HVB 110', perRib: 2, endPattern: 'every-rib' },
      ),
    ),
    loads: fc.record({ finishes: oneOf(0, 1.5), imposed: oneOf(0, 2, 6, 15), category: oneOf('B', 'E') }),
    pointLoads: maybe(
      oneOf(
        [{ force: 12, position: 300, width: 100, length: 100 }],
        [{ force: 40, position: 1000, width: 200, length: 50, permanent: true }],
      ),
    ),
    lineLoads: maybe(
      oneOf('along', 'across').map((direction) => [{ load: 4, direction, position: 750, length: 1500, width: 120 }]),
    ),
    dynamicLoad: fc.option(oneOf({ asymmetryRatio: 0.8, barFactor: 0.9 }), { nil: undefined, freq: 2 }),
    longitudinalShearMethod: oneOf('m-k', 'partial-connection'),
    redistribution: oneOf(0, 25),
    plasticAnalysis: oneOf(false, false, true),
    environment: fc.record({ humidity: oneOf(30, 60), exposureClass: oneOf('XC1', 'XC3') }),
  })
  .map((slab) =>
    JSON.parse(
      JSON.stringify({
        ...slab,
        id: 'П1',
        kind: 'composite-slab',
        width: 6000,
        propsPerSpan: 1,
        deck: {
          ...slab.deck,
          yieldStrength: 280,
          m: 120,
          k: 0.05,
          shearStrength: 0.12,
          ductile: true,
          supportFriction: true,
        },
        mesh: { class: 'A500', diameter: 6, spacing: 150, cover: 25 },
        support: { deckEndBearing: 60, deckInnerBearing: 150, propBearing: 100, slabBearing: 100 },
      }),
    ),
  );

test('every finding is consistent, and every step is finite and has a title', async () => {
  const decided = new Set();
  const property = fc.asyncProperty(slabs, async (slab) => {
    for (const finding of await findingsOf(rules, [slab])) {
      expectConsistent(finding);
      if (finding.status === 'pass') decided.add(finding.rule);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
  const neverPassed = rules.filter(
    ({ id, require, elements }) => require && elements.includes('composite-slab') && !decided.has(id),
  );
  expect(neverPassed.map(({ id }) => id)).toEqual(['sto-035/10.6/plastic-moment']);
});

const MORE_LOAD = [
  (slab) => (slab.loads.imposed += 2),
  (slab) => (slab.loads.finishes += 1),
  (slab) => (slab.concreting = 'bucket'),
  (slab) => (slab.pointLoads = [...(slab.pointLoads ?? []), { force: 10, position: 100, width: 50, length: 50 }]),
];

test('more load never helps', async () => {
  const property = fc.asyncProperty(slabs, oneOf(...MORE_LOAD), async (slab, addLoad) => {
    // A permanent load on a cantilever does relieve the next span, and the other way round.
    delete slab.cantilevers;
    const helps = (old, now) =>
      statusImproves(old, now) || (now.utilisation < 0.995 * old.utilisation && !old.rule.endsWith('bar-anchorage'));
    expect(await wrongAfter(rules, [slab], addLoad, helps)).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 50 });
});

// Left out, these say that the design has no such thing, or take the catalogue's or the standard's value.
const NOT_UNKNOWN = /^(id|kind|start|end|permanent|supportFriction|plasticAnalysis|redistribution|embossment)$/;

test('a removed input never turns a failure, or an open finding, into a pass', async () => {
  const alone = slabs.map((slab) => [slab]);
  await fc.assert(removalProperty(rules, alone, NOT_UNKNOWN), { seed: SEED, numRuns: 80 });
});
