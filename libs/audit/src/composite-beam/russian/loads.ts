import { given, sto0047, type Term } from '@normcheck/calc';
import { text } from '@normcheck/project';
import { constructionLoad } from '../../composite-slab/russian/wet-stage';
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
import { beamOf, isPropped, ofSlab } from '../structure/member';

const USUAL_PARTITIONS = text(
  'Вес перегородок принят 1,5 кПа по п. 8.8; другой задаётся в loads.partitions балки.',
  'Partitions are taken at 1.5 kPa by 8.8; loads.partitions of the beam sets another weight.',
);

const partitionsLoading = floorLoading('G3', (work) => {
  const stated = beamOf(work).loads?.partitions;
  if (stated === undefined) work.note(USUAL_PARTITIONS);
  return given('g3', stated ?? sto0047.PARTITIONS);
});

const permanent: Derivation<Term> = () => sto0047.BEAM_LOAD_FACTORS.permanent;

export const designLoads = loaded(',d', [
  [steelLoading, permanent],
  [slabLoading, permanent],
  [finishesLoading, permanent],
  [partitionsLoading, permanent],
  [imposedLoading, () => sto0047.BEAM_LOAD_FACTORS.imposed],
]);

const constructionLoading = floorLoading('q', constructionPressure(constructionLoad));

/** (63) and (70) are printed without load factors. */
export const erectionLoads = loaded(',w', [[steelLoading], [wetSlabLoading], [constructionLoading]]);

const { steel, wetConcrete, construction } = sto0047.LOAD_FACTORS;
const wetFactors = ofSlab((work) => loadFactors(work, { steel, wetConcrete, construction }));

export const erectionDesignLoads = loaded(',w', [
  [steelLoading, (work) => work.get(wetFactors).steel],
  [wetSlabLoading, (work) => work.get(wetFactors).wetConcrete],
  [constructionLoading, (work) => work.get(wetFactors).construction],
]);

export const partitions = loaded(',G3', [[partitionsLoading]]);
export const imposed = loaded(',Q', [[imposedLoading]]);
const [ownWeight, finishes] = [loaded(',G1+G2', [[steelLoading], [slabLoading]]), loaded(',Gf', [[finishesLoading]])];

export const serviceLoads: Derivation<sto0047.ServiceLoads> = (work) =>
  work.need({ ownWeight, finishes, partitions, imposed, isPropped });
