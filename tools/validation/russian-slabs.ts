import { given, niizhb } from '@normcheck/calc';
import { EXAMPLES_3_AND_5, EXAMPLES_4_AND_6, underFrequentLoad } from './appendix-b';
import { audited, demandOf, limitOf, stepOf, type Figure } from './figure';

const STANDARDS = ['sto-0047', 'niizhb-1987'];
const MODEL = 'The example’s effective moduli come from a drawing, and ours from the section model.';
const TENFOLD = 'The print is in units of 100 N (erratum 035-g).';
const ONE_RIB = 'The example sets the moment of a metre against one rib (erratum 035-g).';
const FALSE_COMPRESSION = 'The example counts bars below the compression zone as compressed (erratum 035-g)';

const reducedWidth = (stress: number): number =>
  niizhb.PLATE_RULES.design.effectiveWidth(given('bi', 126), given('t', 1), given('σ', stress), '').value;

async function onShallowDeck(): Promise<Figure[]> {
  const finding = await audited(STANDARDS, EXAMPLES_3_AND_5);
  const deflection = (await audited(STANDARDS, underFrequentLoad(EXAMPLES_3_AND_5)))('sto-0047/7.2.3.1/deflection');
  const [support, anchorage] = [finding('sto-0047/7.1.2.2/deck-support-stress'), finding('sto-0047/7.2.2.1/anchorage')];
  const [source, rib] = ['Examples 3, 5', 0.15];
  const wetDeflection =
    'The print uses the design load (erratum 035-g). Our effective inertia is 2 % higher, the E of (4) is 2 % lower, and the deck’s own weight acts on both spans.';
  return [
    { source, quantity: 'reduced flange width at 140.3 MPa', unit: 'mm', printed: 64.7, ours: reducedWidth(140.3) },
    { source, quantity: 'the same at 221.1 MPa', unit: 'mm', printed: 53.1, ours: reducedWidth(221.1) },
    { source, quantity: 'the same at 250.9 MPa', unit: 'mm', printed: 50.1, ours: reducedWidth(250.9) },
    { source, quantity: 'wet moment over the support', unit: 'kN·m/m', printed: 5.94, ours: stepOf(support, 'M') },
    {
      source,
      quantity: 'wet stress over the support, compressed flange; fails',
      unit: 'MPa',
      printed: 261.7,
      ours: stepOf(support, 'σc'),
      tolerance: 0.05,
      reason: `${MODEL} The finding reports the other flange, at ${demandOf(support).toFixed(0)} MPa (erratum 035-j).`,
    },
    {
      source: 'Example 3',
      quantity: 'wet shear stress',
      unit: 'MPa',
      printed: 11.35,
      right: 14.85,
      ours: demandOf(finding('niizhb-1987/deck/shear')),
      reason: 'The example takes the shear of a simple 2.86 m span; on two spans it is 0.625 × 5.28 × 3 = 9.9 kN/m.',
    },
    {
      source: 'Example 3',
      quantity: 'wet deflection; fails',
      unit: 'mm',
      printed: 29.2,
      right: 22.2,
      ours: demandOf(finding('niizhb-1987/deck/deflection')),
      tolerance: 0.03,
      reason: 'The print uses the design load (erratum 035-g). Our effective inertia is 2 % higher.',
    },
    {
      source: 'Example 5',
      quantity: 'wet deflection; fails',
      unit: 'mm',
      printed: 27.2,
      right: 20.2,
      ours: demandOf(finding('sto-0047/7.1.2.3/deck-deflection')),
      tolerance: 0.02,
      reason: wetDeflection,
    },
    {
      source,
      quantity: 'ξR',
      unit: '',
      printed: 0.65,
      ours: stepOf(finding('sto-0047/7.2.1.2/compression-zone'), 'ξR'),
    },
    {
      source: 'Example 3',
      quantity: 'bending, one rib',
      unit: 'kN·m',
      printed: 3.561,
      right: 5.075,
      ours: rib * limitOf(finding('niizhb-1987/slab/bending')),
      reason: `${FALSE_COMPRESSION}.`,
    },
    {
      source: 'Example 5',
      quantity: 'bending, one rib',
      unit: 'kN·m',
      printed: 5.499,
      right: 5.83,
      ours: rib * limitOf(finding('sto-0047/7.2.1.2/bending')),
      reason: `${FALSE_COMPRESSION}, and divides Mn by 0.8 (0047-f).`,
    },
    {
      source,
      quantity: 'strut (13), one rib',
      unit: 'kN',
      printed: 45.2,
      ours: stepOf(finding('sto-0047/7.2.1.4/strut'), 'Qstr'),
    },
    {
      source,
      quantity: 'Qb (14), one rib',
      unit: 'kN',
      printed: 16.3,
      ours: stepOf(finding('sto-0047/7.2.1.4/shear'), 'Qb'),
    },
    {
      source,
      quantity: 'shear (12), one rib',
      unit: 'kN',
      printed: 20.4,
      right: 19.58,
      ours: rib * limitOf(finding('niizhb-1987/slab/shear')),
      reason: 'The examples drop γc (erratum 035-j).',
    },
    { source, quantity: 'k of (17)', unit: '', printed: 0.42, ours: stepOf(anchorage, 'kan') },
    {
      source,
      quantity: 'Tan1',
      unit: 'kN',
      printed: 232.8,
      right: 23.3,
      ours: stepOf(anchorage, 'Tan1'),
      reason: TENFOLD,
    },
    {
      source,
      quantity: 'Tan2',
      unit: 'kN',
      printed: 340.8,
      right: 34.1,
      ours: stepOf(anchorage, 'Tan2'),
      reason: TENFOLD,
    },
    {
      source,
      quantity: 'Tan3',
      unit: 'kN',
      printed: 446.4,
      right: 44.6,
      ours: stepOf(anchorage, 'Tan3'),
      reason: TENFOLD,
    },
    { source, quantity: 'reduced section: x', unit: 'cm', printed: 4.2, ours: stepOf(deflection, 'xcr') / 10 },
    {
      source,
      quantity: 'reduced section, one rib: I',
      unit: 'cm⁴',
      printed: 1393,
      ours: (rib * stepOf(deflection, 'Icr')) / 1e4,
    },
    {
      source,
      quantity: 'service deflection frc',
      unit: 'mm',
      printed: 32,
      right: 4.8,
      ours: stepOf(deflection, 'frc'),
      reason: ONE_RIB,
    },
    {
      source,
      quantity: 'service deflection fadd; the sum passes',
      unit: 'mm',
      printed: 7.8,
      right: 1.6,
      ours: stepOf(deflection, 'fadd'),
      reason: `${ONE_RIB} It also drops γc from (32).`,
    },
  ];
}

