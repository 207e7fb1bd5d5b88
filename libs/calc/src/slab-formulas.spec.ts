import { en1992, en1993, given, sto0047, sto035 } from './index';

const c25 = en1992.concrete(25);
const term = (value) => given('x', value);
const near = (value, expected, tolerance = 0.002) => expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);

test.each([
  [0.699, undefined],
  [0.7, 0.6],
  [0.799, 0.6],
  [0.8, 0.7],
  [0.899, 0.7],
  [0.9, 1],
])('γ1 at ρ = %d is %s', (ratio, factor) => expect(sto0047.fatigueFactor(ratio)).toBe(factor));

test.each([
  ['zigzag', [0.6, 0.8, 0.8]],
  ['reef', [0.3, 0.5, 0.5]],
  ['none', [undefined, undefined, 0.4]],
])('γc of %s with 0, 1 and 2 anchors', (embossment, factors) => {
  expect([0, 1, 2].map((anchors) => sto0047.bondFactor(embossment, anchors))).toEqual(factors);
});

const sheet = { height: 64, pitch: 200, bottomWidth: 100, topWidth: 100, thickness: 1, bendRadius: 4 };
const endRow = { overall: 3, radius: 0.08, bearing: 0.7, slenderness: 0.055, largestRadiusRatio: 7 };
const studs = { diameter: 19, height: 100, ultimateStrength: 450, perRib: 1, edgeDistance: 40 };
const bar = { diameter: 10, stress: term(435), cover: term(20), bent: false, goodBond: true };

test.each([
  ['(5): 0.8 × 10 × 3 × 240 × 0.84 × 5.9 × 0.56', sto0047.webCrippling(sheet, 240, 49, endRow), 15.986],
  ['(6.18) at an end: 10 × 0.075 × 7099 × 0.8 × 0.9472 × 3.4', en1993.webCrippling(sheet, term(240)), 13.718],
  ['(6.18) on 50 mm: 10 × 0.15 × 7099 × 0.8 × 1.5 × 3.4', en1993.webCrippling(sheet, term(240), term(50)), 43.448],
  ['la at βV = 0.2', en1993.effectiveBearing(110, [6, 4]), 110],
  ['la at βV = 0.25', en1993.effectiveBearing(110, [5, 3]), 60],
  ['la at βV = 0.3', en1993.effectiveBearing(110, [13, 7]), 10],
  ['a stocky web: 10 × 64 × 0.58 × 240', en1993.webShearResistance(sheet, 1, term(240)), 89.088],
  [
    'a slender web, λw = 1.497: 10 × 32 × 0.67 × 240 / 2.2416',
    en1993.webShearResistance(sheet, 0.5, term(240)),
    22.955,
  ],
  ['fctm of C25/30, Table 3.1', c25.tensileStrength, 2.565],
  ['Ecm of C25/30', c25.modulus, 31_476],
  ['fctm of C60/75: 2.12 × ln 7.8', en1992.concrete(60).tensileStrength, 4.355],
  ['Ecm at 1750 kg/m³: × 0.6327', en1992.concrete(25, 1750).modulus, 19_916],
  ['vmin: 0.035 × 2.828 × 5', en1992.shearStrength(c25, term(100), undefined, ''), 0.495],
  ['vRd,c with ρ capped at 2 %: 0.12 × 2 × ∛50', en1992.shearStrength(c25, term(100), term(0.03), ''), 0.8842],
  ['lbd: 0.85 × 10 × 435 / (4 × 2.693)', en1992.anchorageLength(bar, c25, '').design, 343.2],
  [
    'lbd of a bent bar at cd = 4φ: 0.7 × 0.85 × 403.8',
    en1992.anchorageLength({ ...bar, bent: true, cover: term(40) }, c25, '').design,
    240.3,
  ],
  ['creep at 50 % and h0 = 200: 1.855 × 2.9245 × 0.4884', en1992.creepCoefficient(c25, term(200), 50), 2.65],
  ['shrinkage at 50 % and h0 = 200: 0.85 × 0.5225 ‰ + 0.0375 ‰', en1992.shrinkageStrain(c25, term(200), 50), 0.4816e-3],
  [
    '(7.16a), C30/37 at 0.5 %: the 20 of Table 7.4N',
    en1992.basicSpanRatio(en1992.concrete(30), 1, term(0.005), ''),
    20.52,
  ],
  ['(7.16b) at 1.5 %: its 14', en1992.basicSpanRatio(en1992.concrete(30), 1, term(0.015), ''), 14],
  ['a stud in C25/30: 0.29 × 361 × 887.1 / 1.25', sto035.studResistance(19, 100, term(450), c25), 74.29],
  ['an end stud: (1 + 40/20.9) × 20.9 × 240', sto035.endStudResistance(studs, sheet, 1, term(240), c25), 14.616],
])('%s', (_name, { value }, expected) => near(value, expected));

test.each([
  [{ bendRadius: 7 }, 19, []],
  [{ bendRadius: 7.01 }, 18.9, ['r/t ≤ 7', 'b ≥ 19']],
  [{ height: 200 }, 50, []],
  [{ height: 201 }, 50, ['h/t ≤ 200']],
  [{ bottomWidth: 20, topWidth: 148 }, 50, []],
  [{ bottomWidth: 20, topWidth: 150 }, 50, ['α ≥ 45°']],
])('the range of (5) for %j on %d mm', (change, bearing, broken) => {
  expect(sto0047.outsideCripplingRange({ ...sheet, ...change }, bearing, endRow)).toEqual(broken);
});
