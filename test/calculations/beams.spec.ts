import { findingOf, load } from '../support/findings';

const SLAB = {
  id: 'П1',
  kind: 'composite-slab',
  thickness: 140,
  spans: [3000],
  concreting: 'pump',
  deck: {
    height: 60,
    thickness: 1,
    pitch: 200,
    troughBottomWidth: 120,
    troughTopWidth: 140,
    centroid: 30,
    embossment: 'none',
  },
  concrete: { class: 'B30', weight: 'normal' },
  mesh: { class: 'A500', diameter: 8, spacing: 200, cover: 25 },
  environment: { exposureClass: 'XC1' },
  loads: { finishes: 1, imposed: 4, selfWeight: 3, category: 'B' },
};
const STUDS = {
  type: 'stud',
  diameter: 19,
  height: 110,
  ultimateStrength: 450,
  designStrength: 400,
  throughDeck: true,
  perRib: 1,
  spacing: 200,
  count: 40,
};
const SECTION = { height: 400, flangeWidth: 200, flangeThickness: 10, webThickness: 8 };
const BEAM = {
  id: 'Б1',
  kind: 'composite-beam',
  slab: 'П1',
  ribs: 'across',
  span: 8000,
  spacing: 3000,
  propped: false,
  section: SECTION,
  steel: { yieldStrength: 235, designStrength: 230 },
  connectors: STUDS,
};
const [AREA, INERTIA, PLASTIC_MODULUS] = [7040, (200 * 400 ** 3 - 192 * 380 ** 3) / 12, 1_068_800];
const STEEL = AREA * 78.5e-6;
// All of the 3 kPa but the deck is 26/25 heavier while wet.
const WET_SLAB = 0.1184 + 1.04 * (3 - 0.1184);

const finding = (rule, fields = {}, slab = {}) =>
  findingOf(rule, [
    { ...SLAB, ...slab },
    { ...BEAM, ...fields },
  ]);
const studs = (fields) => ({ connectors: { ...STUDS, ...fields } });
const near = (value, expected) => expect(value / expected).toBeCloseTo(1, 2.7);

const BENDING = 'sto-035/6.2.1/bending';
const LOAD = 1.35 * (STEEL + 12) + 1.5 * 12;

describe('loads', () => {
  test.each([
    [BENDING, {}, LOAD],
    [BENDING, { loads: { imposed: 2, partitions: 1 } }, 1.35 * (STEEL + 15) + 1.5 * 6],
    [BENDING, { edge: { distance: 500 } }, 1.35 * (STEEL + 8) + 1.5 * 8],
    [BENDING, { haunch: { depth: 100, bottomWidth: 200, topWidth: 400 } }, LOAD + 1.35 * 0.75],
    ['sto-0047/8.8/bending', {}, (4 / 3) * (STEEL + 3 * 5.5) + 1.5 * 12],
    ['sto-0047/8.8/bending', { loads: { partitions: 0 } }, (4 / 3) * (STEEL + 12) + 1.5 * 12],
    ['sto-035/10.2/erection', {}, 1.35 * (STEEL + 3 * WET_SLAB) + 1.5 * 3],
  ])('%s with %j', async (rule, fields, perMetre) => near((await finding(rule, fields)).demand, 8 * perMetre));

  test('a point load takes the factor of its kind', async () => {
    const pointLoads = [
      { force: 20, position: 4000 },
      { force: 10, position: 4000, permanent: true },
    ];
    near((await finding(BENDING, { pointLoads })).demand, 8 * LOAD + 2 * (30 + 13.5));
  });

  test.each([
    ['along', 1.35 * STEEL],
    ['across', LOAD],
  ])('a primary beam with ribs %s takes the reactions of those that it carries', async (ribs, perMetre) => {
    const primary = { ...BEAM, id: 'Б2', ribs, carries: [{ beam: 'Б1', position: 4000, sides: 2 }] };
    const { demand, steps } = await findingOf(BENDING, [SLAB, BEAM, primary]);
    near(demand, 8 * perMetre + 2 * 8 * LOAD);
    expect(steps.find(({ symbol }) => symbol === 'R,Q')).toMatchObject({ result: 48, reference: 'Б1' });
  });

  test('what a carried beam leaves out is missing for the primary', async () => {
    const primary = { ...BEAM, id: 'Б2', carries: [{ beam: 'Б1', position: 4000, sides: 1 }] };
    expect(await findingOf(BENDING, [SLAB, { ...BEAM, span: null }, primary])).toMatchObject({
      status: 'missing-data',
      missing: ['elements[1].span'],
    });
  });

  test("a slab's local load leaves the beam open until it says what it gets", async () => {
    const slab = { pointLoads: [{ force: 10, position: 500, width: 100, length: 100 }] };
    expect(await finding(BENDING, {}, slab)).toMatchObject({ status: 'missing-data', missing: ['pointLoads'] });
    expect((await finding(BENDING, { pointLoads: [] }, slab)).status).toBe('pass');
  });
});

