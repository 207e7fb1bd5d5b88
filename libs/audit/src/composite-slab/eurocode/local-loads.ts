import { given, governing, step, sto035, times, type Check, type Term } from '@normcheck/calc';
import { missing } from '@normcheck/rules';
import type { Derivation, Work } from '../../facts/work';
import { loadFactors } from '../structure/loads';
import { finishThickness, patches } from '../structure/local-loads';
import { barSteel, slabSection } from '../structure/section';
import { slabOf } from '../structure/spans';
import { barStrength, concrete } from './materials';

const factorOf = (work: Work, isPermanent: boolean): Term =>
  loadFactors(work, sto035.LOAD_FACTORS)[isPermanent ? 'permanent' : 'variable'];

const givenPatches: Derivation<sto035.SpreadPatch[]> = (work) => {
  const all = work.get(patches);
  return all.length > 0 ? all : work.stop(missing('pointLoads'));
};

export const largestLocalForce: Derivation<Check> = (work) =>
  governing(work.get(givenPatches).map(({ force }) => ({ demand: force, capacity: given('1', 1) })));

export const transverseBending: Derivation<Check> = (work) => {
  const { loads, strengths, area, cover, diameter, steel } = work.need({
    loads: givenPatches,
    strengths: concrete,
    area: 'mesh.crossArea',
    cover: 'mesh.cover',
    diameter: 'mesh.crossDiameter',
    steel: () => barSteel(work, 'mesh'),
  });
  // Which layer of the mesh lies on top is not known, so the cross bars are taken as the upper one.
  const bars = {
    area: given('As,y', area),
    depth: given('dy', cover + diameter / 2),
    strength: barStrength({ steel }),
  };
  return governing(
    loads.map((patch) => sto035.transverseBending(patch, factorOf(work, patch.permanent), bars, strengths)),
  );
};

/** The areas of the mesh each way, if it lies in the lower half of the topping, which a point load puts in tension. */
const meshInTension: Derivation<[number, number] | undefined> = (work) => {
  if (slabOf(work).mesh?.omitted) return undefined;
  const { along, across, cover, depth, topping } = work.need({
    along: 'mesh.area',
    across: 'mesh.crossArea',
    cover: 'mesh.cover',
    depth: 'mesh.depth',
    topping: 'toppingDepth',
  });
  return cover + depth >= topping ? [along, across] : undefined;
};

/** For one item of `pointLoads`. */
export const punching: Derivation<Check> = (work) => {
  const { slab, strengths, mesh, force, ...footprint } = work.need({
    slab: slabSection,
    strengths: concrete,
    mesh: meshInTension,
    force: 'pointLoads[].force',
    across: 'pointLoads[].width',
    along: 'pointLoads[].length',
  });
  return {
    demand: step('PEd', times(factorOf(work, work.read('pointLoads[].permanent')), given('P', force)), 'kN'),
    capacity: sto035.punchingResistance(slab, { ...footprint, finish: finishThickness(work) }, mesh, strengths),
  };
};
