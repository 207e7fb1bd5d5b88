import { indexByName, readSeed, type Entry } from './seeds';

export interface ShearConnector extends Entry {
  /** mm */
  height: number;
  /** In a solid slab, in kN. */
  resistance: number;
  /** Set where the resistance is only a bound, for the reason that this erratum gives. */
  erratum?: string;
}

export const CONNECTORS = readSeed<ShearConnector>('connectors');
const byName = indexByName(CONNECTORS);

export function findConnector(model: string): ShearConnector | undefined {
  return byName(model)[0];
}
