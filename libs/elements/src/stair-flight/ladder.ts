import { given, soundness, type Check, type Term } from '@normcheck/calc';
import { checkFacts, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { STEEL_STRESS } from '../stair-parts/labels';
import type { Flight } from '../stair-parts/service';
import { rolled, strengthOf } from '../stair-parts/steel-members';

const isForInspection = ({ category, purpose }: Flight): boolean =>
  (category ?? purpose)?.endsWith('inspection') === true;

export const isVertical = (flight: Flight): boolean =>
  isForInspection(flight) &&
  flight.construction === 'steel' &&
  (flight.tread ?? flight.span ?? flight.stepPlate) === undefined;

/** Either end may hold the whole ladder. */
export const ladderReaction: Derivation<Term> = (work) => {
  const { section, height } = work.need({ section: () => rolled(work, 'stringers'), height: 'totalRise' });
  return soundness.ladderWeight(section.mass, height);
};

/** Ry of С235: the project gives no steel for the rungs. */
const RUNG_STEEL = 230;

const rungs: Derivation<Check> = (work) => ({
  demand: soundness.rungStress(work.need({ width: 'width', diameter: 'rungDiameter' })),
  capacity: given('Ry', RUNG_STEEL),
});

const stiles: Derivation<Check> = (work) => {
  const { section, height, strength } = work.need({
    section: () => rolled(work, 'stringers'),
    height: 'totalRise',
    strength: () => strengthOf(work, 'stringers'),
  });
  return { demand: soundness.stileStress(section, height), capacity: strength };
};

export const ladderFacts: FactDefinitions<Flight> = {
  isLadder: flagFact('лестница для осмотра оборудования', 'a ladder for inspection', ({ element }) =>
    known(isForInspection(element)),
  ),
  isVertical: flagFact('вертикальная стальная лестница', 'a vertical steel ladder', ({ stated }) =>
    known(isVertical(stated)),
  ),
  ...checkFacts('rungs', rungs, 'MPa', ...STEEL_STRESS),
  ...checkFacts('stiles', stiles, 'MPa', ...STEEL_STRESS),
};
