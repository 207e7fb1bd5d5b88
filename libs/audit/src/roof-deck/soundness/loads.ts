import type { Building } from '../../facts/building';
import { flagFact, known, type FactDefinitions } from '../../facts/fact';
import { measured } from '../../soundness/sizes';
import type { RoofDeck } from '../loads';

type Layer = NonNullable<NonNullable<RoofDeck['loads']>['layers']>[number];

const SCREED = /стяжк|screed/i;
const BALLAST =
  /грави|щеб|песок|грунт(?!ов)|субстрат|плитк|бетон|асфальт|gravel|\bsand\b|soil|pav(ing|er)|concrete|asphalt/i;
const EXPANDED = /керамзит|пено|газо|полистирол|expanded|foam|aerated/i;
/** In kN/m³ and kPa. Below these a figure is most likely in tonnes. */
const LIGHTEST = { unitWeight: 3, screed: 0.25 };

/** Only its name tells what a layer is made of. */
function isTooLight({ name = '', unitWeight = Infinity, weight = Infinity }: Layer): boolean {
  if (SCREED.test(name)) return unitWeight < LIGHTEST.unitWeight || weight < LIGHTEST.screed;
  return BALLAST.test(name) && !EXPANDED.test(name) && unitWeight < LIGHTEST.unitWeight;
}

const heaviestSnow = (building: Building): number =>
  building.ofKind('roof-deck').reduce((most, { stated }) => Math.max(most, stated.loads?.snow?.ground ?? 0), 0);

export const roofLoadFacts: FactDefinitions<RoofDeck> = {
  hasLightScreed: flagFact(
    'слой назван стяжкой или засыпкой, но весит как утеплитель',
    'a layer is named a screed or ballast, and weighs as insulation does',
    ({ stated }) => known(stated.loads?.layers?.some(isTooLight) === true),
  ),
  hasNoLayers: flagFact('список слоёв кровли пуст', 'the list of layers is empty', ({ stated }) =>
    known(stated.loads?.layers?.length === 0),
  ),
  'project.groundSnow': measured(
    'kPa',
    'наибольший у настилов проекта',
    'the most among the decks of the project',
    ({ scope }) => scope.building.survey(heaviestSnow),
  ),
};
