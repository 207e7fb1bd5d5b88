import { given, sto035, type Check } from '@normcheck/calc';
import { checkFacts, derived, factTable, numberFact, worked, type Derivation, type FactTable } from '@normcheck/facts';
import { specimenCount } from '../parts/specimens';
import { characteristicSlip, failureLoads, servedStrength, testedResistance, type PushTest } from './sto-035/results';

const resistance: Derivation<Check> = (work) => {
  const slip = work.ifKnown(() => work.get(characteristicSlip));
  if (slip) work.addSteps(slip);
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