describe('by STO 035', () => {
  test('a partial connection: 20 studs of 0.85 × 74.29 kN against 1654 kN of steel', async () => {
    const { capacity, step } = await finding(BENDING);
    near(step('η'), 0.7634);
    near(step('Nf'), 26.2);
    near(capacity, 1.263 * (340 - 22.29) + 0.3914 * (200 - 2.08));
  });

  test('a full connection has its axis in the slab', async () => {
    near((await finding(BENDING, studs({ perRib: 2, count: 80 }))).capacity, 1.6544 * (340 - 29.2));
  });

  test('connectors that cannot slip are checked along the span', async () => {
    const fields = { propped: true, solidSlab: true, ...studs({ diameter: 22, height: 80, count: 38 }) };
    const section = async (ductile) =>
      (await finding(BENDING, { ...fields, connectors: { ...fields.connectors, ductile } })).said;
    expect(await section(true)).toContain('section is 4000 mm');
    expect(await section(false)).not.toContain('section is 4000 mm');
  });

  test('a third stud in a rib adds nothing', async () => {
    const { step } = await finding(BENDING, studs({ perRib: 3, count: 60 }));
    expect(step('N')).toBe(20);
  });

  test.each([
    [22, 'pass'],
    [21, 'fail'],
  ])('η ≥ 0.4 needs 10.5 studs in a half span, so %d on the span %s', async (count, status) => {
    expect((await finding('sto-035/6.4/connection-degree', studs({ count }))).status).toBe(status);
  });

  test('an edge beam has one side and its overhang', async () => {
    expect((await finding(BENDING, { edge: { distance: 300 } })).step('B')).toBe(1300);
  });

  test.each([
    [8, (380 * 8 * 235) / Math.sqrt(3)],
    // λw = 380 / (86.4 × 4) = 1.0995.
    [4, ((0.83 / 1.0995) * 380 * 4 * 235) / Math.sqrt(3)],
  ])('a web of %d mm in shear', async (webThickness, newtons) => {
    near((await finding('sto-035/6.2.2/shear', { section: { ...SECTION, webThickness } })).capacity, newtons / 1000);
  });

  test('the bare beam is plastic while the deck holds it, and buckles on its own', async () => {
    const rule = 'sto-035/10.2/erection';
    near((await finding(rule)).capacity, PLASTIC_MODULUS * 235e-6);
    // Iz 13.33e6, It 198 187, Iw 507e9: Ncr 431.8 kN, Mcr = 1.13 × 431.8 × (√(38025 + 37178 + 92²) − 92) = 96.2; curve c.
    const free = await finding(rule, { restraintSpacing: 8000 });
    near(free.step('Mcr,LT'), 96.24);
    near(free.capacity, 0.27984 * 251.17);
    expect(await finding(rule, { ribs: 'along' })).toMatchObject({
      status: 'missing-data',
      missing: ['restraintSpacing'],
    });
    expect((await finding(rule, { propped: true })).status).toBe('not-applicable');
  });

  test('a section of class 4 never passes', async () => {
    const section = { ...SECTION, flangeWidth: 400 };
    expect((await finding('sto-035/10.2/erection', { section })).status).toBe('manual');
  });

  test('shear along the beam is half the force of the studs, tied by the mesh at ctg θ = 2', async () => {
    const { demand, capacity, status } = await finding('sto-035/6.6/longitudinal-shear');
    near(demand, 1263 / 2 / 4);
    near(capacity, (2 * 251.3 * 0.5) / 1.15);
    expect(status).toBe('pass');
    expect((await finding('sto-035/6.6/longitudinal-shear', {}, { mesh: { omitted: true } })).status).toBe('fail');
  });

  test('over a support the bars of a metre of slab pull 491.7 kN', async () => {
    const topBars = { class: 'A500', diameter: 12, spacing: 100, cover: 24, ductilityClass: 'B' };
    const section = { ...SECTION, webThickness: 12 };
    const { step } = await finding('sto-035/6.2.1.2/hogging', { supportMoment: 200, topBars, section });
    near(step('Fs'), 491.7);
    // The web gives up a depth of 491.7 / (12 × 0.235) = 174.4 mm about its middle.
    near(step('MRd'), (780_000 + 3 * 380 ** 2 - 3 * 174.4 ** 2) * 235e-6 + 0.4917 * 310);
  });
});

