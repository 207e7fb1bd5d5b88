import { given, sto035, type Term } from '@normcheck/calc';
import { constructionLoad } from '../../composite-slab/eurocode/wet-stage';
import type { Derivation } from '../../facts/work';
import { loadFactors } from '../../parts/load-factors';
import {
  constructionPressure,
  finishesLoading,
  floorLoading,
  imposedLoading,
  loaded,
  slabLoading,
  steelLoading,
  wetSlabLoading,
} from '../structure/loads';
import { beamOf, ofSlab } from '../structure/member';

const factors = ofSlab((work) => loadFactors(work, sto035.LOAD_FACTORS));
const permanent: Derivation<Term> = (work) => work.get(factors).permanent;
const variable: Derivation<Term> = (work) => work.get(factors).variable;

const partitionsLoading = floorLoading('G3', (work) => {
  const stated = beamOf(work).loads?.partitions;
  return stated === undefined ? undefined : given('g3', stated);
});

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

export const erectionLoads = loaded(',w', [
  [steelLoading, permanent],
  [wetSlabLoading, permanent],
  [floorLoading('q', constructionPressure(constructionLoad)), variable],
]);
