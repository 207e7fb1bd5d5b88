import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { expectConsistent, findingOf, findingsOf, load, rulesLike } from '../support/findings';

const [PUSH, SLABS, SLAB, BEAM] = parse(readFileSync('seeds/projects/test-series.yaml', 'utf8')).elements;
const near = (value, expected) => expect(value / expected).toBeCloseTo(1, 2.7);
const pushed = (loads, slip = 7) => ({ ...PUSH, specimens: loads.map((failureLoad) => ({ failureLoad, slip })) });

describe('push tests', () => {
  const RESISTANCE = 'sto-035/A.2.5/resistance';

  test.each([
    [[880, 920, 960], (0.9 * 880) / 8],
    [[900, 1000, 1100], (0.9 * 900) / 8],
    // V = √(6 × 150² / 5) / 1000, and kn = 2.18 for six.
    [[850, 850, 850, 1150, 1150, 1150], (1000 * (1 - 2.18 * 0.16432)) / 8],
    // V is 5.5 %, and counts as 10 %.
    [[1000, 1000, 1000, 1000, 1000, 870], (978.33 * (1 - 0.218)) / 8],
  ])('%j kN', async (loads, characteristic) => {
    const { step } = await findingOf(RESISTANCE, [pushed(loads)]);
    near(step('PRk'), characteristic);
    near(step('PRd'), ((450 / 500) * characteristic) / 1.25);
  });

  test('studs weaker than specified earn nothing', async () => {
    const series = { ...PUSH, connectors: { ...PUSH.connectors, measuredStrength: 400 } };
    near((await findingOf(RESISTANCE, [series])).step('PRd'), 99 / 1.25);
  });

  test.each([[[899, 1000, 1101]], [[1000, 1000]]])('%j kN are too few for a value', async (loads) => {
    expect((await findingOf(RESISTANCE, [pushed(loads)])).status).toBe('manual');
    expect((await findingOf('sto-035/A.2/specimens', [pushed(loads)])).status).toBe('fail');
  });

  test.each([
    [6.67, 'pass'],
    [6.66, 'fail'],
  ])('a slip of %d mm: %s', async (slip, status) => {
    expect((await findingOf('sto-035/A.2.5/ductility', [pushed([900, 900, 900], slip)])).status).toBe(status);
  });

  test('a missing result is named', async () => {
    expect(await findingOf(RESISTANCE, [pushed([900, null, 900])])).toMatchObject({
      status: 'missing-data',
      missing: ['specimens[1].failureLoad'],
    });
  });
});

describe('a beam that names a series', () => {
  const SPECIFIC = { ...PUSH, type: 'specific', slabDepth: 130, connectors: { ...PUSH.connectors, perRib: 1 } };
  const degree = (series, connectors = {}, slab = {}) =>
    findingOf('sto-035/6.4/connection-degree', [
      series,
      SLABS,
      { ...SLAB, ...slab },
      { ...BEAM, connectors: { ...BEAM.connectors, ...connectors } },
    ]);

  test('takes PRd from it, with kt after a standard test and without after a specific one', async () => {
    near((await degree(PUSH)).step('PRd,r'), 0.85 * 71.28);
    const specific = await degree(SPECIFIC);
    near(specific.step('Nf'), specific.step('Fc,f') / 71.28);
  });

  test.each([
    [PUSH, { height: 99 }, {}],
    [PUSH, { diameter: 16 }, {}],
    [PUSH, {}, { concrete: { class: 'C20/25', weight: 'normal' } }],
    [PUSH, { ultimateStrength: 449 }, {}],
    [PUSH, {}, { concrete: { class: 'C25/30', weight: 'light', unitWeight: 20 } }],
    [{ ...SPECIFIC, slabDepth: 131 }, {}, {}],
    [SPECIFIC, { perRib: 2 }, {}],
  ])('cannot pass outside what was tested: %#', async (series, connectors, slab) => {
    expect((await degree(series, connectors, slab)).status).toBe('manual');
  });

  test('fails on a series so scattered that its fractile is nothing', async () => {
    const { status, steps } = await degree(pushed([100, 900, 1900, 900, 200, 900]));
    expect([status, steps.every(({ result }) => Number.isFinite(result) && result >= 0)]).toEqual(['fail', true]);
  });

  test('needs the series to show ductility, whatever it says itself', async () => {
    const beam = { ...BEAM, connectors: { ...BEAM.connectors, ductile: true } };
    const rule = 'sto-035/6.4/stud-ductility';
    expect((await findingOf(rule, [PUSH, SLABS, SLAB, beam])).status).toBe('pass');
    expect((await findingOf(rule, [pushed([880, 920, 960], 5), SLABS, SLAB, beam])).status).toBe('fail');
  });
});

