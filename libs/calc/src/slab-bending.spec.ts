import fc from 'fast-check';
import {
  crackedHogging,
  crackedSagging,
  en1992,
  given,
  hoggingResistance,
  sto0047,
  sto035,
  uncrackedSagging,
} from './index';

const STRIPS = 4000;

/** A slab as thin level strips: each is [height, area of concrete, area of deck], per metre of width. */
function stripsOf({ depth, ribs, thickness }) {
  const { height, pitch, bottomWidth, topWidth } = ribs;
  const perMetre = 1000 / pitch;
  const web = Math.hypot(height, (topWidth - bottomWidth) / 2);
  const slices = (count, from, to, make) =>
    Array.from({ length: count }, (_, index) =>
      make(from + ((index + 0.5) * (to - from)) / count, (to - from) / count),
    );
  return [
    [0, 0, perMetre * thickness * bottomWidth],
    ...slices(STRIPS, 0, height, (y, dy) => [
      y,
      perMetre * dy * (bottomWidth + ((topWidth - bottomWidth) * y) / height),
      (perMetre * 2 * thickness * web * dy) / height,
    ]),
    [height, 0, perMetre * thickness * (pitch - topWidth)],
    ...slices(STRIPS, height, depth, (y, dy) => [y, 1000 * dy, 0]),
  ];
}

/** Turns strips from tension to compression, from the top down, until the forces balance. */
function plasticMoment(strips, concreteStress, deckStress, bars) {
  let tension = strips.reduce((sum, [, , deck]) => sum + deck * deckStress, bars?.force ?? 0);
  let moment = strips.reduce((sum, [y, , deck]) => sum - deck * deckStress * y, bars ? -bars.force * bars.y : 0);
  for (const [y, concrete, deck] of strips.toReversed()) {
    const swing = Math.min(tension, concrete * concreteStress + 2 * deck * deckStress);
    [tension, moment] = [tension - swing, moment + swing * y];
  }
  return moment / 1e6;
}

function sectionOf(slab) {
  const strips = stripsOf(slab);
  const sum = (of) => strips.reduce((total, strip) => total + of(strip), 0);
  const deckArea = sum(([, , deck]) => deck);
  const deckCentroid = sum(([y, , deck]) => deck * y) / deckArea;
  const deckInertia = sum(([y, , deck]) => deck * (y - deckCentroid) ** 2);
  return {
    depth: slab.depth,
    deckHeight: slab.ribs.height,
    deckArea,
    deckCentroid,
    deckInertia,
    ribs: () => slab.ribs,
  };
}

const working = (section, deckStress, bars) => ({
  ...section,
  concreteStrength: given('Rb', 10),
  deckStrength: given('Ry', deckStress),
  bondFactor: given('γc', 1),
  bars,
});

const upright = { height: 75, pitch: 200, bottomWidth: 100, topWidth: 100 };

describe('the three cases of СТО 0047', () => {
  // 1750 mm²/m of deck, 500 of it in the top flange, under 300 kN/m of topping.
  const slab = { depth: 105, ribs: upright, thickness: 1 };
  const [strips, section] = [stripsOf(slab), sectionOf(slab)];
  const [leavesTopping, entersWeb] = [300 / 1.75, 300 / 0.75];

  test.each([
    [100, 1],
    [leavesTopping - 0.01, 1],
    [leavesTopping + 0.01, 3],
    [300, 3],
    [entersWeb - 0.01, 3],
    [entersWeb + 0.01, 2],
    [900, 2],
  ])('at %d MPa case %d equals a strip-by-strip integration', (stress, neutralAxisCase) => {
    const state = sto0047.plasticState(working(section, stress));
    expect(state.neutralAxisCase).toBe(neutralAxisCase);
    expect(state.moment.value / plasticMoment(strips, 10, stress)).toBeCloseTo(1, 6);
  });

  test.each([leavesTopping, entersWeb])('are continuous where they meet, at %d MPa', (stress) => {
    const [below, above] = [-1e-6, 1e-6].map((shift) => sto0047.plasticState(working(section, stress + shift)));
    expect(below.neutralAxisCase).not.toBe(above.neutralAxisCase);
    expect(above.moment.value).toBeCloseTo(below.moment.value, 5);
    expect(above.zone.value).toBeCloseTo(below.zone.value, 5);
  });

  test('count compression bars only inside the compression zone', () => {
    const withBarsAt = (depth) =>
      sto0047.plasticState({
        ...working(section, 160),
        compressionBars: { area: given('A', 100), strength: given('R', 400), depth: given('a', depth) },
      });
    // 280 kN/m at 67.5 mm; the bars take 40 of them, which leaves x = 24 mm.
    expect(withBarsAt(20).moment.value).toBeCloseTo((240 * 55.5 + 40 * 47.5) / 1e3, 6);
    expect(withBarsAt(24.1).moment.value).toBeCloseTo((280 * 53.5) / 1e3, 6);
  });
});

