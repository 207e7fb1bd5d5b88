import { designationKey } from '../text/designation';
import { digitsToTellApart, formatNumber } from '../text/numbers';
import { text } from '../text/localised';
import { choiceParser, parseCount, parseFlag, parseName, parseQuantity } from './values';

const ANY = [-1e9, 1e9];

test.each([
  ['3 м', 'mm', 3000],
  ['2,93m', 'mm', 2930],
  ['0,07 см', 'mm', 0.7],
  ['0,7', 'mm', 0.7],
  ['3\u00a0000 ММ', 'mm', 3000],
  ['250 кгс/м²', 'kPa', 2.4516625],
  ['7 kN/m^2', 'kPa', 7],
  ['2400 кгс/см2', 'MPa', 235.3596],
  ['240 H/мм²', 'MPa', 240],
  ['69,84 см⁴/м', 'mm⁴/m', 698_400],
  ['15,36 кН·м/м', 'kN·m/m', 15.36],
  ['100 %', 'deg', 45],
  ['−20 °С', '°C', -20],
  ['+30°', '°C', 30],
])('%s is read in %s as %d', (input, unit, value) => {
  expect(parseQuantity(input, unit, ANY)).toEqual({ value });
});

test.each(['', 'много', '3 кН', '1,234.5', '3 00', '1.2.3', '40-50', '0x10', '1e999', NaN, Infinity, true, [3], {}])(
  '%p is no length',
  (input) => {
    expect(parseQuantity(input, 'mm', ANY)).toHaveProperty('code');
  },
);

test('the ends of a plausible range are inside it', () => {
  expect([199.9, 200, 300, 300.1].map((value) => parseQuantity(value, 'mm', [200, 300]).code)).toEqual([
    'implausible-value',
    undefined,
    undefined,
    'implausible-value',
  ]);
});

test('a strength typed in kgf/cm² is recognised', () => {
  expect(parseQuantity(2400, 'MPa', [100, 1000]).message.ru).toContain('возможно, нужно "2400 кгс/см²"');
});

test('counts are whole, flags are explicit and names are one line', () => {
  expect([parseCount('2', ANY), parseFlag('Да'), parseFlag('no'), parseName(12)]).toEqual([
    { value: 2 },
    { value: true },
    { value: false },
    { value: '12' },
  ]);
  for (const refused of [parseCount(1.5, ANY), parseFlag(1), parseFlag('maybe'), parseName(' '), parseName('П\n1')])
    expect(refused.code).toBe('invalid-value');
});

test('a choice may be spelt as its key or its label', () => {
  const parse = choiceParser({ light: text('лёгкий', 'lightweight'), XC1: text('XC1', 'XC1') });
  expect(['LIGHT', 'легкий', 'хс1'].map((input) => parse(input).value)).toEqual(['light', 'light', 'XC1']);
  expect(parse('ligth').message.en).toContain('did you mean "light"?');
});

test('designations match across look-alikes, and Б is not B', () => {
  expect(designationKey('h75–750-0.8')).toBe(designationKey('Н75-750-0,8'));
  expect(designationKey('30Б1')).not.toBe(designationKey('30B1'));
});

test('a breach never prints as 40 < 40', () => {
  expect(formatNumber(39.99996, 'ru', digitsToTellApart(39.99996, 40))).toBe('39,99996');
});
