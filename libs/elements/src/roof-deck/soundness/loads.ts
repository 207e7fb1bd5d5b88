import { flagFact, known, type Building, type FactDefinitions } from '@normcheck/facts';
import { measured } from '../../soundness/sizes';
import type { RoofDeck } from '../sto-0043/loads';

type Layer = NonNullable<NonNullable<RoofDeck['loads']>['layers']>[number];

/** By the first name that fits: the least unit weight in kN/m³, and the least weight in kPa. Less is most likely in tonnes. */
const LIGHTEST: readonly (readonly [name: RegExp, unitWeight: number, weight?: number])[] = [
  [/стяжк|цпс|цементно-песчан|screed/i, 3, 0.25],
  [/керамзит|шлак|(пено|газо|полистирол)бетон|expanded clay|slag|(foam(ed)?|aerated) concrete/i, 1.5],
  [/^(стальн\S* (лист|плит)|лист\S* стал|steel (plate|sheet))/i, 70],
  [/железобетон|ж\/б|reinforced concrete/i, 15, 0.6],
  [/грави|щеб|песок|грунт(?!ов)|субстрат|плитк|бетон|асфальт|gravel|\bsand\b|soil|pav(ing|er)|concrete|asphalt/i, 3],
  [/минват|минераловат|(минеральн|каменн|базальтов)\S* ват|(mineral|stone|rock) ?wool/i, 0.25],
];

/** «Гравий 100 мм», but not the «5–20 мм» of its grains or the «300х300 мм» of a tile. */
const THICKNESS_IN_NAME = /(?<![\d.,xх×–-])(\d+(?:[.,]\d+)?) ?(мм|mm|см|cm)/i;

/** Only its name tells what a layer is made of. */
function isTooLight({ name = '', thickness = Infinity, unitWeight = Infinity, weight = Infinity }: Layer): boolean {
  const [, leastUnitWeight = 0, leastWeight = 0] = LIGHTEST.find(([pattern]) => pattern.test(name)) ?? [];
  const [, digits = '0', unit] = THICKNESS_IN_NAME.exec(name) ?? [];
  const named = Number(digits.replace(',', '.')) / (/^[сc]/i.test(unit ?? '') ? 100 : 1000);
  // Only steel comes in sheets under 1 mm; any other such thickness is in metres.
  const isInMetres = thickness < 1 && leastUnitWeight > 0 && leastUnitWeight < 70;
  return unitWeight < leastUnitWeight || weight < Math.max(leastWeight, leastUnitWeight * named) || isInMetres;
}

/** What may weigh less than a light fill. The list need not be whole: a name that it lacks brings a question. */
const LIGHT_BY_NATURE =
  /утепл|вата|ватн|минерал|базальт|пено|полистирол|полиуретан|ппс|псб|ппж|ппу|пир|pir|[xe]ps|руф|roof|rock|paroc|парок|роквул|изовер|isover|изол|техно|carbon|пробк|дренаж|insulat|wool|foam|styrene|urethane|cork|drain/i;
const LIGHTEST_FILL = 3;

/** Concrete in t/m³ reads like wool in kN/m³, so a thick, light layer must be named as something that is light. */
function isLightUnexplained({ name, thickness = 0, unitWeight = Infinity }: Layer): boolean {
  if (name === undefined || thickness < 20 || unitWeight >= LIGHTEST_FILL || unitWeight < 0.3) return false;
  return !LIGHT_BY_NATURE.test(name) && !LIGHTEST.some(([pattern]) => pattern.test(name));
}

const heaviestSnow = (building: Building): number =>
  building.ofKind('roof-deck').reduce((most, { stated }) => Math.max(most, stated.loads?.snow?.ground ?? 0), 0);

export const roofLoadFacts: FactDefinitions<RoofDeck> = {
  hasLightScreed: flagFact(
    'слой намного легче материала, по которому назван, или лёгок как утеплитель, но назван иначе',
    'a layer is far lighter than the material that it is named for, or as light as insulation and named otherwise',
    ({ stated }) =>
      known(stated.loads?.layers?.some((layer) => isTooLight(layer) || isLightUnexplained(layer)) === true),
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
