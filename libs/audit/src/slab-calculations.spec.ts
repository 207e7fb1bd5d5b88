import { auditProject, loadProject, loadRulebook, plainFinding } from './index';

const rulebook = loadRulebook();
const BASE = {
  id: 'П1',
  kind: 'composite-slab',
  thickness: 130,
  spans: [3000],
  width: 9000,
  propped: false,
  concreting: 'pump',
  concrete: { class: 'B25', weight: 'normal' },
  support: { deckEndBearing: 60, deckInnerBearing: 150, propBearing: 100, slabBearing: 100 },
  environment: { humidity: 60, exposureClass: 'XC1' },
  loads: { selfWeight: 3, finishes: 1, imposed: 4, category: 'B' },
  longitudinalShearMethod: 'm-k',
};
const DECK = { profile: 'СКН50Z-600-1,0', yieldStrength: 240, m: 184, k: 0.053 };
const TOP_BARS = { class: 'A500', diameter: 10, spacing: 200, cover: 25, length: 900 };

function load(fields) {
  const elements = [{ ...BASE, deck: DECK, ...fields }];
  return loadProject(
    { data: { formatVersion: 1, name: 'Цех', standards: ['sto-0047', 'sto-035', 'niizhb-1987'], elements } },
    rulebook,
  );
}

async function finding(rule, fields = {}) {
  const only = { ...rulebook, rules: rulebook.rules.filter(({ id }) => id === rule) };
  const { findings } = await auditProject(load(fields), only, { includeNotApplicable: true });
  const plain = plainFinding(findings[0], 'en');
  const step = (symbol) => plain.steps.findLast((each) => each.symbol === symbol)?.result;
  return { ...plain, step, demand: plain.actual?.value, capacity: plain.limit?.value, said: plain.notes.join(' ') };
}

describe('loads', () => {
  test.each([
    ['sto-035/10.7.2/sagging', {}, 1.35 * 4 + 1.5 * 4],
    ['sto-035/10.7.2/sagging', { loadFactors: { permanent: 1.1, variable: 1.2 } }, 1.1 * 4 + 1.2 * 4],
    ['sto-0047/7.2.1.2/bending', {}, 1.05 * 0.1486 + 1.1 * 2.8514 + 1.3 + 1.2 * 4],
    ['sto-0047/7.2.1.2/bending', { loads: { selfWeight: 3, finishes: 0, imposed: 2 } }, 3.2926 + 1.2 * 2],
    ['sto-0047/7.2.1.2/bending', { loads: { selfWeight: 3, finishes: 0, imposed: 1.99 } }, 3.2926 + 1.3 * 1.99],
    // 80 + 50 × 123 / 150 mm of concrete.
    ['sto-035/10.7.2/sagging', { loads: { finishes: 0, imposed: 0 } }, 1.35 * (0.1486 + 25 * 0.121)],
  ])('%s with %j', async (rule, fields, kPa) => {
    expect((await finding(rule, fields)).demand).toBeCloseTo((kPa * 9) / 8, 3);
  });

  test('a factor taken by default is listed, and one that the project sets is not', async () => {
    expect((await finding('sto-035/10.7.2/sagging', { loadFactors: { variable: 1.6 } })).said).toContain(
      '(loadFactors): γG = 1.35.',
    );
  });

  test('the imposed load and a point load each lead in turn', async () => {
    const pointLoads = [{ force: 18.6, position: 1500, width: 200, length: 200 }];
    // bem = 200 + 160 + 1500, so 10 kN/m, whose 7.5 kN·m/m leads the 4.5 of the imposed load.
    expect((await finding('sto-035/10.7.2/sagging', { pointLoads })).demand).toBeCloseTo(
      1.35 * 4.5 + 1.5 * (7.5 + 0.9 * 4.5),
      6,
    );
  });

  test('ponding counts only above its threshold', async () => {
    const under = (span) => finding('sto-035/10.6/deck-deflection', { spans: [span] });
    // 3.114 kPa deflects 69.84 cm⁴ by h/10 = 13 mm on 2618.6 mm.
    expect((await under(2617)).step('Δg')).toBeUndefined();
    expect((await under(2620)).step('Δg')).toBeCloseTo(0.7 * 0.01303 * 26, 3);
  });

  test('the weight of a propped slab deflects it', async () => {
    const loads = { selfWeight: 3, finishes: 1, imposed: 0, category: 'B' };
    const [bare, propped] = await Promise.all(
      [false, true].map((each) => finding('sto-0047/7.2.3.1/deflection', { loads, propped: each })),
    );
    expect(propped.demand / bare.demand).toBeCloseTo(4, 6);
  });

  test.each([
    [{ pointLoads: [{ position: 3001 }] }, 'pointLoads'],
    [{ pointLoads: [{ position: -1 }] }, 'pointLoads'],
    [{ lineLoads: [{ position: 2500, length: 1002, direction: 'along' }] }, 'lineLoads'],
  ])('one that is off the slab is an input error: %j', (fields, list) => {
    expect(() => load(fields)).toThrow(
      expect.objectContaining({ problems: [expect.objectContaining({ path: ['elements', 0, list, 0, 'position'] })] }),
    );
  });
});

