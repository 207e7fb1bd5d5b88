import { given, sto035, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { constructionLoad } from '../../composite-slab/sto-035/wet-stage';
import { loadFactors } from '../../parts/load-factors';
import { floorLoading, loaded, type Parts } from '../structure/loadings';
import {
  constructionLoading,
  finishesLoading,
  imposedLoading,
  slabLoading,
  steelLoading,
  undatedLoading,
  wetSlabLoading,
} from '../structure/loads';
import { beamOf, ofSlab } from '../structure/member';

const factors = ofSlab((work) => loadFactors(work, sto035.LOAD_FACTORS));
const permanent: Derivation<Term> = (work) => work.get(factors).permanent;
const variable: Derivation<Term> = (work) => work.get(factors).variable;

export const partitionsLoading = floorLoading(
  'G3',
  (work) => {
    const stated = beamOf(work).loads?.partitions;
    return stated === undefined ? undefined : given('g3', stated);
  },
  { field: 'partitions' },
);

export const designLoads = loaded(',d', [
  [steelLoading, permanent],
  [slabLoading, permanent],
  [finishesLoading, permanent],
  [partitionsLoading, permanent],
  [imposedLoading, variable],
]);

/** What the bare steel of an unpropped beam keeps once the slab has hardened. */
export const loadsOnSteel = loaded(',a', [
  [steelLoading, permanent],
  [slabLoading, permanent],
]);

const whileWet: Parts = [
  [steelLoading, permanent],
  [wetSlabLoading, permanent],
  [constructionLoading(constructionLoad), variable],
];

export const erectionLoads = loaded(',w', whileWet);
export const erectionWithUndated = loaded(',w', [...whileWet, [undatedLoading, permanent]]);
