import fc from 'fast-check';
import {
  expectConsistent,
  findingsOf,
  removalProperty,
  rulesLike,
  statusImproves,
  wrongAfter,
} from '../support/findings';

const rules = rulesLike(/^sto-0043\/(6\.|7\.1\.1[01]|7\.2\.5|8\.)/);
const SEED = 43;
const oneOf = fc.constantFrom;
const patterns = oneOf('every-rib', 'every-rib', 'every-third-rib');

const roofs = fc
  .record({
    deck: oneOf(
      { profile: 'НС35-1000-0,7' },
      { profile: 'Н60-845-0,8', wideFlange: 'up' },
      { profile: 'Н75-750-0,8', wideFlange: 'down' },
      { profile: 'Н114-750-1,0', wideFlange: 'up' },
      {
        height: 58,
        thickness: 1.2,
        pitch: 207,
        troughBottomWidth: 62,
        troughTopWidth: 101,
        webFactors: { A: 35, ko: 3 },
      },
    ),
    spans: fc.array(oneOf(1000, 3000, 4500), { minLength: 1, maxLength: 3 }),
    slope: oneOf(0, 12),
    support: fc.record({ shape: oneOf('channel', 'tube'), width: oneOf(30, 120), thickness: oneOf(2, 8) }),
    type: oneOf(
      { type: 'self-drilling-screw', diameter: 5.5, washerDiameter: 16 },
      { type: 'nail', model: 'ENP2K-20-L15' },
    ),
    fixing: fc.record({ sheets: oneOf(1, 2, 4), perRib: oneOf(1, 2), endPattern: patterns, innerPattern: patterns }),
    sideLaps: oneOf({ type: 'screw', diameter: 4.8 }, { type: 'rivet', diameter: 4, material: 'steel' }),
    loads: oneOf(
      { design: 1.2, characteristic: 1, uplift: 2 },
      { design: 6, characteristic: 4.5, uplift: 0 },
      {
        layers: [{ weight: 0.3 }, { thickness: 120, unitWeight: 1.8 }],
        snow: { ground: 1.5, driftFactor: 2 },
        uplift: 1,
      },
    ),
  })
  .map(({ type, fixing, ...roof }) => ({
    ...roof,
    id: 'Н1',
    kind: 'roof-deck',
    deck: { ...roof.deck, ultimateStrength: 330, sideLapSpacing: 300 },
    support: { ...roof.support, steel: { ultimateStrength: 370 } },
    fasteners: { ...type, ...fixing },
  }));

const diaphragms = fc
  .record({
    direction: oneOf('transverse', 'longitudinal'),
    width: oneOf(6000, 12_000),
    purlins: oneOf('none', 'hinged', 'held'),
    action: oneOf('wind', 'crane'),
    load: oneOf(0.5, 6),
    edgeFastenerSpacing: oneOf(200, 1000),
    frames: fc.record({
      stiffness: oneOf(0.3, 2),
      force: oneOf(3, 40),
      loaded: oneOf('one', 'all'),
      endsHeld: fc.boolean(),
      swayLimit: oneOf(20),
    }),
    openings: oneOf(
      [],
      [{ length: 800, width: 800, position: 3000, offset: 3000 }],
      [{ length: 3000, width: 2000, position: 5000, offset: 500 }],
    ),
  })
  .map((diaphragm) => ({
    ...diaphragm,
    id: 'Д1',
    kind: 'diaphragm',
    roofDeck: 'Н1',
    building: { length: 48_000, frameSpacing: 6000, spans: [18_000, 12_000] },
    position: 0,
    row: 1,
    chordReserve: 25,
    deflectionLimit: 30,
  }));

const projects = fc
  .oneof(fc.tuple(roofs), fc.tuple(roofs, diaphragms))
  .map((elements) => JSON.parse(JSON.stringify(elements)));

test('every finding is consistent, and every step is finite and has a title', async () => {
  const passed = new Set();
  const property = fc.asyncProperty(projects, async (elements) => {
    for (const finding of await findingsOf(rules, elements)) {
      expectConsistent(finding);
      if (finding.status === 'pass') passed.add(finding.rule);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
  // A lone diaphragm cannot make a layout.
  expect(
    rules.filter(({ id, require }) => require && !passed.has(id) && !id.includes('8.1.2')).map(({ id }) => id),
  ).toEqual([]);
});

const MORE_LOAD = [
  (_last, [{ loads }]) =>
    loads.snow
      ? (loads.snow.ground += 1)
      : Object.assign(loads, { design: loads.design + 1.3, characteristic: loads.characteristic + 1 }),
  (_last, [{ loads }]) => (loads.uplift += 0.5),
  (last) => last.frames && ((last.load += 1), (last.frames.force += 5)),
];

test('more load never helps', async () => {
  const property = fc.asyncProperty(projects, oneOf(...MORE_LOAD), async (elements, addLoad) => {
    const helps = (old, now) => statusImproves(old, now) || now.utilisation < 0.995 * old.utilisation;
    expect(await wrongAfter(rules, elements, addLoad, helps)).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: 100 });
});

test('a removed input never turns a failure, or an open finding, into a pass', async () => {
  await fc.assert(removalProperty(rules, projects, /^(id|kind|openings)$/), { seed: SEED, numRuns: 150 });
});
