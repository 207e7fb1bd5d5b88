import { findingOf, load } from '../support/findings';

const SCREWS = {
  type: 'self-drilling-screw',
  diameter: 5.5,
  sheets: 1,
  perRib: 1,
  endPattern: 'every-rib',
  innerPattern: 'every-rib',
  washerDiameter: 16,
};
const NAILS = {
  type: 'nail',
  model: 'X-ENP-19',
  sheets: 1,
  perRib: 1,
  endPattern: 'every-rib',
  innerPattern: 'every-rib',
};
const DECK = { profile: 'Н57-750-0,8', wideFlange: 'up', ultimateStrength: 330, sideLapSpacing: 300 };
const ROOF = {
  id: 'Н1',
  kind: 'roof-deck',
  spans: [3000, 3000],
  slope: 0,
  deck: DECK,
  support: { shape: 'i-beam', width: 60, thickness: 6, steel: { ultimateStrength: 370 } },
  fasteners: SCREWS,
  sideLaps: { type: 'rivet', diameter: 4.8, material: 'aluminium' },
  loads: { design: 2, characteristic: 1.5, uplift: 1 },
};
const [PITCH, OWN] = [0.1875, 9.8 * 9.81e-3];
const UPLIFT = 1.4 - 0.9 * OWN;

const near = (value, expected) => expect(value / expected).toBeCloseTo(1, 2.7);
const roof = (rule, fields = {}) => findingOf(`sto-0043/${rule}`, [{ ...ROOF, ...fields }]);
const deck = (fields) => ({ deck: { ...DECK, ...fields } });

describe('the deck', () => {
  test.each([
    ['up', [3000], 18.9],
    ['down', [3000], 17.9],
    ['up', [3000, 3000], 17.9],
    ['down', [3000, 3000], 18.9],
  ])('with the wide flange %s on %j takes W = %d cm³', async (wideFlange, spans, modulus) => {
    near((await roof('6.2/strength', { ...deck({ wideFlange }), spans })).demand, 2250 / modulus);
  });

  test('Ry is 250 MPa over γn, and no more than the yield strength', async () => {
    near((await roof('6.2/strength', { loadFactors: { importance: 1.1 } })).capacity, 250 / 1.1);
    expect((await roof('6.2/strength', deck({ yieldStrength: 230 }))).capacity).toBe(230);
  });

  const loads = {
    layers: [{ weight: 0.2 }, { thickness: 100, unitWeight: 2, factor: 1.2 }],
    snow: { ground: 1, driftFactor: 2 },
    uplift: 1,
  };

  test('layers and snow are factored, and the snow lies on the worst spans', async () => {
    near((await roof('6.2/strength', { loads })).demand, (1125 * (1.05 * OWN + 0.26 + 0.24 + 2.8)) / 17.9);
    // At midspan: 1/192 of q·l⁴/EI with both spans loaded, and 7/768 with one. The peak is 1 % above it.
    const { demand } = await roof('6.3/deflection', { loads });
    expect(demand / ((((OWN + 0.4) / 192 + (2 * 7) / 768) * 81e12) / (206_000 * 612_000))).toBeCloseTo(1.008, 2);
  });

  test('uplift bends the deck the other way, against 0.9 of its weight', async () => {
    near((await roof('6.2/uplift-strength')).demand, (1125 * UPLIFT) / 18.9);
    near((await roof('6.2/uplift-strength', { loads })).demand, (1125 * (UPLIFT - 0.36)) / 18.9);
    expect((await roof('6.2/uplift-strength', { loads: { ...loads, uplift: 0.2 } })).demand).toBe(0);
  });

  test('the project may allow L/150', async () => {
    expect((await roof('6.3/deflection', { deflectionRatio: 150 })).capacity).toBe(20);
  });

  test('a deck given by its sizes counts 40t of its compressed flange', async () => {
    const sizes = { height: 51, thickness: 1, pitch: 200, troughBottomWidth: 100, troughTopWidth: 100, bendRadius: 0 };
    // 40 mm on top, 100 mm below and two webs of 50 mm: the centroid is at 18.75 mm, and I = 98 958 mm⁴ for a rib.
    const { demand } = await roof('6.2/strength', { spans: [3000], deck: sizes });
    expect(demand / (2.25e6 / ((5 * 98_958) / 31.75))).toBeCloseTo(1, 1);
  });
});