describe('by STO 0047', () => {
  const [FULL, E] = [studs({ perRib: 2, count: 80 }), 210_000];
  const sag = (perMetre, inertia) => (5 * perMetre * 8000 ** 4) / (384 * E * inertia);
  /** A flange of 750 × 80 mm, 300 mm above the centroid of the steel. */
  function section(ratio) {
    const concrete = 60_000 / ratio;
    const rise = (300 * concrete) / (concrete + AREA);
    const inertia = INERTIA + (concrete * 80 ** 2) / 12 + AREA * rise * 300;
    return { concrete, inertia, modulus: inertia / (200 + rise), arm: 300 - rise };
  }
  const shrinkage = E * 5000 * 2e-4;

  test('the slab of 578 kN leaves the axis in the web', async () => {
    // σb = 0.85 × 17 / 1.5, σa = 207; the web gives up 578 / (8 × 0.207) = 349 mm.
    near(
      (await finding('sto-0047/8.8/bending', FULL)).capacity,
      (PLASTIC_MODULUS - 2 * 349.03 ** 2) * 207e-6 + 0.578 * 300,
    );
  });

  test('the project option widens the slab', async () => {
    const options = { 'sto-0047.effectiveWidth': 'span' };
    expect((await findingOf('sto-0047/8.8/bending', [SLAB, BEAM], { options })).step('B')).toBe(2000);
  });

  test('while concreting', async () => {
    const wet = STEEL + 3 * (WET_SLAB + 0.5);
    near((await finding('sto-0047/8.1/erection-deflection')).demand, sag(wet, INERTIA));
    near((await finding('sto-0047/8.11.1/erection-stress')).demand, (8e6 * wet * 200) / INERTIA);
  });

  test.each([
    [false, 0, INERTIA],
    [true, 5, section(18).inertia],
  ])('deflection, propped %s with a camber of %d', async (propped, camber, underOwnWeight) => {
    const live = sag(12, section(6).inertia) + sag(4.5, section(18).inertia);
    const shrunk = (shrinkage * section(12).arm * 8000 ** 2) / (8 * E * section(12).inertia);
    const fields = { ...FULL, propped, camber };
    near((await finding('sto-0047/8.10.2/service-deflection', fields)).demand, live);
    near(
      (await finding('sto-0047/8.10.2/total-deflection', fields)).demand,
      sag(STEEL + 9, underOwnWeight) + sag(3, section(18).inertia) + live + shrunk - camber,
    );
  });

  test('stress in service', async () => {
    const ofLoads = 8e6 * (((STEEL + 9) * 200) / INERTIA + 7.5 / section(18).modulus + 12 / section(6).modulus);
    const shrunk = (shrinkage * section(12).arm) / section(12).modulus - shrinkage / (5000 + AREA);
    near((await finding('sto-0047/8.11.2/service-stress', FULL)).demand, ofLoads + shrunk);
  });

  test('a light top flange is stressed more than the bottom one', async () => {
    const light = { ...SECTION, flangeWidth: 100, bottomFlangeWidth: 250, bottomFlangeThickness: 20 };
    const erection = await finding('sto-0047/8.11.1/erection-stress', { section: light, loads: { construction: 0 } });
    const { demand, step } = await finding('sto-0047/8.11.2/service-stress', { section: light });
    expect(demand).toBeGreaterThan(Math.max(erection.demand, step('σinf')));
  });

  test('buckling takes the load factors, and a deck that is not fixed holds nothing', async () => {
    const rule = 'sto-0047/8.1/erection-stability';
    const held = await finding(rule);
    near(held.demand, 8 * (1.05 * STEEL + 3 * (1.2 * WET_SLAB + 1.3 * 0.5)));
    near(held.capacity, PLASTIC_MODULUS * 230e-6);
    const inHoles = (endFixing) => finding(rule, studs({ throughDeck: false }), { deck: { ...SLAB.deck, endFixing } });
    expect((await inHoles('every-rib')).status).toBe('pass');
    expect((await inHoles('none')).missing).toEqual(['restraintSpacing']);
    expect((await inHoles(null)).missing).toContain('slab.deck.endFixing');
  });

  test('a slender web buckles by its yield strength', async () => {
    const { capacity } = await finding('sto-0047/8.8/shear', { section: { ...SECTION, webThickness: 4 } });
    near(capacity, ((0.83 / 1.0995) * 380 * 4 * 0.207) / Math.sqrt(3));
  });

  test.each([
    [95, 'pass'],
    [94, 'manual'],
  ])('studs along the ribs at %d mm: %s', async (spacing, status) => {
    expect(
      (await finding('sto-0047/8.8/bending', { ribs: 'along', spacing: 2000, ...studs({ spacing }) })).status,
    ).toBe(status);
  });

  test('a partial connection adds η^α of the stiffness', async () => {
    // 5 studs × 0.715 × 72.58 kN of 578 kN; α = 1.2 at 8 m.
    const { step } = await finding('sto-0047/8.10.2/service-deflection', studs({ count: 10 }));
    near(step('Ieq(6)'), INERTIA + 0.4489 ** 1.2 * (section(6).inertia - INERTIA));
  });

  test.each([
    [15_000, 'pass'],
    [15_001, 'manual'],
  ])('a span of %d mm is %s for its connection', async (span, status) => {
    expect((await finding('sto-0047/6.10/connection-degree', { span })).status).toBe(status);
  });
});

