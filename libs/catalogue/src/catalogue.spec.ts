import {
  barClass,
  BARS,
  CONCRETES,
  CONNECTORS,
  cubeStrength,
  DECKS,
  findBarSteel,
  findSections,
  findSteel,
  readDeckName,
  SECTIONS,
  sourceOf,
  STEELS,
} from './index';

const STEEL_DENSITY = 7.85e-3; // kg/m for each mm²
const off = (value, reference) => Math.abs(value / reference - 1);

test('every entry names a known source', () => {
  for (const entry of [...DECKS, ...SECTIONS, ...CONCRETES, ...BARS, ...STEELS, ...CONNECTORS])
    expect(sourceOf(entry).id).toBe(entry.source);
});

test('sections agree with themselves: W with I, mass with area, and area with the sizes', () => {
  const inconsistent = SECTIONS.filter(
    ({ shape, height, flangeWidth, flangeThickness, webThickness, area, mass, inertia, sectionModulus }) => {
      const plates =
        2 * flangeWidth * flangeThickness + (shape === 'tube' ? 2 : 1) * (height - 2 * flangeThickness) * webThickness;
      return (
        off(sectionModulus, inertia / (height / 2)) > 0.01 ||
        off(mass, area * STEEL_DENSITY) > 0.01 ||
        off(area, plates) > 0.12
      );
    },
  );
  expect(inconsistent).toEqual([]);
});

test.each(DECKS.map((deck) => [deck.name, deck]))(
  '%s is per metre, within physical bounds, and grows with thickness',
  (_name, { height, sheets }) => {
    for (const { area, mass, gross, narrowCompressed, wideCompressed } of sheets.filter((sheet) => sheet.area)) {
      // The mass includes the zinc.
      expect(mass / (area * STEEL_DENSITY)).toBeGreaterThan(1);
      expect(mass / (area * STEEL_DENSITY)).toBeLessThan(1.11);
      for (const { inertia } of [gross, narrowCompressed, wideCompressed].filter(Boolean))
        expect(inertia).toBeLessThan(area * (height / 2) ** 2);
    }
    const masses = sheets.map(({ mass }) => mass);
    expect(masses).toEqual(masses.toSorted((first, second) => first - second));
  },
);

test.each([
  ['H75-750-0.8', 'Н75-750', 0.8],
  ['ckh50z-600-1,0', 'СКН50Z-600', 1],
  ['Н114-600-1', 'Н114-600', 1],
  ['НС35-1000', 'НС35-1000', undefined],
  ['Н99-700-0,8', undefined, 0.8],
])('the deck name %s is %s at %p', (name, profile, thickness) => {
  const read = readDeckName(name);
  expect([read.profile?.name, read.thickness]).toEqual([profile, thickness]);
});

test('a section name may be in two standards', () => {
  expect(findSections('30б1')).toHaveLength(2);
  expect(findSections('30Б1', 'ГОСТ 26020-83')).toMatchObject([{ height: 296 }]);
});

test('classes are known under their other names', () => {
  expect(['В25', 'C20/25', 'b12,5', 'B26', 'М300'].map(cubeStrength)).toEqual([25, 25, 12.5, undefined, undefined]);
  expect(['А-III', 'а500с', 'Вр-I', 'В500', 'AI'].map(barClass)).toEqual(['A400', 'A500', 'Вр500', 'B500', 'A240']);
  expect(findBarSteel('А-III').designStrength).toBe(340);
});

test.each([
  [3.9, undefined],
  [4, 255],
  [10, 255],
  [10.1, 245],
  [40, 235],
  [40.1, undefined],
])('a С255 shape %d mm thick yields at %p', (thickness, strength) => {
  expect(findSteel('C255', 'shape', thickness)?.yieldStrength).toBe(strength);
});