describe('webs', () => {
  test.each([
    // z = 50; k = 0.192; σloc / σ = 0.28.
    [{ width: 40 }, 125.7 / 990.5 + 35.16 / (26.6 * 0.192 * 15.81)],
    // z = 85.5; b is capped at 75.5, so k = 0.1455.
    [{ width: 200 }, 125.7 / 990.5 + 20.56 / (26.6 * 0.1455 * 15.81)],
  ])('a plain web on %j', async (support, use) => {
    near((await roof('6.4/web-stability', { support: { shape: 'tube', ...support } })).demand, use);
  });

  test('on short spans ko1 follows (7)', async () => {
    near(
      (await roof('6.4/web-stability', { spans: [1200, 1200] })).step('ko1'),
      0.9 - 0.2 * (0.8 / 57) * (1 - (2.45 * 70) / 57),
    );
  });

  test('a sheet outside Table 3 is manual until the project gives A and ko', async () => {
    const profile = 'Н57-750-0,6';
    expect(await roof('6.4/web-stability', deck({ profile }))).toMatchObject({
      status: 'manual',
      message: expect.stringContaining('Table 3'),
    });
    const { step } = await roof('6.4/web-stability', deck({ profile, webFactors: { A: 20, ko: 3 } }));
    near(step('σcr'), 20 * 0.161 * 15.81);
  });

  test('the lower panel of Н114 is evenly compressed, by (8)', async () => {
    const { step } = await roof('6.6/stepped-web', {
      ...deck({ profile: 'Н114-600-0,8' }),
      loads: { design: 10 },
    });
    near(step('hu(1)'), (585 * 0.8) / Math.sqrt(11_250 / 53.3));
  });

  test('the upper panel of Н75 is bent, by (9)', async () => {
    // σc 87.21, σt 69.88, σ1 38.62; B0 703.1 N, σloc 25.11, τ 18.08; α 2.809, γ 1.262, β 3.028.
    const { step } = await roof('6.6/stepped-web', deck({ profile: 'Н75-750-0,8' }));
    near(
      step('hu(2)'),
      2.608 * Math.sqrt((4.619 * 206_000) / (38.62 * (-0.809 * 2.262 + Math.hypot(2.809 * 2.262, 6.056)))),
    );
  });

  test('with the wide flange down, the deep panel is the compressed one', async () => {
    const fields = { ...deck({ profile: 'Н114-600-0,8', wideFlange: 'down' }), loads: { design: 10 } };
    expect(await roof('6.6/stepped-web', fields)).toMatchObject({ demand: 81.6, status: 'fail' });
  });
});