async function onDeepDeck(): Promise<Figure[]> {
  const finding = await audited(STANDARDS, EXAMPLES_4_AND_6);
  const deflection = (await audited(STANDARDS, underFrequentLoad(EXAMPLES_4_AND_6)))('sto-0047/7.2.3.1/deflection');
  const [support, anchorage] = [finding('sto-0047/7.1.2.2/deck-support-stress'), finding('niizhb-1987/slab/anchorage')];
  const [source, rib] = ['Examples 4, 6', 0.33];
  const topFlange =
    'The example checks the 96 mm bottom flat; the 137 mm top flat is the one compressed in the span, and we give it no stiffener.';
  return [
    { source, quantity: 'wet moment over the support', unit: 'kN·m/m', printed: 5.456, ours: stepOf(support, 'M') },
    {
      source,
      quantity: 'wet stress over the support; passes',
      unit: 'MPa',
      printed: 180.7,
      ours: demandOf(support),
    },
    {
      source: 'Example 4',
      quantity: 'wet deflection; passes',
      unit: 'mm',
      printed: 8,
      ours: demandOf(finding('niizhb-1987/deck/deflection')),
      tolerance: 0.12,
      reason: `${topFlange} It also takes kn of three spans.`,
    },
    {
      source: 'Example 6',
      quantity: 'wet deflection; passes',
      unit: 'mm',
      printed: 6,
      ours: demandOf(finding('sto-0047/7.1.2.3/deck-deflection')),
      tolerance: 0.17,
      reason: `${topFlange} It also takes k of three spans, and an E 2 % above that of (4).`,
    },
    {
      source,
      quantity: 'ξR',
      unit: '',
      printed: 0.65,
      ours: stepOf(finding('sto-0047/7.2.1.2/compression-zone'), 'ξR'),
    },
    {
      source: 'Example 4',
      quantity: 'bending, one rib',
      unit: 'kN·m',
      printed: 6.755,
      right: 7.647,
      ours: rib * limitOf(finding('niizhb-1987/slab/bending')),
      reason: `${FALSE_COMPRESSION}.`,
    },
    {
      source: 'Example 6',
      quantity: 'bending, one rib',
      unit: 'kN·m',
      printed: 10.67,
      right: 9.28,
      ours: rib * limitOf(finding('sto-0047/7.2.1.2/bending')),
      reason: 'The print is above the plastic limit (erratum 0047-f).',
    },
    {
      source,
      quantity: 'strut (13), one rib',
      unit: 'kN',
      printed: 47.1,
      ours: stepOf(finding('sto-0047/7.2.1.4/strut'), 'Qstr'),
    },
    {
      source,
      quantity: 'Qb (14), one rib',
      unit: 'kN',
      printed: 13.3,
      right: 13.0,
      ours: stepOf(finding('sto-0047/7.2.1.4/shear'), 'Qb'),
      reason: 'A slip of arithmetic: 1.5 × 0.893 × 144.5 × 100.5² / 150 = 13.0 kN.',
    },
    {
      source,
      quantity: 'Tan3',
      unit: 'kN',
      printed: 475.2,
      right: 47.5,
      ours: stepOf(anchorage, 'Tan3'),
      reason: TENFOLD,
    },
    {
      source: 'Example 4',
      quantity: 'anchorage at midspan, one rib; passes',
      unit: 'kN·m',
      printed: 20.04,
      right: 9.28,
      ours: rib * limitOf(anchorage),
      reason: `Capped at the plastic limit (erratum 0047-f). ${ONE_RIB}`,
    },
    { source, quantity: 'reduced section: x', unit: 'cm', printed: 3.5, ours: stepOf(deflection, 'xcr') / 10 },
    {
      source,
      quantity: 'reduced section, one rib: I',
      unit: 'cm⁴',
      printed: 2251,
      ours: (rib * stepOf(deflection, 'Icr')) / 1e4,
    },
    {
      source,
      quantity: 'service deflection frc',
      unit: 'mm',
      printed: 19.8,
      right: 6.5,
      ours: stepOf(deflection, 'frc'),
      reason: ONE_RIB,
    },
    {
      source,
      quantity: 'service deflection fadd; the sum passes',
      unit: 'mm',
      printed: 9.9,
      right: 4.4,
      ours: stepOf(deflection, 'fadd'),
      reason: `${ONE_RIB} It also drops γc from (32).`,
    },
  ];
}

export async function russianSlabFigures(): Promise<Figure[]> {
  return [...(await onShallowDeck()), ...(await onDeepDeck())];
}
