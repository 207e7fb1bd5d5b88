import { indexByName, readSeed, type Entry } from './seeds';

export interface ShearConnector extends Entry {
  /** mm */
  height: number;
}

export const CONNECTORS = readSeed<ShearConnector>('connectors');
const byName = indexByName(CONNECTORS);

export function findConnector(model: string): ShearConnector | undefined {
  return byName(model)[0];
}
