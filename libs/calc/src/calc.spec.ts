import { barAreaPerMetre, sto0047, sto035, studRowWidth, trapezoidArea } from './index';
import { given, minus, over, plus, squared, step, times } from './term';

test('a step prints the computation that was made, with the brackets it needs', () => {
  const [a, b] = [given('a', 6), given('b', -2)];
  const inner = step('c', minus(a, plus(a, b)), 'mm');
  expect(step('d', over(squared(plus(inner, a)), times(inner, 2)), 'mm', '(1)').steps).toEqual([
    {
      symbol: 'c',
      formula: 'a − (a + b)',
      substitution: '6 − (6 + (-2))',
      result: 2,
      unit: 'mm',
      reference: undefined,
    },
    {
      symbol: 'd',
      formula: '(c + a)² / (c · 2)',
      substitution: '(2 + 6)² / (2 · 2)',
      result: 16,
      unit: 'mm',
      reference: '(1)',
    },
  ]);
});

test.each([
  ['Ø8 at 200: 50.265 × 5', barAreaPerMetre('As', 8, 200), 251.33],
  ['3-4-5 webs: (50 + 90 + 2 × 50) × 0.8 × 5', trapezoidArea({ bottomWidth: 50, topWidth: 110 }, 200, 40, 0.8), 960],
  ['b0 of an open trough: (106 + 183) / 2', sto035.ribWidth({ bottomWidth: 106, topWidth: 183 }), 144.5],
  ['b0 of a re-entrant trough: its top', sto035.ribWidth({ bottomWidth: 136, topWidth: 110 }), 110],
  ['br/bs: 147 / 330', sto035.ribRatio(330, 183), 0.4455],
  ['b0/hap of a re-entrant trough: 110 / 50', sto0047.troughRatio({ bottomWidth: 136, topWidth: 110 }, 50), 2.2],
  ['the deck cut away: 1500 × 0.4 × 240 N', sto0047.cutDeckStrength(1500, 400, 240), 144],
  ['two Ø16 bars: 402.12 × 435 N', sto0047.addedBarStrength(2, 16, 435), 174.92],
  ['three Ø19 studs at 80', studRowWidth(3, 80, 19), 179],
])('%s', (_name, term, expected) => {
  expect(term.value).toBeCloseTo(expected, 2);
});