describe('fasteners', () => {
  const screws = (fields) => ({ fasteners: { ...SCREWS, ...fields } });
  const nails = (fields) => ({ fasteners: { ...NAILS, ...fields } });

  test.each([
    [{}, 3.75],
    [{ innerPattern: 'every-third-rib' }, 3 * 3.75],
    [{ endPattern: 'every-second-rib', sheets: 2 }, 2 * 2 * 1.125],
  ])('with %j a rib takes the uplift of %d m', async (fields, length) => {
    near((await roof('7.1.11/screw-tension', screws(fields))).demand, UPLIFT * length * PITCH);
  });

  test('a long span lifts the end of a short one', async () => {
    // M = 2 × (4³ + 1³) / (8 × 5) = 3.25 kN·m/m.
    const fields = { spans: [4000, 1000], loads: { design: 2, uplift: 0 } };
    near((await roof('7.1.11/screw-tension', fields)).demand, (3.25 - 1) * PITCH);
  });

  test('screws in shear take the pull down the slope', async () => {
    const { demand, capacity } = await roof('7.1.10/screw-shear', { slope: 30, ...screws({ perRib: 2 }) });
    near(demand, 0.5 * 7.5 * PITCH);
    near(capacity, 2 * 0.8 * 3.2 * Math.sqrt(0.8 / 5.5) * 0.25 * 5.5 * 0.8);
  });

  test.each([
    [5.5, 6, 20.9],
    [6.2, 1.99, 16.5],
    [4.8, 3, 18.9],
    [4.8, 3.1, undefined],
    [4.2, 2, undefined],
    [6.3, 1.24, undefined],
  ])('a screw of %d mm in %d mm of steel holds %s kN', async (diameter, thickness, listed) => {
    const { status, capacity } = await roof('7.1.11/screw-tension', {
      ...screws({ diameter }),
      support: { ...ROOF.support, thickness },
    });
    expect([status, capacity]).toEqual(listed ? ['pass', expect.closeTo(0.8 * listed)] : ['manual', undefined]);
  });

  test.each([
    [{}, 6, (0.5 * 16 * 0.8 * 330) / 1250],
    [{ perRib: 2 }, 6, (2 * 0.7 * 0.5 * 16 * 0.8 * 330) / 1250],
    [{}, 1.5, (0.45 * 5.5 * 1.5 * 370) / 1250],
    [{ tensionResistance: 2.4 }, 6, 2.4],
  ])('the cross-check with %j in %d mm', async (fields, thickness, kN) => {
    near(
      (await roof('7.1.11/screw-tension-crosscheck', { ...screws(fields), support: { ...ROOF.support, thickness } }))
        .capacity,
      kN,
    );
  });

  test("a maker's lower value governs, and a higher one does not", async () => {
    expect((await roof('7.2.5/nail-tension', nails({ tensionResistance: 0.8 }))).capacity).toBe(0.8);
    near((await roof('7.2.5/nail-shear', nails({ shearResistance: 9 }))).capacity, 4.7 / 1.25);
  });

  test('a joint that Table 6 passes can fail the cross-check', async () => {
    const fields = screws({ innerPattern: 'every-second-rib' });
    expect((await roof('7.1.11/screw-tension', fields)).status).toBe('pass');
    expect((await roof('7.1.11/screw-tension-crosscheck', fields)).status).toBe('fail');
  });

  test.each([
    ['X-ENP-19', 4.7, 6.3],
    ['ENP2K-20-L15', 1.7, 1.8],
    ['ENP2K-20-S12', 1.4, 1.4],
  ])('%s in 0.8 mm takes the row of 0.75', async (model, shear, tension) => {
    near((await roof('7.2.5/nail-shear', nails({ model }))).capacity, shear / 1.25);
    near((await roof('7.2.5/nail-tension', nails({ model }))).capacity, tension / 1.375);
  });

  test.each([
    [0.62, { sheets: 1 }, 'manual'],
    [0.63, { sheets: 1 }, 'pass'],
    [1, { sheets: 4 }, 'pass'],
    [1.01, { sheets: 4 }, 'fail'],
    [1.01, { sheets: 2 }, 'missing-data'],
    [1.01, { jointType: 'b' }, 'fail'],
    [1.25, { jointType: 'c' }, 'pass'],
    [1.26, { jointType: 'c' }, 'fail'],
    [2.5, { sheets: 1 }, 'pass'],
  ])('nails in %d mm with %j: %s', async (thickness, fields, status) => {
    expect((await roof('7.2.5/nail-shear', { ...nails(fields), ...deck({ thickness }) })).status).toBe(status);
  });
});

test.each([
  [{ design: 2, snow: { ground: 1 } }, 'both as a total'],
  [{ design: 1.5, characteristic: 2 }, 'swapped'],
  [{ layers: [{ weight: 1, thickness: 50 }] }, 'loads.layers[0]'],
])('the loads %j are an input error', (loads, cause) => expect(() => load([{ ...ROOF, loads }])).toThrow(cause));

test.each([
  [deck({ webStep: { level: 40, lowerPanel: 14, upperPanel: 14 } }), 'webStep.lowerPanel'],
  [deck({ bendRadius: 29 }), 'bendRadius'],
  [{ fasteners: { ...NAILS, sheets: 3, jointType: 'c' } }, 'jointType'],
])('%j is an input error', (fields, place) => expect(() => load([{ ...ROOF, ...fields }])).toThrow(place));

