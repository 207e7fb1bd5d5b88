import { given, over, plus, step, times } from '@normcheck/calc';
import { calculated, checkFacts, factTable, inputOr, known, type FactTable } from '@normcheck/facts';
import { concreteFacts, memberFacts } from '../stair-parts/concrete-members';
import { STEEL_DEFLECTION, STEEL_STRESS } from '../stair-parts/labels';
import type { Flight } from '../stair-parts/service';
import { gradeFact } from '../stair-parts/steel-members';
import { stirrupFacts } from '../stair-parts/stirrup-facts';
import { barCountFacts } from './bar-counts';
import { ladderFacts } from './ladder';
import { impliedCategory } from './stairs/category';
import { flightBeam, flightChecks, frequency, insertAnchorage, stringerChecks } from './stairs/checks';

const STEP = ['tread', 'riser'];

export const flightFacts: FactTable = factTable<Flight>('stair-flight', {
  category: inputOr('category', (scope) =>
    // A flight that says nothing of its building is asked for the shorter thing.
    (scope.element.purpose ?? scope.element.building) ? impliedCategory(scope) : scope.input('category'),
  ),
  ...ladderFacts,
  ...barCountFacts,
  toBasementOrAttic: inputOr('toBasementOrAttic', (scope) =>
    ['basement', 'not-for-escape'].includes(scope.element.purpose ?? '')
      ? known(true)
      : scope.input('toBasementOrAttic'),
  ),
  slope: calculated('', 'уклон марша', 'slope of the flight', STEP, (tread, riser) =>
    step('i', over(given('h', riser), given('b', tread)), ''),
  ),
  pace: calculated('mm', 'сумма 2h + b', 'sum 2h + b', STEP, (tread, riser) =>
    step('2h + b', plus(times(2, given('h', riser)), given('b', tread)), 'mm'),
  ),
  stepSum: calculated('mm', 'сумма h + b', 'sum h + b', STEP, (tread, riser) =>
    step('h + b', plus(given('h', riser), given('b', tread)), 'mm'),
  ),
  'stringers.grade': gradeFact('stringers', 'сталь косоуров', 'steel of the stringers'),
  ...concreteFacts,
  ...memberFacts('', flightChecks),
  ...stirrupFacts('', 'ribs', flightBeam),
  ...checkFacts('stringer', stringerChecks.strength, 'MPa', ...STEEL_STRESS),
  ...checkFacts('stringerDeflection', stringerChecks.deflection, 'mm', ...STEEL_DEFLECTION),
  ...checkFacts('vibration', frequency, 'Hz', undefined, [
    'frequency',
    'первая частота вертикальных колебаний',
    'first vertical frequency',
  ]),
  ...checkFacts(
    'anchorage',
    insertAnchorage,
    'mm',
    ['needed', 'расчётная длина анкеровки', 'anchorage length'],
    ['length', 'длина анкерных стержней', 'length of the anchor bars'],
  ),
});
