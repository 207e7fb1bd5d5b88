import { FLIGHT, LANDING, PLATFORM, STEEL_FLIGHT } from '../../tools/validation/stairs';
import { findingOf, load } from '../support/findings';

const near = (value, expected) => expect(value / expected).toBeCloseTo(1, 2.4);
const flight = (rule, fields = {}, base = FLIGHT) =>
  findingOf(`stairs/${rule}`, [LANDING, PLATFORM, { ...base, ...fields }]);
const landing = (rule, fields = {}, flights = [FLIGHT]) =>
  findingOf(`stairs/${rule}`, [...flights, { ...LANDING, ...fields }]);
const platform = (rule, fields = {}, ofFlight = {}) =>
  findingOf(`stairs/${rule}`, [
    { ...STEEL_FLIGHT, ...ofFlight },
    { ...PLATFORM, ...fields },
  ]);

describe('Table А.1', () => {
  test.each([
    ['floors', { fireClass: 'Ф1.3', layout: 'sectional', storeys: 2 }, 1050, 1.5],
    ['floors', { fireClass: 'F1.2', layout: 'sectional', storeys: 3 }, 1050, 1.75],
    ['floors', { fireClass: 'Ф1.3', layout: 'corridor' }, 1200, 1.75],
    ['floors', { fireClass: 'Ф4.1' }, 1150, 1.75],
    ['basement', { fireClass: 'Ф4.1' }, 900, 1.25],
    ['within-flat', {}, 900, 1.25],
    ['floors', { fireClass: 'Ф5.2' }, 1000, 2],
    ['basement', { fireClass: 'Ф5' }, 900, 1.5],
    ['single-workplace', { fireClass: 'Ф5.1' }, 700, 1],
    ['single-workplace', { fireClass: 'Ф4.3' }, 1200, 1.75],
    ['evacuation-50', { fireClass: 'Ф5.1' }, 900, 1.5],
    ['unenclosed', { fireClass: 'Ф5.1' }, 1000, 1],
    ['not-for-escape', {}, 700, 1.5],
    ['stand', { fireClass: 'Ф2.3' }, 1350, 1.6],
    ['stand-with-handrails', { fireClass: 'Ф2.3' }, 1350, 1.4],
    ['small-room', {}, 900, 1.5],
    ['floors', { fireClass: 'Ф3.1', mostOnAFloor: 200 }, 1350, 1.75],
    ['floors', { fireClass: 'Ф3.1', mostOnAFloor: 199 }, 1200, 1.75],
    ['open', {}, 700, 1 / 1.5],
    ['open-occasional', {}, 700, 0.5],
  ])('%s in %j: %d mm and 1:%d', async (purpose, building, width, run) => {
    // A steep step, so that the slope is what the finding shows.
    const fields = { purpose, building: { mostOnAFloor: 10, ...building }, tread: 300, riser: 500, steps: 3 };
    expect((await flight('A.1/width', fields)).capacity).toBe(width);
    near((await flight('A.1/slope', fields)).capacity, 1 / run);
  });

  test('an inspection ladder may be vertical, up to 10 m', async () => {
    const ladder = { purpose: 'inspection', width: 600, tread: 20, steps: 30 };
    expect((await flight('A.1/slope', ladder)).status).toBe('not-applicable');
    expect((await flight('A.1/width', { ...ladder, totalRise: 10_000 })).status).toBe('pass');
    expect((await flight('A.1/width', ladder)).missing).toEqual(['totalRise']);
  });

  test('what the row depends on is named', async () => {
    expect((await flight('A.1/width', { building: { fireClass: 'Ф1.3', mostOnAFloor: 10 } })).missing).toEqual([
      'building.layout',
    ]);
    expect((await flight('A.1/width', { building: null, purpose: null })).missing).toEqual(['category']);
  });
});

