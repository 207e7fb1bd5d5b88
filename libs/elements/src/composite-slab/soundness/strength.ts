import { given, governing, hoggingSupports, least, over, step, times, type Check } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { isUnder, SNIP_METHODS } from '../../soundness/statements';
import { anchorageWithoutDeck, bendingWithoutDeck } from '../niizhb-1987/strength';
import * as by0047 from '../sto-0047/strength';
import { anchorageWithDeck } from '../sto-0047/strength';
import { webCrippling } from '../sto-0047/wet-stage';
import { mkMethod, partialConnection } from '../sto-035/longitudinal-shear';
import * as by035 from '../sto-035/strength';
import { deckBending, deckReaction, deckShear } from '../sto-035/wet-stage';
import { serviceBeam, slabOf } from '../structure/spans';
import { bendingOnBars, shearOnBars } from './on-its-bars';

type Checks = Derivation<Derivation<Check>[]>;

/** The checks of bending and bond that the slab's own methods make in service. */
const bendingChecks: Checks = (work) => {
  const { scope } = work;
  const hogs = hoggingSupports(work.get(serviceBeam)).length > 0;
  if (slabOf(work).formworkOnly) return [bendingOnBars, ...(hogs ? [by035.hogging] : [])];
  const bond = (): Derivation<Check> =>
    work.read<string>('longitudinalShearMethod') === 'm-k' ? mkMethod : partialConnection;
  return [
    ...(isUnder(scope, 'sto-0047') ? [by0047.bendingWithDeck, anchorageWithDeck] : []),
    ...(isUnder(scope, 'niizhb-1987') ? [bendingWithoutDeck, anchorageWithoutDeck] : []),
    ...(isUnder(scope, ...SNIP_METHODS) && hogs ? [by0047.hogging] : []),
    ...(isUnder(scope, ...SNIP_METHODS) && !isUnder(scope, 'sto-035')
      ? []
      : [by035.sagging, bond(), ...(hogs ? [by035.hogging] : [])]),
  ];
};

/** Every check of strength whose formula has no γn. */
export const strengthChecks: Checks = (work) => {
  const [isUnderSnip, isUnder035] = [isUnder(work.scope, ...SNIP_METHODS), isUnder(work.scope, 'sto-035')];
  const inShear = slabOf(work).formworkOnly
    ? [shearOnBars]
    : [
        ...(isUnderSnip ? [by0047.shear, by0047.strut, by0047.ribCrushing] : []),
        ...(isUnder035 ? [concreteOrWebs] : []),
      ];
  return [
    ...work.get(bendingChecks),
    ...inShear,
    ...(isUnderSnip ? [webCrippling] : []),
    ...(isUnder035 ? [deckBending, deckShear, deckReaction] : []),
  ];
};

/** Where the concrete alone falls short, 10.7.6 has already put the choice to a person. */
const concreteOrWebs: Derivation<Check> = (work) => {
  const byConcrete = work.get(by035.verticalShear);
  return byConcrete.demand.value <= byConcrete.capacity.value ? byConcrete : work.get(by035.shearOnWebsAlone);
};

const mostUsed: Derivation<Check> = (work) =>
  governing(work.needAll(work.get(bendingChecks).map((check) => () => work.get(check))));

/** For one item of `openings`: its bars take over what the deck that is cut away would carry. */
export const openingBars: Derivation<Check> = (work) => {
  const { scope } = work;
  const { slab, cut, added } = work.need({
    slab: () => work.inScope(scope.building.scopeOf(scope.stated), mostUsed, ''),
    cut: 'openings[].cutDeckStrength',
    added: 'openings[].barStrength',
  });
  const share = slab.capacity.value > 0 ? least(1, over(slab.demand, slab.capacity)) : given('1', 1);
  return { demand: step('Nop', times(share, given('Nn', cut)), 'kN'), capacity: given('Ns', added) };
};
