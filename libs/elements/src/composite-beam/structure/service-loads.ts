import type { LoadedBeam, Loading, sto0047 } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { loaded } from './loadings';
import { finishesLoading, imposedLoading, slabLoading, steelLoading } from './loads';
import { isPropped } from './member';

export const ownWeight = loaded(',G1+G2', [[steelLoading], [slabLoading]]);
export const finishes = loaded(',Gf', [[finishesLoading]]);
export const imposed = loaded(',Q', [[imposedLoading]]);

/** The characteristic loads by when they come. The standards differ only in the partitions that they assume. */
export function serviceLoadsWith(partitionsLoading: Derivation<Loading>): {
  partitions: Derivation<LoadedBeam>;
  serviceLoads: Derivation<sto0047.ServiceLoads>;
} {
  const partitions = loaded(',G3', [[partitionsLoading]]);
  return { partitions, serviceLoads: (work) => work.need({ ownWeight, finishes, partitions, imposed, isPropped }) };
}