describe('an input that is missing', () => {
  test.each([
    [1800, 'pass', []],
    [2500, 'missing-data', ['concreting']],
    [3300, 'fail', []],
  ])('leaves a span of %d a %s, whichever way the concrete is placed', async (span, status, missing) => {
    expect(await finding('sto-0047/7.1.2.2/deck-span-stress', { spans: [span], concreting: null })).toMatchObject({
      status,
      missing,
    });
  });

  test('is shown at its worst in a pass, and at its best in a failure', async () => {
    const shown = async (span, concreting) =>
      (await finding('sto-0047/7.1.2.2/deck-span-stress', { spans: [span], concreting })).steps;
    expect(await shown(1800, null)).toEqual(await shown(1800, 'bucket'));
    expect(await shown(3300, null)).toEqual(await shown(3300, 'pump'));
  });

  test('is named together with all the others', async () => {
    const { missing } = await finding('sto-035/10.7.3/longitudinal-shear', {
      deck: { profile: DECK.profile },
      loads: null,
      spans: null,
    });
    expect(missing.toSorted()).toEqual(['deck.k', 'deck.m', 'loads.finishes', 'loads.imposed', 'spans']);
  });

  test('at one support does not hide a failure at another', async () => {
    const fields = { spans: [3000, 3000], support: { slabBearing: 2 } };
    expect((await finding('sto-0047/7.2.2.8/rib-crushing', fields)).status).toBe('fail');
    expect(
      (await finding('sto-0047/7.2.2.8/rib-crushing', { ...fields, support: { slabBearing: 100 } })).missing,
    ).toEqual(['support.deckInnerBearing']);
  });

  test('stops only the checks that need it: Н80А-674 has no rib sizes', async () => {
    const deck = { profile: 'Н80А-674-1,0', wideFlange: 'up' };
    expect((await finding('sto-0047/7.1.2.2/deck-span-stress', { deck })).status).toBe('pass');
    expect((await finding('sto-0047/7.2.1.4/strut', { deck })).missing).toContain('deck.troughBottomWidth');
  });
});

describe('a value outside a table or a formula', () => {
  const thin = { profile: 'Н60-845-0,7', wideFlange: 'down' };

  test('above Appendix А fails at the standard strength, and cannot pass at a higher one', async () => {
    const at = (designStrength) =>
      finding('sto-0047/7.1.2.2/deck-span-stress', { spans: [2700], deck: { ...thin, designStrength } });
    expect((await at(null)).status).toBe('fail');
    expect(await at(330)).toMatchObject({
      status: 'manual',
      message: expect.stringContaining('above the last one in the table'),
    });
  });

  test.each([
    ['sto-0047/7.2.1.2/bending', { deck: thin }, 'no factor γc'],
    ['sto-0047/7.2.1.2/bending', { dynamicLoad: { asymmetryRatio: 0.5 } }, 'no factor γ1'],
    ['sto-0047/7.1.2.4/web-crippling', { deck: thin }, 'r/t ≤ 7'],
    ['sto-0047/7.2.3.1/deflection', { anchors: { type: 'x-hvb', perRib: 1 } }, 'X-HVB'],
    ['sto-035/10.4.3/depth-ratio', { thickness: 83, pointLoads: [{}] }, 'do not hold'],
  ])('%s with %j is for a person', async (rule, fields, reason) => {
    expect(await finding(rule, fields)).toMatchObject({ status: 'manual', message: expect.stringContaining(reason) });
  });
});

