import { given, governing, hoggingSupports, least, over, step, times, type Check } from '@normcheck/calc';
import type { Derivation } from '../../facts/work';
import { isUnder, RUSSIAN } from '../../soundness/statements';
import { mkMethod, partialConnection } from '../eurocode/longitudinal-shear';
import * as eurocode from '../eurocode/strength';
import { deckBending, deckReaction, deckShear } from '../eurocode/wet-stage';
import { anchorageWithDeck, anchorageWithoutDeck } from '../russian/anchorage';
import * as russian from '../russian/strength';
import { webCrippling } from '../russian/wet-stage';
import { serviceBeam, slabOf } from '../structure/spans';
import { bendingOnBars, shearOnBars } from './on-its-bars';

type Checks = Derivation<Derivation<Check>[]>;

/** The checks of bending and bond that the slab's own methods make in service. */
const bendingChecks: Checks = (work) => {
  const { scope } = work;
  const hogs = hoggingSupports(work.get(serviceBeam)).length > 0;
  if (slabOf(work).formworkOnly) return [bendingOnBars, ...(hogs ? [eurocode.hogging] : [])];
  const bond = (): Derivation<Check> =>
    work.read<string>('longitudinalShearMethod') === 'm-k' ? mkMethod : partialConnection;
  return [
    ...(isUnder(scope, 'sto-0047') ? [russian.bendingWithDeck, anchorageWithDeck] : []),
    ...(isUnder(scope, 'niizhb-1987') ? [russian.bendingWithoutDeck, anchorageWithoutDeck] : []),
    ...(isUnder(scope, ...RUSSIAN) && hogs ? [russian.hogging] : []),
    ...(isUnder(scope, ...RUSSIAN) && !isUnder(scope, 'sto-035')
      ? []
      : [eurocode.sagging, bond(), ...(hogs ? [eurocode.hogging] : [])]),
  ];
};

/** Every check of strength whose formula has no γn. */
export const strengthChecks: Checks = (work) => {
  const [isRussian, isEurocode] = [isUnder(work.scope, ...RUSSIAN), isUnder(work.scope, 'sto-035')];
  const inShear = slabOf(work).formworkOnly
    ? [shearOnBars]
    : [
        ...(isRussian ? [russian.shear, russian.strut, russian.ribCrushing] : []),
        ...(isEurocode ? [concreteOrWebs] : []),
      ];
  return [
    ...work.get(bendingChecks),
    ...inShear,
    ...(isRussian ? [webCrippling] : []),
    ...(isEurocode ? [deckBending, deckShear, deckReaction] : []),
  ];
};

/** Where the concrete alone falls short, 10.7.6 has already put the choice to a person. */
const concreteOrWebs: Derivation<Check> = (work) => {
  const byConcrete = work.get(eurocode.verticalShear);
  return byConcrete.demand.value <= byConcrete.capacity.value ? byConcrete : work.get(eurocode.shearOnWebsAlone);
};

const mostUsed: Derivation<Check> = (work) =>
  governing(work.all(work.get(bendingChecks).map((check) => () => work.get(check))));

/** For one item of `openings`: its bars take over what the deck that is cut away would carry. */
export const openingBars: Derivation<Check> = (work) => {
  const { scope } = work;
  const { slab, cut, added } = work.need({
    slab: () => work.elsewhere(scope.building.scopeOf(scope.stated), mostUsed, ''),
    cut: 'openings[].cutDeckStrength',
    added: 'openings[].barStrength',
  });
  const share = slab.capacity.value > 0 ? least(1, over(slab.demand, slab.capacity)) : given('1', 1);
  return { demand: step('Nop', times(share, given('Nn', cut)), 'kN'), capacity: given('Ns', added) };
};