describe.each(['sto-0047/8.6/connector-fit', 'sto-035/6.3/connector-fit'])('%s', (rule) => {
  test.each([
    [{ count: 41 }, 'pass'],
    [{ count: 42 }, 'fail'],
    [{ count: 42, spacing: 100 }, 'fail'],
    [{ count: 82, perRib: 2 }, 'pass'],
  ])('%j in 41 ribs: %s', async (fields, status) => expect((await finding(rule, studs(fields))).status).toBe(status));
});

test('connectors that do not fit add nothing', async () => {
  expect((await finding(BENDING, studs({ count: 400 }))).step('N')).toBe(20);
});

test.each([
  [{ carries: [{ beam: 'Б1', position: 100, sides: 1 }] }, 'elements[1].carries', /carrying itself/],
  [{ carries: [{ beam: 'П1', position: 100, sides: 1 }] }, 'elements[1].carries[0].beam', /composite-beam/],
  [{ pointLoads: [{ force: 1, position: 8001 }] }, 'elements[1].pointLoads[0].position', /beyond the span/],
  [studs({ testSeries: 'ИУ9' }), 'elements[1].connectors.testSeries', /no element "ИУ9"/],
  [{ section: { name: '30Б1' } }, 'elements[1].section.name', /57837.*26020/],
])('%j is an input error', (fields, path, cause) => {
  const loading = () => load([SLAB, { ...BEAM, ...fields }]);
  expect(loading).toThrow(path);
  expect(loading).toThrow(cause);
});