describe('a concrete flight', () => {
  const [G, Q, L] = [5.2747, 3.6, 2.693];

  test.each([
    [{}, 0.85 * 1.2 * G + 1.4 * Q],
    [{ certifiedQuality: false }, 0.85 * 1.35 * G + 1.5 * Q],
    [{ use: 'shop' }, 0.85 * 1.2 * G + 1.4 * 4.8],
    [{ use: 'concert-hall' }, 0.85 * 1.2 * G + 1.4 * 6],
    [{ loads: { finishes: 0, railing: 0.3, imposed: 1 } }, 0.85 * 1.2 * G + 1.4 * Q],
    // So heavy that (6.10a) governs.
    [{ loads: { finishes: 5, railing: 0.3 } }, 1.2 * G + 1.3 * 6 + 0.7 * 1.4 * Q],
  ])('with %j', async (fields, perMetre) => near((await flight('2.1/bending', fields)).demand, (perMetre * L * L) / 8));

  test('bends as a rectangle while the flange holds the compression', async () => {
    // 98.35 kN on a flange of 1003 mm at 11.33 MPa.
    near((await flight('2.1/bending')).capacity, 0.09835 * (144 - 8.655 / 2));
  });

  test('too much steel counts only as far as it yields', async () => {
    // d = 140, and the block ends at 0.8 × 0.617 × d = 69.09 mm.
    const { capacity } = await flight('2.1/bending', { bars: { class: 'S500', diameter: 24, count: 4, cover: 18 } });
    near(capacity, 11.333e-6 * (260 * 69.09 * (140 - 34.55) + 742.6 * 30 * 125));
  });

  test('shear is taken by the concrete, and then by the stirrups', async () => {
    near((await flight('2.1/shear')).capacity, 0.12 * 2 * Math.cbrt((100 * 226.2 * 20) / (240 * 144)) * 0.24 * 144);
    const heavy = { loads: { finishes: 0, railing: 0.3, imposed: 10 } };
    near((await flight('2.1/shear', heavy)).capacity, (0.5655 * 192 * 2.5 * 0.9 * 144) / 1000);
    expect((await flight('2.1/shear', { ...heavy, stirrups: null })).status).toBe('fail');
  });

  test.each([
    [{ ageAtLoading: 95 }, 50, 1.9 * 1.75 ** 0.82],
    [{ ageAtLoading: 90 }, 79, 2.4 * 1.75 ** 0.82],
    [{ ageAtLoading: 28, cement: 'slow' }, 80, 2.2 * 1.75 ** 0.71],
    [{ class: 'C35/45' }, 50, 2.4],
  ])('creep with %j at %d %%', async (concrete, humidity, creep) => {
    const { step } = await flight('2.1/deflection', {
      concrete: { class: 'C20/25', ...concrete },
      environment: { humidity },
    });
    near(step('φ'), creep);
  });

  const SLAB = {
    construction: 'monolithic',
    ribs: null,
    stirrups: null,
    slabThickness: 200,
    bars: { class: 'S500', diameter: 10, count: 6, cover: 20 },
  };

  test('a monolithic flight needs top bars for its fixed ends', async () => {
    expect((await flight('2.1/bending', SLAB)).status).toBe('fail');
    const { demand, status } = await flight('2.1/bending', { ...SLAB, topBars: { ...SLAB.bars, count: 3 } });
    const own = (7.65 + 0.24 * 3.175 * 25) / L;
    near(demand, ((1.3 * own + 0.36 + 0.7 * 1.4 * Q) * L * L) / 12);
    expect(status).toBe('pass');
  });

  test('its shear rests on the top bars where they are the fewer', async () => {
    const fields = { ...SLAB, slabThickness: 100, bars: { ...SLAB.bars, diameter: 16, count: 10 }, topBars: SLAB.bars };
    near((await flight('2.1/shear', fields)).capacity, 0.24 * Math.cbrt(10.47) * 90);
  });

  test.each([
    [21, undefined, 'pass'],
    [20, undefined, 'missing-data'],
    [20, 14, 'fail'],
  ])('bars at %d mm in 6 mm stirrups whose cover is %s: %s', async (cover, own, status) => {
    expect(
      (await flight('G.1/cover', { bars: { ...FLIGHT.bars, cover }, stirrups: { ...FLIGHT.stirrups, cover: own } }))
        .status,
    ).toBe(status);
  });

  test('bars that do not fit in the ribs cannot pass', async () => {
    expect((await flight('2.1/bending', { bars: { ...FLIGHT.bars, count: 40 } })).status).toBe('manual');
  });

  test('an uncracked slab deflects along its slope', async () => {
    const { demand, step } = await flight('2.1/deflection', SLAB);
    expect(step('ζ')).toBe(0);
    const across = (9.915 + 0.3 + 0.5 * Q) * 0.87 ** 2;
    near(demand, (5 * across * 3095.3 ** 4) / (384 * step('Ec,eff') * step('II')));
  });

  test.each([
    [{ diameter: 10, length: 250 }, 468.3, 'fail'],
    [{ diameter: 10, length: 330, endStops: true }, 0.7 * 468.3, 'pass'],
  ])('inserts %j need %d mm', async (inserts, needed, status) => {
    const found = await flight('1/insert-anchorage', { inserts: { class: 'S500', ...inserts } });
    near(found.capacity, needed);
    expect(found.status).toBe(status);
  });
});

