import fc from 'fast-check';
import {
  expectConsistent,
  findingsOf,
  removalProperty,
  rulesLike,
  statusImproves,
  wrongAfter,
} from '../support/findings';

const rules = rulesLike(/^(sto-0047\/(8\.|6\.10|9\.1\.7)|sto-035\/(6\.[2-4]|6\.6\/|6\.6\.3|10\.(2|3\.5|7\.4)))/).filter(
  ({ elements }) => elements.includes('composite-beam'),
);
const SEED = 35;
const oneOf = fc.constantFrom;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const slabs = fc
  .record({
    deck: oneOf(
      { profile: 'СКН50Z-600-1,0', yieldStrength: 250 },
      { profile: 'Н60-845-0,9', wideFlange: 'down', yieldStrength: 250 },
    ),
    thickness: oneOf(130, 180),
    concreting: oneOf('pump', 'bucket'),
    concrete: oneOf({ class: 'B25', weight: 'normal' }, { class: 'B40', weight: 'light', unitWeight: 20 }),
    loads: fc.record({ finishes: oneOf(0, 1.5), imposed: oneOf(0, 3, 12), category: oneOf('B', 'E') }),
    environment: fc.record({ exposureClass: oneOf('XC1', 'XC3') }),
  })
  .map((slab) => ({
    ...slab,
    id: 'П1',
    kind: 'composite-slab',
    spans: [2500],
    mesh: { class: 'A500', diameter: 8, spacing: 150, cover: 25 },
  }));

const stud = {
  type: 'stud',
  ultimateStrength: 450,
  designStrength: 350,
  headDiameter: 32,
  headHeight: 10,
  spacingInRib: 80,
};
const connectors = fc
  .tuple(
    oneOf(
      { ...stud, diameter: 19, height: 110, throughDeck: true, deckEdgeDistance: 40, tension: 3 },
      { ...stud, diameter: 22, height: 85, throughDeck: false },
      { ...stud, diameter: 16, height: 50, throughDeck: true },
      { type: 'x-hvb', model: 'X-HVB 110' },
    ),
    fc.record({ count: oneOf(8, 24, 60), perRib: oneOf(1, 2), spacing: oneOf(150, 300), ductile: fc.boolean() }),
  )
  .map(([type, layout]) => ({ ...type, ...layout }));

const plates = { flangeWidth: 200, flangeThickness: 10, webThickness: 6 };
const beams = fc.record({
  ribs: oneOf('across', 'along'),
  solidSlab: oneOf(false, false, false, true),
  span: oneOf(4000, 7500, 12_000),
  spacing: oneOf(2000, 6000),
  propped: fc.boolean(),
  restraintSpacing: oneOf(0, 2000, 12_000),
  deckContinuous: fc.boolean(),
  section: oneOf(
    { name: '25Б2', standard: 'ГОСТ Р 57837' },
    { name: '45Б2', standard: 'ГОСТ Р 57837' },
    { name: '24У' },
    { ...plates, height: 500 },
    { ...plates, height: 800, bottomFlangeWidth: 250, bottomFlangeThickness: 16 },
  ),
  steel: oneOf(235, 345, 440).map((strength) => ({ yieldStrength: strength, designStrength: strength - 5 })),
  connectors,
  transverseBars: maybe(fc.constant({ class: 'A500', diameter: 10, spacing: 200, cover: 30 })),
  edge: maybe(fc.constant({ distance: 400 })),
  haunch: oneOf(undefined, undefined, undefined, { depth: 120, bottomWidth: 200, topWidth: 500 }),
  pointLoads: oneOf([], [], [{ force: 80, position: 1000 }], [{ force: 30, position: 3000, permanent: true }]),
  carries: oneOf([], [{ beam: 'Б0', position: 2000, sides: 2 }]),
  supportMoment: oneOf(0, 0, 150),
  topBars: oneOf(8, 16).map((diameter) => ({ class: 'A500', diameter, spacing: 100, cover: 25, ductilityClass: 'B' })),
});

const common = { kind: 'composite-beam', slab: 'П1' };
const carried = { ...common, id: 'Б0', ribs: 'across', span: 6000, spacing: 2000, section: { ...plates, height: 300 } };
const floors = fc
  .tuple(slabs, beams)
  .map(([slab, beam]) => JSON.parse(JSON.stringify([slab, carried, { ...beam, ...common, id: 'Б1' }])));

test('every finding is consistent, and every step is finite and has a title', async () => {
  const passed = new Set();
  const property = fc.asyncProperty(floors, async (floor) => {
    for (const finding of await findingsOf(rules, floor)) {
      expectConsistent(finding);
      if (finding.status === 'pass') passed.add(finding.rule);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 100 });
  expect(rules.filter(({ id, require }) => require && !passed.has(id)).map(({ id }) => id)).toEqual([]);
});

const MORE_LOAD = [
  (_beam, [slab]) => (slab.loads.imposed += 2),
  (_beam, [slab]) => (slab.loads.finishes += 1),
  (_beam, [slab]) => (slab.concreting = 'bucket'),
  (beam) => beam.pointLoads.push({ force: 40, position: 2000 }),
];

test('more load never helps', async () => {
  const property = fc.asyncProperty(floors, oneOf(...MORE_LOAD), async (floor, addLoad) => {
    // A load that draws the largest moment to midspan does bring more connectors to bear on it.
    const movesTheMoment = addLoad === MORE_LOAD.at(-1) || floor[2].pointLoads.length + floor[2].carries.length > 0;
    const helps = (old, now) =>
      !(movesTheMoment && /connection-degree|longitudinal-shear|0047\/8\.(10|11)\.2/.test(old.rule)) &&
      (statusImproves(old, now) || now.utilisation < 0.995 * old.utilisation);
    expect(await wrongAfter(rules, floor, addLoad, helps)).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

test('more connectors never weaken a beam', async () => {
  const ofStrength = rules.filter(({ id }) => /bending|deflection|degree/.test(id));
  const property = fc.asyncProperty(floors, async (floor) => {
    const weakens = (old, now) => now.utilisation > 1.005 * old.utilisation;
    expect(await wrongAfter(ofStrength, floor, (beam) => (beam.connectors.count += 6), weakens)).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});

// Left out, these say that the design has no such thing, or that the deck holds the flange.
const NOT_UNKNOWN =
  /^(id|kind|permanent|solidSlab|supportMoment|tension|bottomFlange.*|standard|restraintSpacing|unitWeight|pointLoads|carries)$/;

test('a removed input never turns a failure, or an open finding, into a pass', async () => {
  await fc.assert(removalProperty(rules, floors, NOT_UNKNOWN), { seed: SEED, numRuns: 80 });
});
