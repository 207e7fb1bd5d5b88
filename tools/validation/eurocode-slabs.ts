import { beamOf, crackedSagging, Envelope, given, largestSagging } from '@normcheck/calc';
import { EXAMPLE_1, EXAMPLE_2 } from './appendix-b';
import { audited, demandOf, limitOf, stepOf, type Figure } from './figure';

const STANDARDS = ['sto-035'];
const ALL_WEBS =
  'The example counts one web of each rib, along its slope; there are two, and only the vertical part bears the shear.';

function crackedAt14(
  depth: number,
  deckHeight: number,
  deckArea: number,
  deckCentroid: number,
  deckInertia: number,
): { axis: number; inertia: number } {
  const ribs = (): never => {
    throw new Error('The neutral axis of the examples is above the ribs');
  };
  const slab = { depth, deckHeight, deckArea, deckCentroid, deckInertia, ribs, modularRatio: given('n', 14) };
  const { neutralAxis, inertia } = crackedSagging(slab);
  return { axis: neutralAxis.value, inertia: inertia.value / 14 / 1e6 };
}

async function figuresOf(
  example: object,
): Promise<Record<'continuous' | 'simple' | 'partial', Awaited<ReturnType<typeof audited>>>> {
  return {
    continuous: await audited(STANDARDS, example),
    simple: await audited(STANDARDS, { ...example, spans: [2860] }),
    partial: await audited(STANDARDS, { ...example, longitudinalShearMethod: 'partial-connection' }),
  };
}

async function example1(): Promise<Omit<Figure, 'source'>[]> {
  const { continuous, simple, partial } = await figuresOf(EXAMPLE_1);
  const bare = new Envelope(beamOf({ spans: [2860] }), [{ intensity: given('q', 5.28) }]);
  const cracked = crackedAt14(130, 50, 1106, 16.5, 698_400);
  const [sag, connection] = [simple('sto-035/10.6/deck-deflection'), partial('sto-035/10.7.3/partial-connection')];
  return [
    {
      quantity: 'wet moment, 5.28 kPa on 2.86 m',
      unit: 'kN·m/m',
      printed: 5.4,
      ours: largestSagging(bare).force('M').value,
    },
    {
      quantity: 'the same in the audit',
      unit: 'kN·m/m',
      printed: 5.4,
      right: 5.81,
      ours: demandOf(simple('sto-035/10.5/deck-bending')),
      reason: 'The example finds 0.3 kPa of ponding and leaves it out of the moment; 10.3.3 counts it.',
    },
    {
      quantity: 'web shear resistance',
      unit: 'kN/m',
      printed: 50.1,
      right: 92.8,
      ours: stepOf(simple('sto-035/10.5/deck-shear'), 'Vb,Rd'),
      reason: ALL_WEBS,
    },
    { quantity: 'wet deflection, simple span, before ponding', unit: 'mm', printed: 16.6, ours: stepOf(sag, 'δ') },
    { quantity: 'the same after ponding; fails L/180', unit: 'mm', printed: 18.4, ours: demandOf(sag) },
    {
      quantity: 'wet deflection, one of two spans concreted',
      unit: 'mm',
      printed: 14.6,
      right: 12.6,
      ours: demandOf(continuous('sto-035/10.6/deck-deflection')),
      reason: 'The example keeps the ponding of the simple span; on two spans δ is under h/10 and there is none.',
    },
    { quantity: 'design moment', unit: 'kN·m/m', printed: 15.9, ours: demandOf(continuous('sto-035/10.7.2/sagging')) },
    {
      quantity: 'plastic moment',
      unit: 'kN·m/m',
      printed: 27.0,
      right: 27.02,
      ours: limitOf(continuous('sto-035/10.7.2/sagging')),
    },
    { quantity: 'cracked section, n = 14: x', unit: 'mm', printed: 46, ours: cracked.axis },
    { quantity: 'cracked section, n = 14: I', unit: '10⁶ mm⁴/m', printed: 8.04, ours: cracked.inertia },
    {
      quantity: 'm-k resistance',
      unit: 'kN/m',
      printed: 29.8,
      right: 30.04,
      ours: limitOf(continuous('sto-035/10.7.3/longitudinal-shear')),
    },
    {
      quantity: 'vertical shear resistance of the concrete',
      unit: 'kN/m',
      printed: 35,
      right: 36.85,
      ours: limitOf(continuous('sto-035/10.7.6/vertical-shear')),
      reason: 'The example shows no working. By (10.20), 0.4427 MPa × 733 × 113.5 mm.',
    },
    {
      quantity: 'length for full connection, τ = 0.144 MPa',
      unit: 'mm',
      printed: 1840,
      ours: stepOf(connection, 'Lsf'),
    },
    {
      quantity: 'load factor at which MEd touches MRd',
      unit: '',
      printed: 2.03,
      right: 1.62,
      ours: 1 / (connection.utilisation ?? NaN),
      reason: 'The example’s own curves give 25.35 / 15.9 = 1.6 at midspan, so 2.03 cannot be right.',
    },
  ];
}

async function example2(): Promise<Omit<Figure, 'source'>[]> {
  const { continuous, simple, partial } = await figuresOf(EXAMPLE_2);
  const connection = partial('sto-035/10.7.3/partial-connection');
  return [
    {
      quantity: 'wet moment on 2.86 m',
      unit: 'kN·m/m',
      printed: 4.96,
      ours: demandOf(simple('sto-035/10.5/deck-bending')),
    },
    {
      quantity: 'wet deflection, simple span',
      unit: 'mm',
      printed: 5.2,
      ours: demandOf(simple('sto-035/10.6/deck-deflection')),
    },
    { quantity: 'design moment', unit: 'kN·m/m', printed: 15.4, ours: demandOf(continuous('sto-035/10.7.2/sagging')) },
    {
      quantity: 'plastic moment',
      unit: 'kN·m/m',
      printed: 27.8,
      right: 27.76,
      ours: limitOf(continuous('sto-035/10.7.2/sagging')),
    },
    {
      quantity: 'cracked section, n = 14: I',
      unit: '10⁶ mm⁴/m',
      printed: 8.2,
      ours: crackedAt14(150, 92, 1340, 49.5, 1_958_000).inertia,
    },
    {
      quantity: 'm-k resistance',
      unit: 'kN/m',
      printed: 31.2,
      right: 31.32,
      ours: limitOf(continuous('sto-035/10.7.3/longitudinal-shear')),
    },
    {
      quantity: 'vertical shear resistance of the concrete',
      unit: 'kN/m',
      printed: 35,
      right: 14.29,
      ours: limitOf(continuous('sto-035/10.7.6/vertical-shear')),
      reason: 'Copied from Example 1 (erratum 035-d). By (10.20), 0.4427 MPa × 321 × 100.5 mm.',
    },
    { quantity: 'length for full connection', unit: 'mm', printed: 2240, ours: stepOf(connection, 'Lsf') },
    {
      quantity: 'load factor at which MEd touches MRd',
      unit: '',
      printed: 1.82,
      right: 1.8,
      ours: 1 / (connection.utilisation ?? NaN),
      reason:
        'The example adds the term 0.664x² that its own formula subtracts, and keeps the stress block of full connection.',
    },
  ];
}

export async function eurocodeSlabFigures(): Promise<Figure[]> {
  return [
    ...(await example1()).map((figure) => ({ ...figure, source: 'Example 1' })),
    ...(await example2()).map((figure) => ({ ...figure, source: 'Example 2' })),
  ];
}