describe('a flight on stringers', () => {
  const stringer = (rule, fields) => flight(rule, fields, STEEL_FLIGHT);

  test('strength, deflection and frequency', async () => {
    near((await stringer('3.1/stringer-strength')).demand, ((0.85 * 0.6256 + 2.24) * 9000) / 8 / 70.2);
    near(
      (await stringer('3.1/stringer-deflection')).demand,
      (5 * 0.5 * (0.5213 + 0.96) * 4242.6 ** 4) / (384 * 206_000 * 4.91e6),
    );
    near((await stringer('1/frequency')).demand, (Math.PI / 36) * Math.sqrt(1011.5 / ((1.4813 * 0.7071) / 9.81)));
  });

  test('concrete steps weigh their wedge and waist, and a public building lowers γc', async () => {
    const { step, capacity } = await stringer('3.1/stringer-strength', {
      stepPlate: null,
      slabThickness: 50,
      use: 'office',
    });
    near(step('gst'), ((3000 / 175) * (0.175 ** 2 / 2 + (0.05 * 0.175) / 0.7071) * 0.8 * 25) / 6);
    expect(capacity).toBe(216);
  });
});

describe('a landing', () => {
  const FROM_FLIGHTS = (10.42 * 2.693) / 2 / 1.2;
  const FLAT = { wallRib: null, frontRib: null, topBars: null };
  const BEAMS = {
    section: { name: '20У' },
    steel: { grade: 'С245' },
    seat: 200,
    masonryStrength: 1.5,
    masonryMesh: false,
  };

  test('its front rib takes the flights along its length, and their twist', async () => {
    const { step } = await landing('2.2.3/front-rib');
    near(step('MEd'), ((0.85 * 3.175 + 2.835 + FROM_FLIGHTS) * 2.7 ** 2) / 8);
    near(step('TEd'), FROM_FLIGHTS * 0.1 * 1.35);
  });

  test('with neither top bars nor closed stirrups, nothing carries the twist', async () => {
    expect((await landing('2.2.3/front-rib', { topBars: null })).message).toContain('torsion');
    const frontRib = {
      ...LANDING.frontRib,
      closedStirrups: true,
      stirrups: { class: 'S500', diameter: 8, spacing: 100, legs: 2 },
    };
    expect((await landing('2.2.3/front-rib', { topBars: null, frontRib })).status).toBe('pass');
  });

  test('its slab shares the moment with the supports if it has top bars', async () => {
    near((await landing('2.2.1/slab')).capacity, 2 * 0.02732 * (63 - 1.205));
    near((await landing('2.2.1/slab', { topBars: null })).capacity, 0.02732 * (63 - 1.205));
  });

  test('a flat one carries the flights on its edge, or spans onto its beams', async () => {
    const own = 0.85 * 3.05 + 4.2;
    near((await landing('2.2.1/slab', FLAT)).demand, ((0.9 * own + FROM_FLIGHTS) * 2.7 ** 2) / 8);
    near((await landing('2.2.1/slab', { ...FLAT, beams: BEAMS })).demand, (own * 1.35 ** 2) / 8);
  });

  test.each([
    [{}, 'fail'],
    [{ masonryStrength: 2.2 }, 'fail'],
    [{ masonryStrength: 2.2, masonryMesh: true }, 'pass'],
    [{ pad: { type: 'precast', thickness: 140, width: 380 } }, 'pass'],
  ])('a reaction of 22.2 kN on a flange of 76 mm, with %j: %s', async (fields, status) => {
    expect((await landing('1/wall-seat', { ...FLAT, beams: { ...BEAMS, ...fields } })).status).toBe(status);
  });

  test('one that no flight names cannot pass', async () => {
    for (const rule of ['2.2.3/front-rib', '1/landing-width'])
      expect((await landing(rule, { building: FLIGHT.building }, [])).status).toBe('manual');
  });

  test.each([
    [{ width: 1499 }, 'Ф1.1', 'fail'],
    [{ width: 1500 }, 'Ф1.1', 'pass'],
    [{ width: 1599, liftDoorWidth: 700 }, 'Ф1.3', 'fail'],
    [{ width: 1649, liftDoorWidth: 900 }, 'Ф1.3', 'fail'],
    [{ width: 1650, liftDoorWidth: 900 }, 'Ф1.3', 'pass'],
  ])('%j beside a flight of 1200 mm in %s: %s', async (fields, fireClass, status) => {
    expect((await landing('1/landing-width', fields, [{ ...FLIGHT, building: { fireClass } }])).status).toBe(status);
  });
});

