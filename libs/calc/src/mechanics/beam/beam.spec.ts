import fc from 'fast-check';
import { given } from '../../term';
import { bayAt, beamOf } from './beam';
import { Envelope, hoggingAt, probe, reactionAt } from './envelope';
import { largestDeflection, largestHogging, largestSagging, largestShear } from './extremes';
import { solve } from './solve';

const L = 3000;
const uniform = (movable) => [{ intensity: given('q', 1), movable }];
const point = (at) => [{ intensity: given('F', 1e-3), extent: { at } }];
const envelope = (layout, actions) => new Envelope(beamOf(layout), actions);
const sagging = (of) => largestSagging(of).value;
const hogging = (of) => largestHogging(of).value;
const shear = (of) => largestShear(of).value;
const deflection = (of) => largestDeflection(of).value;
const reaction = (index) => (of) => of.worst(reactionAt(of.beam.supports[index])).value;
const equal = (count) => ({ spans: Array(count).fill(L) });

test.each([
  ['simple span: M', equal(1), uniform(), sagging, L ** 2 / 8],
  ['simple span: f', equal(1), uniform(), deflection, (5 * L ** 4) / 384],
  ['simple span, a force at a third: M', equal(1), point(L / 3), sagging, (2 * L) / 9],
  ['simple span, a force at a third: V', equal(1), point(L / 3), shear, 2 / 3],
  [
    'simple span, a force at a third: f',
    equal(1),
    point(L / 3),
    deflection,
    ((8 / 9) ** 1.5 * L ** 3) / (27 * Math.sqrt(3)),
  ],
  [
    'two forces at a quarter: f, Table 5',
    equal(1),
    [...point(L / 4), ...point((3 * L) / 4)],
    deflection,
    ((3 - 4 / 16) / 24) * (L / 4) * L ** 2,
  ],
  [
    'a line on half the span: M',
    equal(1),
    [{ intensity: given('w', 1), extent: { from: 0, to: L / 2 } }],
    sagging,
    (9 * L ** 2) / 128,
  ],
  ['two spans: M over the support', equal(2), uniform(), hogging, L ** 2 / 8],
  ['two spans: M in a span', equal(2), uniform(), sagging, (9 * L ** 2) / 128],
  ['two spans: middle reaction', equal(2), uniform(), reaction(1), 1.25 * L],
  ['two spans, worst pattern: M in a span', equal(2), uniform(true), sagging, (49 * L ** 2) / 512],
  ['two spans, a force at midspan: M over the support', equal(2), point(L / 2), hogging, (3 * L) / 32],
  ['three spans: M over a support', equal(3), uniform(), hogging, L ** 2 / 10],
  ['three spans, worst pattern: M over a support', equal(3), uniform(true), hogging, (7 * L ** 2) / 60],
  ['three spans, worst pattern: M in a span', equal(3), uniform(true), sagging, 0.10125 * L ** 2],
  ['three spans, worst pattern: inner reaction', equal(3), uniform(true), reaction(1), 1.2 * L],
  ['four spans: M over a support', equal(4), uniform(), hogging, (3 * L ** 2) / 28],
  ['unequal spans', { spans: [2000, 4000] }, uniform(), hogging, (2000 ** 3 + 4000 ** 3) / (8 * 6000)],
  ['a prop makes two spans', { spans: [2 * L], props: 1 }, uniform(), reaction(1), 1.25 * L],
  ['hinges make simple spans', { ...equal(3), hinged: true }, uniform(true), sagging, L ** 2 / 8],
  ['a cantilever: M', { ...equal(1), endCantilever: 1000 }, uniform(), hogging, 1000 ** 2 / 2],
  ['a force on the last tip: f', { ...equal(1), endCantilever: 1000 }, point(4000), deflection, (1000 ** 2 * 4000) / 3],
  [
    'a force on the first tip: f',
    { ...equal(1), startCantilever: 1000 },
    point(-1000),
    deflection,
    (1000 ** 2 * 4000) / 3,
  ],
  ['a force on the first tip: reaction', { ...equal(1), startCantilever: 1000 }, point(-1000), reaction(0), 4 / 3],
  [
    'a propped cantilever is a span',
    { ...equal(1), endCantilever: L, proppedCantilevers: true },
    uniform(),
    hogging,
    L ** 2 / 8,
  ],
  [
    '30 % redistribution: M over the support',
    { ...equal(2), redistribution: 0.3 },
    uniform(),
    hogging,
    0.0875 * L ** 2,
  ],
  ['30 % redistribution: M in a span', { ...equal(2), redistribution: 0.3 }, uniform(), sagging, (0.4125 * L) ** 2 / 2],
])('%s', (_name, layout, actions, measure, expected) => {
  expect(measure(envelope(layout, actions)) / expected).toBeCloseTo(1, 7);
});

