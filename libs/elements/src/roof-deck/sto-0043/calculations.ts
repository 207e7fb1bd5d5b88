import {
  checkFacts,
  derived,
  flagFact,
  from,
  inputOr,
  known,
  type FactDefinitions,
  type Named,
} from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { RESISTANCE } from '../../parts/labels';
import { deflection, strength, upliftStrength } from './bending';
import { ribCheck, ribShears, ribTensions } from './fastener-forces';
import {
  crossCheckedTension,
  isJointAllowed,
  nailShear,
  nailTension,
  screwShear,
  screwTension,
  withinMakers,
} from './fastener-strength';
import { hasSteppedWeb, plainWeb, steppedWeb } from './webs';

const STRENGTH: Named = ['resistance', 'Ry/γn', 'Ry/γn'];
const SHEAR: Named = ['force', 'срезающее усилие на крепления гофра', 'shear on the fasteners of a rib'];
const TENSION: Named = ['force', 'отрывающее усилие на крепления гофра', 'tension on the fasteners of a rib'];

export const roofCalculations: FactDefinitions<Element> = {
  'deck.steppedWeb': flagFact('стенки гофров с уступом', 'the webs are stepped', derived(hasSteppedWeb)),
  // Two sheets may be a side lap or an end lap.
  'fasteners.jointType': inputOr('fasteners.jointType', (scope) =>
    from(scope, ['fasteners.sheets'], (sheets) =>
      sheets === 2 ? scope.input('fasteners.jointType') : known(sheets === 1 ? 'a' : 'd'),
    ),
  ),
  'fasteners.jointAllowed': flagFact(
    'схема соединения допущена таблицей 8',
    'Table 8 allows the type of joint',
    derived(isJointAllowed),
  ),
  ...checkFacts('bending', strength, 'MPa', ['stress', 'напряжение в настиле', 'stress in the deck'], STRENGTH),
  ...checkFacts(
    'uplift',
    upliftStrength,
    'MPa',
    ['stress', 'напряжение в настиле при ветровом отсосе', 'stress in the deck under uplift'],
    STRENGTH,
  ),
  ...checkFacts(
    'deflection',
    deflection,
    'mm',
    ['value', 'прогиб настила', 'deflection of the deck'],
    ['limit', 'предельный', 'limit'],
  ),
  ...checkFacts('plainWeb', plainWeb, '', ['use', 'сумма σ/σo + σloc/σcr', 'sum σ/σo + σloc/σcr']),
  ...checkFacts(
    'steppedWeb',
    steppedWeb,
    'mm',
    ['panel', 'высота отсека стенки', 'depth of a panel of the web'],
    ['resistance', 'предельная по устойчивости', 'the most that is stable'],
  ),
  ...checkFacts(
    'screwShear',
    ribCheck(ribShears, withinMakers(screwShear, 'shearResistance')),
    'kN',
    SHEAR,
    RESISTANCE,
  ),
  ...checkFacts('screwTension', ribCheck(ribTensions, screwTension), 'kN', TENSION, RESISTANCE),
  ...checkFacts('crossCheck', ribCheck(ribTensions, crossCheckedTension), 'kN', TENSION, RESISTANCE),
  ...checkFacts('nailShear', ribCheck(ribShears, withinMakers(nailShear, 'shearResistance')), 'kN', SHEAR, RESISTANCE),
  ...checkFacts(
    'nailTension',
    ribCheck(ribTensions, withinMakers(nailTension, 'tensionResistance')),
    'kN',
    TENSION,
    RESISTANCE,
  ),
};