describe('a steel platform', () => {
  const STRINGER = (0.85 * 0.6256 + 2.24) * 1.5;
  const ALONG_BEAM = 0.85 * 0.7933 + 3.36;

  test('a welded plate hangs partly as a membrane', async () => {
    // f0 = 8.465 mm, and α(1 + α)² = 3.359 at α = 0.9156.
    near((await platform('3.2.1/plate')).demand, 8.465 / 1.9156);
    const loose = await platform('3.2.1/plate', { plate: { ...PLATFORM.plate, welded: false } });
    near(loose.demand, 8.465);
    expect(loose.status).toBe('fail');
  });

  test('a flight on a main beam stands where its two stringers bend it most', async () => {
    const stress = (moment) => (1000 * moment) / 34.8;
    near((await platform('3.2.2/beam-strength')).demand, stress((ALONG_BEAM * 3.1 ** 2) / 8));
    const { demand } = await platform('3.2.2/beam-strength', {}, { platformEdge: 'side' });
    near(demand, stress((ALONG_BEAM * 1.35 * 1.75) / 2 + (2 * STRINGER * 1.35 ** 2) / 3.1));
  });

  test('a post takes both beams, and buckles by Table В.2', async () => {
    const { step } = await platform('3.2.3/post');
    near(
      step('NEd'),
      ALONG_BEAM * 1.55 + STRINGER * (1 + 0.4 / 1.2) + 0.85 * 1.2 * 0.2843 * 0.6 + 1.35 * 0.0879 * 2.892,
    );
    near(step('φb'), 0.754 - 0.0068 * (step('λ') - 70));
    expect((await platform('3.2.3/post', { posts: { ...PLATFORM.posts, length: 7600 } })).status).toBe('manual');
  });
});

test.each([
  [{ category: 'open' }, 'give the row 1a'],
  [{ span: 2399 }, 'span · the span is shorter'],
  [{ upperLanding: 'ПМ1' }, 'not a stair-landing'],
  [{ bars: { diameter: 12, cover: 158 } }, 'bars.cover'],
  [{ slabThickness: 170 }, 'slabThickness'],
  [{ stringers: { section: { name: '30Б1' } } }, 'say which in section.standard'],
  [{ stringers: { section: { name: '15У' } } }, 'unknown designation'],
  [{ stirrups: { class: 'S900' } }, 'stirrups.class'],
])('a flight with %j is an input error', (fields, cause) => {
  expect(() => load([LANDING, PLATFORM, { ...FLIGHT, ...fields }])).toThrow(cause);
});