describe('slab tests', () => {
  const LINE = 'sto-035/A.3.5/m-k';
  const deck = {
    profile: 'СКН50Z-600-1,0',
    yieldStrength: 300,
    area: 1800,
    centroid: 30,
    plasticAxis: 30,
    plasticMoment: 8,
    coating: 'zinc',
  };
  const tested = (long, short, slipShare = 0.7, fields = {}) => ({
    ...SLABS,
    deck,
    width: 1000,
    specimens: [...long.map((load) => ['A', 4000, load]), ...short.map((load) => ['B', 2000, load])].map(
      ([group, span, failureLoad]) => ({
        group,
        span,
        failureLoad,
        depth: 130,
        slipLoad: slipShare * failureLoad,
        slabWeight: 0,
      }),
    ),
    ...fields,
  });
  const NARROW = [
    [100, 104, 108],
    [180, 190, 185],
  ];

  // Y = Wt / 200; X = 0.0018 and 0.0036.
  test.each([
    [0.909, 1],
    [1 / 1.1, 0.8],
  ])('with slip at %d of the failure load, the line through the groups takes %d', async (slipShare, factor) => {
    const { step } = await findingOf(LINE, [tested(...NARROW, slipShare)]);
    near(step('m'), (factor * 0.9 * (0.9 - 0.5)) / 0.0018);
    near(step('k'), factor * 0.9 * 0.1);
  });

  test('scattered groups give the regression at its 5 % fractile', async () => {
    // Means of 0.5 and 0.9; V = √(4 × 0.15² / 4), and kn = 2.33 for four degrees of freedom.
    const { step } = await findingOf(LINE, [tested([85, 100, 115], [153, 180, 207])]);
    near(step('m'), ((1 - 2.33 * 0.15) * 0.4) / 0.0018);
    near(step('k'), (1 - 2.33 * 0.15) * 0.1);
  });

  test.each([
    [{ m: 200, k: 0.09 }, 'pass'],
    [{ m: 201, k: 0.09 }, 'fail'],
    [{ m: 150, k: 0.19 }, 'fail'],
  ])('a claim of %j: %s', async (claimed, status) => {
    expect((await findingOf(LINE, [tested(...NARROW, 0.7, { claimed })])).status).toBe(status);
  });

  test.each([
    [false, 270],
    [true, 270 - 0.5 * 30.57],
  ])('τu with friction taken off: %s', async (supportFriction, force) => {
    // At half of Np = 540 kN/m: z = 130 − 5.294 − 30 and Mpr = 1.25 × 8 × 0.5, so M = 30.57 kN·m/m, which is Wt / 2 × 1 m.
    const series = tested([61.14, 61.14, 61.14], [], 0.7, { method: 'partial-connection', supportFriction });
    const { step } = await findingOf('sto-035/A.3.6/shear-strength', [series]);
    near(step('τu(1)'), force / 1100);
    near(step('τu,Rd'), ((force / 1100) * (1 - 0.337)) / 1.25);
  });

  test('every step has a title', async () => {
    const both = tested([52, 60, 70], [100, 120, 140], 0.7, { claimed: { m: 50, k: 0, shearStrength: 0.05 } });
    for (const series of [both, SLABS, PUSH, pushed([850, 850, 850, 1150, 1150, 1150])])
      (await findingsOf(rulesLike(/\/A\./), [series])).forEach(expectConsistent);
  });

  test('a slip load above the failure load is an input error', () => {
    expect(() => load([tested([100], [], 1.01)])).toThrow('specimens[0].slipLoad');
  });

  describe('a slab that names a series', () => {
    const shear = (fields, slab = {}) =>
      findingOf('sto-035/10.7.3/longitudinal-shear', [
        tested(...NARROW),
        { ...SLAB, ...slab, deck: { ...SLAB.deck, area: 1800, centroid: 30, ...fields } },
      ]);

    test('takes m and k from it, and not those beside it', async () => {
      near((await shear({ m: 900, k: 1 })).capacity, (100 * ((200 * 1.8) / 625 + 0.09)) / 1.25);
    });

    test.each([
      [{ yieldStrength: 240 }, {}, 'pass'],
      [{ yieldStrength: 239 }, {}, 'manual'],
      [{ profile: 'СКН50Z-600-0,9' }, {}, 'manual'],
      [{ coating: 'zinc-and-paint' }, {}, 'manual'],
      [{ embossment: 'none' }, {}, 'manual'],
      [{}, { thickness: 131 }, 'manual'],
      [{}, { spans: [2000, 4000] }, 'pass'],
      [{}, { spans: [1999] }, 'manual'],
      [{}, { spans: [4001] }, 'manual'],
      [{ profile: 'СКН90Z-1000-1,0' }, { thickness: 160 }, 'manual'],
      [{}, { concrete: { class: 'C20/25', weight: 'normal' } }, 'manual'],
    ])('with %j and %j: %s', async (fields, slab, status) => expect((await shear(fields, slab)).status).toBe(status));
  });
});
