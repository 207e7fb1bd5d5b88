import {
  EXAMPLE_1,
  EXAMPLE_2,
  EXAMPLES_3_AND_5,
  EXAMPLES_4_AND_6,
  underFrequentLoad,
} from '../../tools/validation/appendix-b';
import { publishedBeamFigures, studTableFigures } from '../../tools/validation/beams';
import { deckTableDifferences } from '../../tools/validation/deck-tables';
import { eurocodeSlabFigures } from '../../tools/validation/eurocode-slabs';
import { audited } from '../../tools/validation/figure';
import { limitLoads } from '../../tools/validation/roof-decks';
import { russianSlabFigures } from '../../tools/validation/russian-slabs';
import {
  FLIGHT,
  LANDING,
  PLATFORM,
  stairFigures,
  STEEL_FLIGHT,
  withBars,
  withBeams,
} from '../../tools/validation/stairs';

const figures = [
  ...(await eurocodeSlabFigures()),
  ...(await russianSlabFigures()),
  ...studTableFigures(),
  ...(await stairFigures()),
  ...(await publishedBeamFigures()),
];

test.each(figures)('$source: $quantity', ({ printed, right = printed, ours, tolerance = 0.01, reason }) => {
  expect(Math.abs(ours / right - 1)).toBeLessThanOrEqual(tolerance);
  expect(reason !== undefined).toBe(Math.abs(ours / printed - 1) > 0.01);
});

const RUSSIAN = ['sto-0047', 'niizhb-1987'];

test.each([
  [
    'Example 1 on a simple span',
    ['sto-035'],
    { ...EXAMPLE_1, spans: [2860] },
    { 'sto-035/10.6/deck-deflection': 'fail' },
  ],
  [
    'Example 1',
    ['sto-035'],
    EXAMPLE_1,
    {
      'sto-035/10.6/deck-deflection': 'pass',
      'sto-035/10.7.6/vertical-shear': 'pass',
      'sto-035/10.6/plastic-moment': 'fail',
    },
  ],
  [
    'Example 2',
    ['sto-035'],
    EXAMPLE_2,
    { 'sto-035/10.6/deck-deflection': 'pass', 'sto-035/10.7.6/vertical-shear': 'manual' },
  ],
  [
    'Examples 3 and 5',
    RUSSIAN,
    EXAMPLES_3_AND_5,
    {
      'niizhb-1987/deck/stress': 'fail',
      'niizhb-1987/deck/deflection': 'fail',
      'sto-0047/7.1.2.2/deck-span-stress': 'pass',
      'sto-0047/7.1.2.2/deck-support-stress': 'fail',
      'sto-0047/7.1.2.3/deck-deflection': 'fail',
    },
  ],
  [
    'Examples 4 and 6',
    RUSSIAN,
    EXAMPLES_4_AND_6,
    {
      'niizhb-1987/deck/stress': 'pass',
      'niizhb-1987/deck/deflection': 'pass',
      'niizhb-1987/slab/anchorage': 'pass',
      'sto-0047/7.1.2.2/deck-support-stress': 'pass',
      'sto-0047/7.2.2.1/anchorage': 'pass',
    },
  ],
  [
    'Examples 3 and 5 in service',
    RUSSIAN,
    underFrequentLoad(EXAMPLES_3_AND_5),
    { 'niizhb-1987/slab/deflection': 'pass', 'sto-0047/7.2.3.1/deflection': 'pass' },
  ],
  [
    'Examples 4 and 6 in service',
    RUSSIAN,
    underFrequentLoad(EXAMPLES_4_AND_6),
    { 'niizhb-1987/slab/deflection': 'pass', 'sto-0047/7.2.3.1/deflection': 'pass' },
  ],
])('the conclusions of %s', async (_name, standards, slab, expected) => {
  const finding = await audited(standards, slab);
  expect(Object.fromEntries(Object.keys(expected).map((rule) => [rule, finding(rule).status]))).toEqual(expected);
});

test.each(deckTableDifferences())('the section model is near the tables for $name, and not above them', (sheet) => {
  const { name, inertia, modulus, appendix, gost } = sheet;
  // Table 1 is itself a fifth below the outline of НС44, and the outlines of НС lack their stiffeners.
  const gross = name.startsWith('НС44') ? [] : [inertia, modulus];
  const near = [...gross, ...Object.values(appendix)].filter((share) => share !== undefined);
  expect(near.filter((share) => share > 0.02 || share < -0.13)).toEqual([]);
  expect(Object.values(gost).filter((share) => share > 0)).toEqual([]);
});

test.each(await limitLoads())(
  'the limit load of $name is near the one that Table 1 implies',
  ({ name, implied, ours, governs, isWebUnchecked }) => {
    const tolerance = governs === 'plain web' ? 0.08 : name.startsWith('НС44') || isWebUnchecked ? 0.21 : 0.135;
    expect(Math.abs(ours / implied - 1)).toBeLessThan(tolerance);
    expect(governs === 'plain web').toBe(/^Н(57-750-0.[78]|60|С44-1000-0.8)/.test(name));
  },
);

test.each([
  [
    'two bars of 10 mm',
    [LANDING, withBars(10)],
    { '2.1/bending': 'pass', '2.1/shear': 'pass', '2.1/crack-width': 'pass', '2.1/deflection': 'fail' },
  ],
  ['two bars of 12 mm', [LANDING, withBars(12)], { '2.1/bending': 'pass', '2.1/deflection': 'pass' }],
  ['the landing', [FLIGHT, LANDING], { '2.2.1/slab': 'pass', '2.2.2/wall-rib': 'pass', '2.2.3/front-rib': 'pass' }],
  ['the stringer', [PLATFORM, STEEL_FLIGHT], { '3.1/stringer-strength': 'pass', '3.1/stringer-deflection': 'pass' }],
  ['8У', [STEEL_FLIGHT, withBeams('8У')], { '3.2.2/beam-strength': 'pass', '3.2.2/beam-deflection': 'fail' }],
  ['10У', [STEEL_FLIGHT, PLATFORM], { '3.2.2/beam-deflection': 'pass', '3.2.1/plate': 'pass', '3.2.3/post': 'pass' }],
])('the conclusions of the stair manual on %s', async (_name, elements, expected) => {
  const finding = await audited(['stairs'], ...elements);
  expect(Object.fromEntries(Object.keys(expected).map((rule) => [rule, finding(`stairs/${rule}`).status]))).toEqual(
    expected,
  );
});
