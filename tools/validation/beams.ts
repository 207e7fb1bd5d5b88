import { given, sto0047 } from '@normcheck/calc';
import { audited, demandOf, stepOf, type Figure } from './figure';

const DIAMETERS = [12, 16, 19];

/** By the design strength of the stud, in kN. */
const TABLE_3 = new Map([
  [400, [28.94, 51.45, 72.55]],
  [450, [32.56, 57.88, 81.61]],
  [500, [36.17, 64.31, 90.68]],
]);

/** By the class of the concrete, in kN. */
const TABLE_4 = new Map([
  [25, [29.17, 51.86, 73.13]],
  [30, [31.96, 56.81, 80.11]],
  [35, [34.52, 61.36, 86.53]],
  [40, [36.9, 65.6, 92.51]],
  [45, [39.14, 69.58, 98.12]],
]);

function cellsOf(
  source: string,
  table: ReadonlyMap<number, number[]>,
  cell: (row: number, diameter: number) => Pick<Figure, 'quantity' | 'ours'>,
): Figure[] {
  return [...table].flatMap(([row, cells]) =>
    DIAMETERS.map((diameter, index) => ({
      source,
      unit: 'kN',
      printed: cells[index] ?? NaN,
      tolerance: 0.001,
      ...cell(row, diameter),
    })),
  );
}

export function studTableFigures(): Figure[] {
  return [
    ...cellsOf('Table 3', TABLE_3, (designStrength, diameter) => ({
      quantity: `(20), ${designStrength} MPa, d ${diameter}`,
      ours: sto0047.studShear({ count: 1, diameter, designStrength }).value,
    })),
    ...cellsOf('Table 4', TABLE_4, (strength, diameter) => ({
      quantity: `(21), B${strength}, d ${diameter}`,
      ours: sto0047.studInConcrete({ count: 1, diameter, designStrength: 400 }, 100, strength, given('Eb', 30_500))
        .value,
    })),
  ];
}

const slab = {
  id: 'П',
  kind: 'composite-slab',
  thickness: 120,
  spans: [3000],
  propped: false,
  deck: { height: 58, thickness: 0.75, pitch: 207, troughBottomWidth: 63, troughTopWidth: 101 },
  concrete: { class: 'C25/30', weight: 'normal' },
  loads: { finishes: 0.75, imposed: 2.5, category: 'B' },
};

/** The catalogue has no IPE 270, so its area of 4595 mm² is made up in a thicker web. The loads play no part in the figures. */
const beam = {
  id: 'Б',
  kind: 'composite-beam',
  slab: 'П',
  ribs: 'across',
  span: 7500,
  spacing: 3000,
  propped: true,
  section: { height: 270, flangeWidth: 135, flangeThickness: 10.2, webThickness: 7.376 },
  steel: { yieldStrength: 355 },
  connectors: {
    type: 'stud',
    diameter: 19,
    height: 100,
    ultimateStrength: 450,
    throughDeck: false,
    perRib: 1,
    spacing: 207,
    count: 36,
  },
};

export async function publishedBeamFigures(): Promise<Figure[]> {
  const finding = await audited(['sto-035'], slab, beam);
  const [bending, connection] = [finding('sto-035/6.2.1/bending'), finding('sto-035/6.4/connection-degree')];
  const figures: Omit<Figure, 'source'>[] = [
    { quantity: 'stud in shear', unit: 'kN', printed: 81.66, ours: stepOf(connection, 'PRd,1') },
    { quantity: 'stud in the concrete', unit: 'kN', printed: 73.73, ours: stepOf(connection, 'PRd,2') },
    { quantity: 'kt', unit: '', printed: 0.717, ours: stepOf(connection, 'kt') },
    { quantity: 'stud in the rib', unit: 'kN', printed: 52.86, ours: stepOf(connection, 'PRd,r') },
    { quantity: 'force in the slab', unit: 'kN', printed: 952, ours: stepOf(bending, 'Fc') },
    {
      quantity: 'degree of connection',
      unit: '',
      printed: 0.578,
      right: 0.584,
      ours: demandOf(connection),
      reason:
        'The printed value is 952 kN over the slab’s 1647 kN. The steel yields first, at 1631 kN, and so sets full connection.',
    },
  ];
  return figures.map((figure) => ({ source: 'A.3', ...figure }));
}
