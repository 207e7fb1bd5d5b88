import { indexByName, readSeed, type Entry } from './seeds';

export type SteelProduct = 'sheet' | 'parallel-flange' | 'shape';

/** One grade in one band of thickness, in mm and MPa. */
export interface StructuralSteel extends Entry {
  product: SteelProduct;
  thicknessFrom: number;
  fromInclusive: boolean;
  thicknessTo: number;
  yieldStrength: number;
  ultimateStrength: number;
  designStrength: number;
  designUltimateStrength: number;
}

export const STEELS = readSeed<StructuralSteel>('steels');
export const steelRows = indexByName(STEELS);

/** The row for that thickness; none outside the table. A grade made as one product only needs no `product`. */
export function findSteel(grade: string, product: SteelProduct, thickness: number): StructuralSteel | undefined {
  const rows = steelRows(grade);
  const oneProduct = rows.every((row) => row.product === rows[0]?.product);
  return rows.find(
    (row) =>
      (oneProduct || row.product === product) &&
      (row.fromInclusive ? thickness >= row.thicknessFrom : thickness > row.thicknessFrom) &&
      thickness <= row.thicknessTo,
  );
}
