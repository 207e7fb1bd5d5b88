import { given, highest, over, soundness, step, times, type Check, type Term } from '@normcheck/calc';
import { findConnector } from '@normcheck/catalogue';
import { checkFacts, derived, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { resultsOf } from '../parts/specimens';
import { measured } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { failureLoads, type PushTest } from './sto-035/results';

/** A nailed connector breaks at about twice its design resistance. */
const NAILED_RESERVE = 2;

const rupture: Derivation<Term> = (work) => {
  if (work.scope.gives('connectors.model')) {
    const listed = findConnector(work.read<string>('connectors.model')) ?? work.stop(missing('connectors.model'));
    return step('Pmax', times(NAILED_RESERVE, given('Rd', listed.resistance)), 'kN');
  }
  const { diameter, strength, concrete } = work.need({
    concrete: 'concrete.measuredStrength',
    diameter: 'connectors.diameter',
    strength: 'connectors.measuredStrength',
  });
  return highest(
    [soundness.studRupture(diameter, strength), soundness.studCrushing(diameter, concrete)],
    ({ value }) => -value,
  );
};

const bestResult: Derivation<Check> = (work) => {
  const { loads, count, capacity } = work.need({ loads: failureLoads, count: 'connectors.count', capacity: rupture });
  return { demand: step('Pt', over(given('W', Math.max(...loads)), given('n', count)), 'kN'), capacity };
};

export const pushTestSoundness: FactDefinitions<PushTest> = {
  ...givenFacts('push-test', 'connectors.height', 'connectors.diameter', 'slabDepth', 'connectors.perRib'),
  isSymmetric: flagFact(
    'в двух плитах образца поровну упоров',
    'the two slabs of a specimen have equally many connectors',
    derived((work) => work.get('connectors.count') % 2 === 0),
  ),
  // A beam can use a series only if it says what was tested.
  namesConnector: flagFact('указан испытанный упор', 'the tested connector is described', (scope) =>
    known(scope.gives('connectors.model') || scope.gives('connectors.diameter')),
  ),
  hasSlips: flagFact('заданы сдвиги образцов', 'the slips of the specimens are given', ({ stated }) =>
    known(stated.specimens?.some(({ slip }) => slip !== undefined) === true),
  ),
  largestSlip: measured('mm', 'наибольший сдвиг образца', 'largest slip of a specimen', (work) =>
    Math.max(...resultsOf(work, 'slip')),
  ),
  ...checkFacts(
    'result',
    bestResult,
    'kN',
    ['stated', 'разрушающая нагрузка на один упор', 'failure load of one connector'],
    ['reference', 'прочность упора или бетона вокруг него', 'strength of the connector, or of the concrete around it'],
  ),
};
