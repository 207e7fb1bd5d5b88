import fc from 'fast-check';
import {
  bend,
  effectiveProperties,
  en1993,
  given,
  grossProperties,
  modelledSection,
  niizhb,
  plasticSection,
  sto0047,
} from '../../index';

// Upright webs 100 mm between the centre lines, flanges of 100 mm, 1 mm thick.
const square = { height: 101, pitch: 200, bottomWidth: 100, topWidth: 100, thickness: 1, bendRadius: 0 };

test('a square wave by hand', () => {
  const inertia = 5 * (2 * 100 * 50 ** 2 + (2 * 100 ** 3) / 12);
  expect(grossProperties(square)).toEqual({
    area: 2000,
    centroid: 50.5,
    inertia: expect.closeTo(inertia, 3),
    top: expect.closeTo(inertia / 50.5, 3),
    bottom: expect.closeTo(inertia / 50.5, 3),
  });
  expect(plasticSection(square)).toEqual({
    axis: expect.closeTo(50.5, 6),
    modulus: expect.closeTo(5 * (200 * 50 + 200 * 25), 3),
  });
  // 60 mm of the top flange: the axis drops by 10 mm.
  expect(plasticSection(square, 60)).toEqual({
    axis: expect.closeTo(40.5, 6),
    modulus: expect.closeTo(5 * (60 * 60 + 100 * 40 + 60 ** 2 + 40 ** 2), 3),
  });
});

test('a re-entrant sheet whose bottom flange holds over half the steel has its plastic axis there', () => {
  const { axis } = plasticSection({
    height: 31,
    pitch: 200,
    bottomWidth: 190,
    topWidth: 170,
    thickness: 1,
    bendRadius: 0,
  });
  expect(axis).toBeCloseTo(0.5, 6);
});

test.each([
  // λp = 100 / 56.8; ρ = (1.7606 − 0.22) / 1.7606².
  ['EN 1993-1-5', en1993.PLATE_RULE, 235, 49.7],
  ['(Б.11) just under its critical stress', niizhb.PLATE_RULES.design, 34.29, 100],
  ['(Б.11) at 225 MPa: 58.6 × (1 − 0.128)', niizhb.PLATE_RULES.design, 225, 51.1],
  ['(Б.14) at 225 MPa: 75.4 × (1 − 0.1647)', niizhb.PLATE_RULES.service, 225, 62.98],
])('the effective width by %s', (_name, rule, stress, expected) => {
  expect(effectiveProperties(square, 'top', given('σ', stress), rule).effectiveWidth.value).toBeCloseTo(expected, 1);
});

const shapes = fc
  .record({
    height: fc.integer({ min: 30, max: 160 }),
    bottomWidth: fc.integer({ min: 40, max: 180 }),
    topWidth: fc.integer({ min: 40, max: 200 }),
    flange: fc.integer({ min: 40, max: 160 }),
    thickness: fc.constantFrom(0.6, 0.8, 1, 1.5),
    grooved: fc.boolean(),
  })
  .map(({ flange, grooved, ...sizes }) => {
    const stiffeners = grooved ? { top: { count: 1, width: 18, depth: 7 } } : undefined;
    return { ...sizes, pitch: sizes.topWidth + flange, bendRadius: 3, stiffeners };
  });

test('more stress or less steel never stiffens a sheet, and the plastic modulus is above the elastic one', () => {
  const rules = fc.constantFrom(en1993.PLATE_RULE, niizhb.PLATE_RULES.design);
  const property = fc.property(
    shapes,
    rules,
    fc.constantFrom('top', 'bottom'),
    fc.integer({ min: 5, max: 300 }),
    (shape, rule, flange, stress) => {
      const at = (sheet, level) => effectiveProperties(sheet, flange, given('σ', level), rule);
      const gross = grossProperties(shape);
      expect(at(shape, stress).inertia).toBeLessThanOrEqual(gross.inertia * (1 + 1e-12));
      expect(at(shape, 1.2 * stress)[flange]).toBeLessThanOrEqual(at(shape, stress)[flange] * (1 + 1e-12));
      expect(at({ ...shape, thickness: 0.9 * shape.thickness }, stress)[flange]).toBeLessThan(
        at(shape, stress)[flange],
      );
      expect(plasticSection(shape).modulus).toBeGreaterThan(Math.min(gross.top, gross.bottom));
    },
  );
  fc.assert(property, { seed: 47, numRuns: 300 });
});

describe('the iteration', () => {
  const iteration = { state: 'design', tolerance: 0.01, reference: '' };
  const gross = { inertia: 1e6, top: 20_000, bottom: 30_000 };
  const reduced = { name: 'T', stresses: [100, 200], top: [18_000, 16_000], bottom: [29_000, 28_000] };
  const tabulated = sto0047.tabulatedSection(gross, () => ({ criticalStress: 50, reduced }), undefined);
  const bent = (section, moment) => bend(section, 'top', given('M', moment), iteration);

  test('keeps the whole section up to the critical stress', () => {
    expect(bent(tabulated, 1).largestStress.value).toBe(50);
    expect(bent(tabulated, 1.001).largestStress.value).toBeGreaterThan(50.05);
  });

  test('comes within 1 % of the fixed point: 150 MPa × 17 000 mm³', () => {
    const { largestStress, doubt } = bent(tabulated, 2.55);
    expect(largestStress.value / 150).toBeCloseTo(1, 2);
    expect(doubt).toBeUndefined();
  });

  test('says when it has run off its table', () => {
    expect(bent(tabulated, 3.19).doubt).toBeUndefined();
    expect(bent(tabulated, 3.3)).toMatchObject({ doubt: 'beyond-table', largestStress: { value: 206.25 } });
  });

  test('says when it does not converge', () => {
    const softening = { gross, reduced: (_flange, stress) => ({ ...gross, top: 1.9e6 / stress.value, basis: stress }) };
    expect(bent(softening, 2).doubt).toBe('not-converged');
  });

  test('reports the flange in tension where that is stressed more', () => {
    const section = modelledSection({ ...square, bottomWidth: 20, topWidth: 40, thickness: 4 }, niizhb.PLATE_RULES);
    const { largestStress, compressiveStress } = bent(section, 5);
    expect(largestStress.value).toBeCloseTo(5e6 / section.gross.bottom, 6);
    expect(largestStress.value).toBeGreaterThan(2 * compressiveStress.value);
  });
});
