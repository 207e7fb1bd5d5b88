import { given, governing, plus, sto035, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { barSteel } from '../../parts/bars';
import { loadFactors } from '../../parts/load-factors';
import { finishThickness, patches, pointLoad } from '../structure/local-loads';
import { slabSection } from '../structure/section';
import { slabOf } from '../structure/spans';
import { barStrength, concrete } from './materials';

const factorOf = (work: Work, isPermanent: boolean): Term =>
  loadFactors(work, sto035.LOAD_FACTORS)[isPermanent ? 'permanent' : 'variable'];

const givenPatches: Derivation<sto035.SpreadPatch[]> = (work) => {
  const all = work.get(patches);
  return all.length > 0 ? all.filter(({ isOnSupport }) => !isOnSupport) : work.stop(missing('pointLoads'));
};

/** Where every load stands over a support, the slab has nothing to resist. */
const worstOf = (checks: readonly Check[]): Check =>
  checks.length > 0 ? governing(checks) : { demand: given('0', 0), capacity: given('1', 1) };

export const largestLocalForce: Derivation<Check> = (work) =>
  worstOf(
    sto035
      .overlapping(work.get(givenPatches))
      .map((group) => ({ demand: plus(...group.map(({ force }) => force)), capacity: given('1', 1) })),
  );

export const transverseBending: Derivation<Check> = (work) => {
  const { loads, strengths, area, cover, diameter, steel } = work.need({
    loads: givenPatches,
    strengths: concrete,
    area: 'mesh.crossArea',
    cover: 'mesh.cover',
    diameter: 'mesh.crossDiameter',
    steel: () => barSteel(work, 'mesh.class'),
  });
  // Which layer of the mesh lies on top is not known, so the cross bars are taken as the upper one.
  const bars = {
    area: given('As,y', area),
    depth: given('dy', cover + diameter / 2),
    strength: barStrength({ steel }),
  };
  return worstOf(
    sto035
      .overlapping(loads)
      .map((group) => sto035.transverseBending(group, ({ permanent }) => factorOf(work, permanent), bars, strengths)),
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

/** For one item of `pointLoads`: alone, and with each run of its neighbours inside one perimeter. */
export const punching: Derivation<Check> = (work) => {
  const { scope } = work;
  const { slab, strengths, mesh, own } = work.need({
    slab: slabSection,
    strengths: concrete,
    mesh: meshInTension,
    own: () => pointLoad(work, scope),
  });
  const loads = work.thoseKnown(
    scope.items('pointLoads').map((item) => () => (item.item === scope.item ? own : pointLoad(work, item))),
  );
  const checks = sto035.runsAround(own, loads).map((run) => ({
    demand: own.isOnSupport ? given('PEd', 0) : sto035.punchingForce(run, ({ permanent }) => factorOf(work, permanent)),
    capacity: sto035.punchingResistance(
      slab,
      { ...sto035.footprintOf(run), finish: finishThickness(work) },
      mesh,
      strengths,
    ),
  }));
  return governing(checks);
};
