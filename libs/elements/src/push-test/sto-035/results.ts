import { sto035, type Term } from '@normcheck/calc';
import { cylinderStrength } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { resultsOf } from '../../parts/specimens';

export type PushTest = ElementOf<'push-test'>;

const TOO_FEW = text(
  'для оценки нужны три образца, а при отклонении больше 10 % — шесть',
  'an evaluation needs three specimens, or six if one deviates by over 10 %',
);

export const failureLoads: Derivation<number[]> = (work) => resultsOf(work, 'failureLoad');

export const testedResistance: Derivation<Term> = (work) => {
  const { loads, count, specified, actual } = work.need({
    loads: failureLoads,
    count: 'connectors.count',
    specified: 'connectors.ultimateStrength',
    actual: 'connectors.measuredStrength',
  });
  const characteristic = sto035.characteristicResistance(loads, count) ?? work.stop(outOfRange(TOO_FEW));
  return sto035.testedResistance(characteristic, specified, actual);
};

export const characteristicSlip: Derivation<Term> = (work) =>
  sto035.characteristicSlip(resultsOf(work, 'slip')) ?? work.stop(outOfRange(TOO_FEW));

export const isDuctileByTest: Derivation<boolean> = (work) =>
  work.get(characteristicSlip).value >= sto035.DUCTILE_SLIP * (1 - 1e-9);

export const servedStrength: Derivation<number> = (work) =>
  cylinderStrength(work.read<string>('concrete.class')) ?? NaN;

export const isSpecific: Derivation<boolean> = (work) => work.read<string>('type') === 'specific';

/** What a beam must match or exceed for the results to hold. Only specific tests are made in ribs. */
export const coveredBeams: Derivation<{ strength: number; height: number; slabDepth: number; perRib: number }> = (
  work,
) =>
  work.need({
    strength: servedStrength,
    height: 'connectors.height',
    slabDepth: () => (work.get(isSpecific) ? work.get('slabDepth') : 0),
    perRib: () => (work.get(isSpecific) ? work.get('connectors.perRib') : Infinity),
  });

export const testedStud: Derivation<Record<'diameter' | 'strength', number>> = (work) =>
  work.need({ diameter: 'connectors.diameter', strength: 'connectors.ultimateStrength' });

export const testedModel: Derivation<string> = (work) => work.read<string>('connectors.model');
