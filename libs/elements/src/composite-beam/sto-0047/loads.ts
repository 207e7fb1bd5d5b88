import { given, greatest, sto0047, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { constructionLoad } from '../../composite-slab/snip/wet-stage';
import { loadFactors, statedFactor } from '../../parts/load-factors';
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
import { serviceLoadsWith } from '../structure/service-loads';

const USUAL_PARTITIONS = text(
  'Вес перегородок принят 1,5 кПа по п. 8.8; другой задаётся в loads.partitions балки.',
  'Partitions are taken at 1.5 kPa by 8.8; loads.partitions of the beam sets another weight.',
);

const partitionsLoading = floorLoading(
  'G3',
  (work) => {
    const stated = beamOf(work).loads?.partitions;
    if (stated === undefined) work.note(USUAL_PARTITIONS);
    return given('g3', stated ?? sto0047.PARTITIONS);
  },
  { field: 'partitions' },
);

/** The factor of (57), unless the slab states a larger one for that load. */
function factorOn(load: 'steel' | 'concrete' | 'finishes' | 'imposed'): Derivation<Term> {
  const printed = sto0047.BEAM_LOAD_FACTORS[load === 'imposed' ? load : 'permanent'];
  const ofTheSlab = ofSlab((work) => statedFactor(work, load));
  return (work) => {
    const stated = work.get(ofTheSlab);
    return stated && stated.value > printed.value ? greatest(printed, stated) : printed;
  };
}

const onFinishes = factorOn('finishes');

export const designLoads = loaded(',d', [
  [steelLoading, factorOn('steel')],
  [slabLoading, factorOn('concrete')],
  [finishesLoading, onFinishes],
  [partitionsLoading, onFinishes],
  [imposedLoading, factorOn('imposed')],
]);

const working = constructionLoading(constructionLoad);

/** (63) and (70) are printed without load factors. */
export const erectionLoads = loaded(',w', [[steelLoading], [wetSlabLoading], [working]]);

const { steel, wetConcrete, construction } = sto0047.LOAD_FACTORS;
const wetFactors = ofSlab((work) => loadFactors(work, { steel, wetConcrete, construction }));
const onConcrete: Derivation<Term> = (work) => work.get(wetFactors).wetConcrete;

const whileWet: Parts = [
  [steelLoading, (work) => work.get(wetFactors).steel],
  [wetSlabLoading, onConcrete],
  [working, (work) => work.get(wetFactors).construction],
];

export const erectionDesignLoads = loaded(',w', whileWet);
export const erectionWithUndated = loaded(',w', [...whileWet, [undatedLoading, onConcrete]]);

export const { partitions, serviceLoads } = serviceLoadsWith(partitionsLoading);
