import {
  concreteClassAtMost,
  CRITICAL_STRESSES,
  cylinderStrength,
  findFlangeBuckling,
  readDeckName,
  REDUCTION_TABLES,
} from './index';

const KEYS = ['narrowFlangeModulus', 'wideFlangeModulus', 'inertia'];
const SCALES = [1e3, 1e3, 1e4];

test('Appendix А has its sixteen tables, and Table 2 its seventeen sheets', () => {
  expect(REDUCTION_TABLES.map(({ table }) => table)).toEqual(
    Array.from({ length: 16 }, (_, index) => `А.${index + 1}`),
  );
  expect(CRITICAL_STRESSES).toHaveLength(17);
});

describe.each(REDUCTION_TABLES)('Table $table', ({ profile, compressed, loads, stresses, rows }) => {
  test('is full, never rises with the stress, and starts from Table 1', () => {
    for (const row of rows) {
      const gross = readDeckName(profile).profile.sheets.find(({ thickness }) => thickness === row.thickness)?.gross;
      for (const [index, key] of KEYS.entries()) {
        if (!row[key]) continue;
        expect(row[key]).toHaveLength(stresses.length);
        expect(row[key]).toEqual(row[key].toSorted((first, second) => second - first));
        if (gross) expect(Math.abs((SCALES[index] * row[key][0]) / gross[key] - 0.98)).toBeLessThan(0.0201);
      }
    }
  });

  test('never lets a thinner sheet outperform a thicker one', () => {
    const used = rows.flatMap(
      ({ thickness }) => findFlangeBuckling(profile, thickness, compressed, loads).reduced ?? [],
    );
    expect(used.length).toBeGreaterThan(0);
    for (const [index, thinner] of used.slice(1).entries())
      for (const kind of ['narrow', 'wide'])
        expect(thinner[kind].filter((value, column) => value >= used[index][kind][column])).toEqual([]);
  });
});

test('the misprinted wide flange of НС44-0,7 is not offered, and its narrow one is', () => {
  expect(findFlangeBuckling('НС44-1000', 0.7, 'wide', 'design')).toEqual({ errata: ['0047-c'] });
  expect(findFlangeBuckling('НС44-1000', 0.7, 'narrow', 'design').criticalStress).toBeCloseTo(428.26, 2);
});

test.each([
  ['B25', 20],
  ['В30', 25],
  ['B35', 28],
  ['B45', 35],
  ['C45/55', 45],
])('%s has fck = %d', (name, strength) => expect(cylinderStrength(name)).toBe(strength));

test('a class that is not listed takes the next weaker one', () => {
  expect([10, 22.5, 25, 70].map((strength) => concreteClassAtMost(strength)?.name)).toEqual([
    undefined,
    'B20',
    'B25',
    'B60',
  ]);
});