describe('the wet stress of a tabulated deck', () => {
  const stressIn = (profile, wideFlange) =>
    finding('sto-0047/7.1.2.2/deck-span-stress', { spans: [2000], deck: { profile, wideFlange } });

  test('follows its table, and names it', async () => {
    const { demand, steps } = await stressIn('Н60-845-0,8', 'up');
    // 4.375 kPa gives 2.187 kN·m, which settles at 1099 kgf/cm² on W2; there Table А.3 has W1 = 18.752 cm³.
    expect(demand).toBeCloseTo(2187 / 18.752, 0);
    expect(steps.map(({ reference }) => reference)).toContain('А.3');
  });

  test.each([
    ['НС35-1000', ['0,6', '0,7', '0,8']],
    ['НС44-1000', ['0,6', '0,7', '0,8']],
    ['Н57-750', ['0,6', '0,7', '0,8']],
    ['Н60-845', ['0,6', '0,7', '0,8', '0,9']],
    ['Н75-750', ['0,6', '0,7', '0,8', '0,9']],
    ['Н114-600', ['0,7', '0,8', '0,9', '1,0']],
    ['СКН50Z-600', ['0,8', '0,9', '1,0', '1,2']],
  ])('falls as %s gets thicker, either way up', async (profile, thicknesses) => {
    for (const side of ['up', 'down']) {
      const stresses = await Promise.all(
        thicknesses.map(async (each) => (await stressIn(`${profile}-${each}`, side)).step('σ')),
      );
      expect(stresses).toEqual(stresses.toSorted((first, second) => second - first));
    }
  });
});

describe('continuity', () => {
  const spans = [3000, 3000];

  test('needs top bars; without them a cantilever has no resistance', async () => {
    expect((await finding('sto-035/10.7.2/hogging', { spans })).status).toBe('not-applicable');
    expect((await finding('sto-035/10.7.2/hogging', { spans, topBars: TOP_BARS })).demand).toBeCloseTo(
      (11.4 * 9) / 8,
      6,
    );
    for (const rule of ['sto-035/10.7.2/hogging', 'sto-0047/7.2.1.3/hogging', 'niizhb-1987/slab/hogging'])
      expect(await finding(rule, { cantilevers: { end: 500 } })).toMatchObject({ status: 'fail', capacity: 0 });
  });

  test('plastic analysis puts what the support cannot carry into the span', async () => {
    const fields = {
      spans,
      topBars: { ...TOP_BARS, diameter: 6 },
      plasticAnalysis: true,
      loads: { selfWeight: 3, finishes: 5, imposed: 0 },
    };
    const hinge = await finding('sto-035/10.7.2/hogging', fields);
    expect(hinge).toMatchObject({ status: 'pass', utilisation: 1 });
    expect((await finding('sto-035/10.7.2/sagging', fields)).demand).toBeCloseTo(
      (10.8 * 1.5 - hinge.capacity / 3) ** 2 / (2 * 10.8),
      5,
    );
  });

  test('a crack width by hand', async () => {
    // 6.075 kN·m; n = 13.35, x = 29.2 mm, σs = 171.5 MPa; ρ = 392.7 / 33 600; s > 5(c + φ/2), so 1.3(h − x) × 0.6σs / Es.
    expect((await finding('sto-035/10.8.1/crack-width', { spans, topBars: TOP_BARS })).demand).toBeCloseTo(
      (131 * 0.6 * 171.5) / 2e5,
      3,
    );
  });
});