describe('diaphragms', () => {
  const building = { length: 60_000, frameSpacing: 6000, spans: [24_000, 18_000] };
  const common = { kind: 'diaphragm', roofDeck: 'Н1', building, width: 6000, purlins: 'held', action: 'wind' };
  const TRANSVERSE = {
    ...common,
    id: 'Д1',
    direction: 'transverse',
    position: 0,
    load: 2,
    chordReserve: 30,
    deflectionLimit: 50,
  };
  const frames = { stiffness: 1, force: 20, loaded: 'one', endsHeld: false, swayLimit: 30 };
  const LONGITUDINAL = { ...common, id: 'Д1', direction: 'longitudinal', row: 1, frames };
  const finding = (rule, fields = {}, ofRoof = {}, base = TRANSVERSE) =>
    findingOf(`sto-0043/${rule}`, [
      { ...ROOF, ...ofRoof },
      { ...base, ...fields },
    ]);
  const opening = { length: 2000, width: 1200, position: 7000, offset: 2000 };

  // C·b = 1900 N/mm × 3 m for a width of 6 m, and f = q·L² / (8·C·b).
  test.each([
    [{}, {}, 1],
    [{ purlins: 'none', action: 'seismic' }, {}, 1.2 * 0.8],
    [{ purlins: 'hinged', fixingFactor: 0.5 }, { spans: [3000] }, 0.7 * 0.5],
    [{ referencePanel: { stiffness: 950, length: 3000, width: 6000 } }, {}, 2],
    [{ openings: [opening] }, {}, 1 - 2.4 / 72],
    [{ openings: [{ ...opening, length: 1000, width: 1000 }] }, {}, 1],
  ])('deflection with %j and %j', async (fields, ofRoof, factor) => {
    near((await finding('8.3.7/deflection', fields, ofRoof)).demand, (2 * 24_000 ** 2) / (8 * 5.7e6 * factor));
  });

  test('a deck outside Table Б1 is manual', async () => {
    expect((await finding('8.3.7/deflection', {}, deck({ profile: 'Н57-750-0,6' }))).status).toBe('manual');
  });

  test('the chord takes q·L² / 8B', async () => near((await finding('8.3.4/chord-force')).demand, 24));

  test('a seam takes 4 kN/m, or more beside an opening', async () => {
    const rivet = await finding('8.3.3/seam-fasteners');
    near(rivet.demand, 1.2);
    near(rivet.capacity, 0.9 * 1.814);
    near((await finding('8.3.3/seam-fasteners', { openings: [opening] })).demand, 1.5);
    near((await finding('8.3.3/seam-bearing')).capacity, (3.6 * Math.sqrt(0.8 / 4.8) * 330 * 4.8 * 0.8) / 1250);
    const screw = await finding('8.3.3/seam-fasteners', {}, { sideLaps: { type: 'screw', diameter: 4.8 } });
    near(screw.capacity, 0.8 * 3.2 * Math.sqrt(0.8 / 4.8) * 0.25 * 4.8 * 0.8);
  });

  test('a support fastener adds its uses in shear and in tension, the latter by the cross-check', async () => {
    const { demand } = await finding('8.3.2/support-fasteners');
    near(demand, (Math.hypot(4, 2) * PITCH) / 1.074 + (UPLIFT * 3.75 * PITCH) / 1.6896);
  });

  test('edges with no stated fasteners pass only if the supports alone would do', async () => {
    expect((await finding('8.3.2/edge-fasteners')).missing).toEqual(['edgeFastenerSpacing']);
    expect((await finding('8.3.2/edge-fasteners', { load: 0.1 })).status).toBe('pass');
  });

  test('an end frame sways most, nearly as in an endless chain', async () => {
    // C = 0.95 kN/mm; each frame sways x = 0.3733 times the one before, so f = Q × (1 − x) / K and T = Q·x.
    near((await finding('8.3.6/frame-sway', {}, {}, LONGITUDINAL)).demand, 20 * (1 - 0.3733));
    near((await finding('8.3.3/seam-fasteners', {}, {}, LONGITUDINAL)).demand, ((20 * 0.3733) / 6) * 0.3);
  });

  test('an opening softens its own bay', async () => {
    const { steps } = await finding('8.3.6/frame-sway', { openings: [opening] }, {}, LONGITUDINAL);
    near(steps.find(({ symbol }) => symbol === 'C(2)').result, 0.95 * (1 - 2.4 / 36));
  });

  test.each([
    [60, [0, 54], 'pass'],
    [60, [0], 'fail'],
    [60, [6, 54], 'fail'],
    [72, [0, 66], 'pass'],
    [78, [0, 72], 'fail'],
    [126, [0, 60, 120], 'pass'],
    [126, [0, 66, 120], 'fail'],
    [60, [null, 54], 'missing-data'],
  ])('%d m with transverse diaphragms at %j m: %s', async (length, positions, status) => {
    const all = positions.map((at, index) => ({
      ...TRANSVERSE,
      id: `Д${index}`,
      building: { ...building, length: length * 1000 },
      position: at && at * 1000,
    }));
    expect((await findingOf('sto-0043/8.1.2/transverse-layout', [ROOF, ...all])).status).toBe(status);
  });

  test.each([
    [3, [1, 4], 'pass'],
    [3, [1, 3], 'fail'],
    [4, [1, 5], 'fail'],
    [4, [1, 3, 5], 'pass'],
    [4, [1, 2, 5], 'fail'],
  ])('%d spans with longitudinal diaphragms in rows %j: %s', async (spans, rows, status) => {
    const all = rows.map((row) => ({
      ...LONGITUDINAL,
      id: `Д${row}`,
      row,
      building: { ...building, spans: Array(spans).fill(18_000) },
    }));
    expect((await findingOf('sto-0043/8.1.2/longitudinal-layout', [ROOF, ...all])).status).toBe(status);
  });

  test("another block's diaphragm does not count", async () => {
    const other = { ...TRANSVERSE, id: 'Д2', position: 54_000, building: { ...building, name: 'Б' } };
    expect((await findingOf('sto-0043/8.1.2/transverse-layout', [ROOF, other, TRANSVERSE])).status).toBe('fail');
  });

  test.each([
    [{ offset: 1500 }, 'pass'],
    [{ offset: 3301 }, 'fail'],
    [{ position: 38_501 }, 'fail'],
    [{ position: 20_500 }, 'pass'],
    [{ position: 23_000 }, 'fail'],
    [{ position: null, offset: 100 }, 'fail'],
  ])('an opening at %j: %s', async (fields, status) => {
    expect((await finding('8.4.4/opening-edge', { openings: [{ ...opening, ...fields }] })).status).toBe(status);
  });

  test('the deck of a diaphragm answers to 8.4.2 for its seams, and is fixed in every rib', async () => {
    const loose = {
      ...ROOF,
      ...deck({ sideLapSpacing: 600 }),
      fasteners: { ...SCREWS, innerPattern: 'every-second-rib' },
    };
    expect((await findingOf('sto-0043/7.3.3/side-lap-spacing', [TRANSVERSE, loose])).status).toBe('not-applicable');
    for (const rule of ['8.4.1/every-rib', '8.4.2/seam-spacing'])
      expect((await finding(rule, {}, loose)).status).toBe('fail');
  });

  test.each([
    [{ position: 54_001 }, 'position · the diaphragm lies beyond'],
    [{ direction: 'longitudinal', row: 4 }, 'row · the diaphragm lies beyond'],
    [{ openings: [{ ...opening, offset: 4801 }] }, 'openings[0] · the opening lies beyond'],
    [{ building: { ...building, length: 66_000 } }, 'building.length · the diaphragm "Д1"'],
    [{ roofDeck: 'Н2' }, 'no element "Н2"'],
  ])('%j is an input error', (fields, cause) => {
    expect(() => load([ROOF, TRANSVERSE, { ...TRANSVERSE, id: 'Д2', ...fields }])).toThrow(cause);
  });
});
