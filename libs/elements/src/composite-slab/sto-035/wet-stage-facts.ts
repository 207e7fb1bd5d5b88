import { checkFacts, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { DECK_DEFLECTION, REACTION, RESISTANCE, SPAN, WEBS_IN_SHEAR } from '../../parts/labels';
import {
  deckBending,
  deckDeflection,
  deckReaction,
  deckShear,
  momentWithReaction,
  momentWithShear,
  statedPlasticMoment,
} from './wet-stage';

export const wetStageFacts: FactDefinitions<Element> = {
  ...checkFacts(
    'sto-035.deckBending',
    deckBending,
    'kN·m/m',
    ['moment', 'момент в настиле при бетонировании', 'moment in the wet deck'],
    RESISTANCE,
  ),
  ...checkFacts(
    'sto-035.deckShear',
    deckShear,
    'kN/m',
    ['force', 'поперечная сила при бетонировании', 'shear in the wet deck'],
    WEBS_IN_SHEAR,
  ),
  ...checkFacts('sto-035.deckReaction', deckReaction, 'kN/m', REACTION, [
    'resistance',
    'сопротивление стенок смятию',
    'crippling resistance of the webs',
  ]),
  ...checkFacts('sto-035.momentWithReaction', momentWithReaction, '', [
    'sum',
    'совместное действие момента и реакции в настиле',
    'moment with reaction in the wet deck',
  ]),
  ...checkFacts('sto-035.momentWithShear', momentWithShear, '', [
    'sum',
    'совместное действие момента и поперечной силы в настиле',
    'moment with shear in the wet deck',
  ]),
  ...checkFacts('sto-035.deckDeflection', deckDeflection, 'mm', DECK_DEFLECTION, SPAN),
  ...checkFacts(
    'sto-035.plasticMoment',
    statedPlasticMoment,
    'kN·m/m',
    ['stated', 'заданный пластический момент настила', 'stated plastic moment of the deck'],
    ['bound', 'Wpl·fy полного сечения', 'Wpl·fy of the whole section'],
  ),
};