test('punching is checked for each point load, on its own perimeter', async () => {
  const pointLoads = [20, 45].map((force) => ({ force, position: 50 * force, width: 100, length: 100 }));
  const found = await finding('sto-035/10.7.8/punching', { pointLoads, mesh: { omitted: true } });
  expect(found).toMatchObject({ status: 'fail', demand: 67.5, message: expect.stringMatching(/^point load 2/) });
  expect(found.capacity).toBeCloseTo((0.4427 * 80 * (160 * Math.PI + 200 + 2 * (100 + 67))) / 1e3, 1);
});

describe('neighbouring point loads', () => {
  const at = (force, ...positions) => positions.map((position) => ({ force, position, width: 100, length: 100 }));
  const mesh = { class: 'B500', diameter: 6, spacing: 150, cover: 20 };

  test('punch as the one load that covers them both', async () => {
    const pair = await finding('sto-035/10.7.8/punching', { mesh, pointLoads: at(22, 1450, 1550) });
    const one = await finding('sto-035/10.7.8/punching', {
      mesh,
      pointLoads: [{ force: 44, position: 1500, width: 100, length: 200 }],
    });
    expect(pair).toMatchObject({ status: 'fail', demand: 66, capacity: one.capacity });
  });

  test('add up for the cross bars while they overlap at the deck, and the breach shown is the moment', async () => {
    const rule = 'sto-035/10.4.3/transverse-bars';
    expect((await finding(rule, { mesh, pointLoads: at(7, 1240, 1500) })).status).toBe('pass');
    const overlapping = await finding(rule, { mesh, pointLoads: at(7, 1500, 1500) });
    expect(overlapping).toMatchObject({ status: 'fail', demand: expect.closeTo((21 * 1500) / (8 * 260), 6) });
  });
});

test('top bars must cover the hogging of an unloaded span', async () => {
  const found = await finding('sto-035/10.7.7/bar-anchorage', { spans: [3000, 3000], topBars: TOP_BARS });
  // The support moment with one span loaded is (5.4 + 11.4) × 9 / 16.
  expect(found.step('x0')).toBeCloseTo((2000 * 9.45) / (5.4 * 3), 3);
  expect(found.status).toBe('fail');
});

test('end anchors of no stated pattern count only where sparse ones would pass too', async () => {
  const anchors = { type: 'bar', diameter: 14, perRib: 1 };
  const under = (imposed, endPattern) =>
    finding('sto-0047/7.2.1.2/bending', { anchors: { ...anchors, endPattern }, loads: { ...BASE.loads, imposed } });
  expect(await under(4)).toMatchObject({ status: 'pass', capacity: (await under(4, 'every-rib')).capacity });
  expect((await under(22, 'every-rib')).status).toBe('pass');
  expect(await under(22)).toMatchObject({ status: 'missing-data', missing: ['anchors.endPattern'], utilisation: null });
});

test('the axis stops at heavy bottom bars, and an over-reinforced slab passes only on its concrete', async () => {
  const slab = (diameter, imposed) => ({
    thickness: 90,
    concrete: { class: 'B15', weight: 'normal' },
    bottomBars: { class: 'A500', diameter, perRib: 1, cover: 20 },
    loads: { ...BASE.loads, imposed },
  });
  const heavy = await finding('sto-0047/7.2.1.2/compression-zone', slab(20, 4));
  expect(heavy).toMatchObject({ status: 'fail', demand: expect.closeTo(60, 3) });
  expect((await finding('sto-0047/7.2.1.2/bending', slab(14, 4))).status).toBe('pass');
  expect((await finding('sto-0047/7.2.1.2/bending', slab(14, 10))).status).toBe('manual');
  expect((await finding('sto-0047/7.2.1.2/bending', slab(14, 30))).status).toBe('fail');
});

test('top bars that yield in service give no pass for cracks', async () => {
  const topBars = { ...TOP_BARS, diameter: 6, spacing: 250 };
  expect(await finding('sto-035/10.8.1/crack-width', { spans: [3000, 3000], topBars })).toMatchObject({
    status: 'manual',
    message: expect.stringContaining('yield'),
  });
});