test('cracks beside the support give the 2.5 mm of Example 1, against 3.1 mm on a simple span', () => {
  const actions = [{ intensity: given('g', 0.48) }, { intensity: given('p', 4.9), movable: true }];
  const found = deflection(envelope({ spans: [2930, 2930], supportSoftness: 8.04 / 1.3 }, actions)) / (210e3 * 8.04e6);
  expect(found).toBeGreaterThanOrEqual(2.5);
  expect(found).toBeLessThan(2.65);
});

const length = fc.integer({ min: 500, max: 6000 });
const overhang = fc.constantFrom(0, 400, 1500);
const layouts = fc.record({
  spans: fc.array(length, { minLength: 1, maxLength: 4 }),
  startCantilever: overhang,
  endCantilever: overhang,
});
const share = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
const along = ({ bays }, part) => bays[0].start + part * (bays.at(-1).start + bays.at(-1).length - bays[0].start);

test('any beam is in equilibrium, has no kink over a support, and obeys reciprocity', () => {
  const property = fc.property(layouts, share, share, (layout, first, second) => {
    const beam = beamOf(layout);
    const [a, b] = [along(beam, first), along(beam, second)].sort((left, right) => left - right);
    const response = solve(beam, [
      { at: a, force: 1000 },
      { from: a, to: b, intensity: 1 },
    ]);
    const reactions = beam.supports.map((support) => [reactionAt(support).read(response), support.position]);
    expect(reactions.reduce((sum, [force]) => sum + force, 0)).toBeCloseTo(1000 + b - a, 5);
    expect(reactions.reduce((sum, [force, at]) => sum + force * at, 0)).toBeCloseTo(1000 * a + (b * b - a * a) / 2, 2);
    for (const { before, after } of beam.supports.filter((support) => support.before && support.after)) {
      const slopes = [-response('deflection', before, before.length - 0.01), response('deflection', after, 0.01)];
      expect(Math.abs(slopes[0] - slopes[1]) / 0.01).toBeLessThan(1e6);
    }
    const effectOf = (at, where) =>
      solve(beam, [{ at, force: 1e-9 }])('deflection', bayAt(beam, where), where - bayAt(beam, where).start);
    expect(effectOf(a, b)).toBeCloseTo(effectOf(b, a), 8);
  });
  fc.assert(property, { seed: 47, numRuns: 200 });
});

test('the envelope equals the worst of all patterns, and its steps give its value', () => {
  const property = fc.property(layouts, share, (layout, part) => {
    const beam = beamOf(layout);
    const at = along(beam, part);
    const found = new Envelope(beam, [
      { intensity: given('g', 2) },
      { intensity: given('p', 5), movable: true },
      { intensity: given('F', 4), extent: { at } },
    ]);
    const patterns = Array.from({ length: 2 ** beam.bays.length }, (_, bits) =>
      solve(beam, [
        { at, force: 4000 },
        ...beam.bays.map(({ start, length: own, index }) => ({
          from: start,
          to: start + own,
          intensity: (bits >> index) & 1 ? 7 : 2,
        })),
      ]),
    );
    const worstOf = ({ read }) => Math.max(...patterns.map(read));
    for (const each of [...beam.supports.map(reactionAt), ...beam.supports.map(hoggingAt)])
      expect(found.worst(each).value).toBeCloseTo(worstOf(each), 3);
    for (const bay of beam.spans) {
      const peak = found.peak('moment', bay);
      const sampled = Math.max(
        ...Array.from({ length: 51 }, (_, index) => worstOf(probe('moment', bay, (bay.length * index) / 50))),
      );
      expect(peak.value).toBeGreaterThanOrEqual(sampled - 1e-3);
      expect(peak.value).toBeCloseTo(worstOf(peak.probe), 3);
      expect(peak.force('M').value).toBeCloseTo(peak.value / 1e6, 9);
      const sag = found.peak('deflection', bay);
      expect(sag.deflection('f', given('EI', 1e12)).value).toBeCloseTo(sag.value / 1e12, 6);
    }
  });
  fc.assert(property, { seed: 47, numRuns: 40 });
});