const slabs = fc
  .record({
    topping: fc.integer({ min: 20, max: 90 }),
    height: fc.integer({ min: 50, max: 120 }),
    bottomWidth: fc.integer({ min: 60, max: 140 }),
    topWidth: fc.integer({ min: 100, max: 160 }),
    flange: fc.integer({ min: 40, max: 120 }),
    thickness: fc.constantFrom(0.7, 1, 1.5),
  })
  .map(({ topping, flange, thickness, ...ribs }) => ({
    depth: ribs.height + topping,
    thickness,
    ribs: { ...ribs, pitch: ribs.topWidth + flange },
  }));

test('any slab with bottom bars is within 0.5 % of the integration by СТО 0047, in each of its cases', () => {
  const seen = new Set();
  const property = fc.property(slabs, fc.integer({ min: 90, max: 350 }), (slab, stress) => {
    const bars = { area: given('As', 400), strength: given('Rs', 400), depth: given('h0', slab.depth - 15) };
    const state = sto0047.plasticState(working(sectionOf(slab), stress, bars));
    seen.add(state.neutralAxisCase);
    expect(state.moment.value / plasticMoment(stripsOf(slab), 10, stress, { force: 160e3, y: 15 })).toBeCloseTo(1, 2);
  });
  fc.assert(property, { seed: 47, numRuns: 60 });
  expect([...seen].sort()).toEqual([1, 2, 3]);
});

describe('the plastic moment of СТО 035', () => {
  const slab = { depth: 105, ribs: upright, thickness: 1 };
  const strips = stripsOf(slab);
  const concrete = en1992.concrete(20);
  const resistance = (stress, connection) => {
    const plasticDeck = () => ({ moment: given('Mpa', plasticMoment(strips, 0, stress)), axis: 37.5 });
    return sto035.saggingResistance(
      { ...sectionOf(slab), concrete, yieldStrength: given('fy', stress), plasticDeck },
      connection,
    ).value;
  };
  const entersDeck = (30 * 17) / 1.5 / 1.75;

  test('is exact with the axis above the deck, and continuous where it enters', () => {
    expect(resistance(150) / plasticMoment(strips, 17 / 1.5, 150)).toBeCloseTo(1, 6);
    expect(resistance(entersDeck + 1e-6)).toBeCloseTo(resistance(entersDeck - 1e-6), 5);
  });

  test.each([220, 280, 350])('is within 3 %% of the integration by (10.5) and (10.6), at %d MPa', (stress) => {
    expect(Math.abs(resistance(stress) / plasticMoment(strips, 17 / 1.5, stress) - 1)).toBeLessThan(0.03);
  });

  test('runs from the bare deck to full connection', () => {
    expect(resistance(150, given('Nc', 0))).toBeCloseTo(plasticMoment(strips, 0, 150), 6);
    expect(resistance(150, given('Nc', 1e4))).toBe(resistance(150));
  });
});

/** The axis and inertia of strips that carry no tension if they are concrete. `side` is +1 where the top is compressed. */
function elastic(strips, side, cracks = true) {
  const parts = (axis) =>
    strips.map(([y, concrete, steel]) => [y - axis, (!cracks || side * (y - axis) > 0 ? concrete : 0) + steel]);
  let [low, high] = [0, 300];
  while (high - low > 1e-4) {
    const axis = (low + high) / 2;
    [low, high] = parts(axis).reduce((sum, [arm, area]) => sum + arm * area, 0) > 0 ? [axis, high] : [low, axis];
  }
  return parts(low).reduce((sum, [arm, area]) => sum + arm * arm * area, 0);
}

test('elastic sections, and the hogging strength, equal the integration', () => {
  const property = fc.property(slabs, fc.constantFrom(7, 25), (slab, ratio) => {
    const [strips, modularRatio] = [stripsOf(slab), given('n', ratio)];
    const transformed = strips.map(([y, concrete, deck]) => [y, concrete, ratio * deck]);
    const section = { ...sectionOf(slab), modularRatio };
    expect(uncrackedSagging(section).inertia.value / elastic(transformed, 1, false)).toBeCloseTo(1, 4);
    // Compressed concrete in a rib counts at its least width.
    const cracked = crackedSagging(section).inertia.value / elastic(transformed, 1);
    expect(cracked).toBeGreaterThan(0.97);
    expect(cracked).toBeLessThan(1.0001);

    const hogging = { ...slab, bars: { area: given('As', 200), depth: given('d', slab.depth - 10) } };
    const plain = strips.map(([y, concrete]) => [y, concrete, 0]);
    expect(
      crackedHogging(hogging, modularRatio).inertia.value / elastic([...plain, [slab.depth - 10, 0, ratio * 200]], -1),
    ).toBeCloseTo(1, 4);
    const flipped = plain.map(([y, concrete]) => [slab.depth - y, concrete, 0]).toReversed();
    const strength = hoggingResistance(hogging, given('Rs', 400), given('Rb', 15), '').value;
    expect(strength / plasticMoment(flipped, 15, 0, { force: 80e3, y: 10 })).toBeCloseTo(1, 4);
  });
  fc.assert(property, { seed: 47, numRuns: 12 });
});
