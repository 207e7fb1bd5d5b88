import { given, sto035, type Check } from '@normcheck/calc';
import { checkFacts, derived } from '../facts/checks';
import { numberFact, worked } from '../facts/fact';
import type { FactTable } from '../facts/scope';
import { factTable } from '../facts/table';
import type { Derivation } from '../facts/work';
import { specimenCount } from '../parts/specimens';
import { characteristicSlip, failureLoads, servedStrength, testedResistance, type PushTest } from './results';

const resistance: Derivation<Check> = (work) => {
  const slip = work.optional(() => work.get(characteristicSlip));
  if (slip) work.show(slip);
  return {
    demand: given('Pc', (work.scope.element as PushTest).claimed?.resistance ?? 0),
    capacity: work.get(testedResistance),
  };
};

export const pushTestFacts: FactTable = factTable<PushTest>('push-test', {
  specimenCount,
  scatter: numberFact(
    '%',
    'наибольшее отклонение результата от среднего',
    'largest deviation of a result from the mean',
    derived((work) => worked(sto035.loadScatter(work.get(failureLoads)))),
  ),
  'concrete.strength': numberFact(
    'MPa',
    'fck бетона балок',
    'fck of the concrete of the beams',
    derived(servedStrength),
  ),
  characteristicSlip: numberFact(
    'mm',
    'характеристический сдвиг δuk',
    'characteristic slip δuk',
    derived((work) => worked(work.get(characteristicSlip))),
  ),
  ...checkFacts(
    'tested',
    resistance,
    'kN',
    ['claimed', 'заявленное PRd', 'claimed PRd'],
    ['resistance', 'PRd по испытаниям', 'tested PRd'],
  ),
});
