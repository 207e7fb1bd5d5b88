import { checkFacts, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { DECK_DEFLECTION, RESISTANCE, SAGGING_MOMENT, SPAN } from '../../parts/labels';
import { ALLOWED_STRESS, ANCHORAGE, ANCHORED_MOMENT } from '../snip/labels';
import { anchorageWithoutDeck, bendingWithoutDeck } from './strength';
import { niizhbDeflection, niizhbShear, niizhbStress } from './wet-stage';

/** Where the method has no version of its own, its rules name the facts of `sto-0047`. */
export const niizhbFacts: FactDefinitions<Element> = {
  ...checkFacts(
    'niizhb-1987.deck',
    niizhbStress,
    'MPa',
    ['stress', 'напряжение в настиле при бетонировании', 'stress in the wet deck'],
    ALLOWED_STRESS,
  ),
  ...checkFacts(
    'niizhb-1987.deckShear',
    niizhbShear,
    'MPa',
    ['stress', 'касательное напряжение в стенках при бетонировании', 'shear stress in the webs of the wet deck'],
    ALLOWED_STRESS,
  ),
  ...checkFacts('niizhb-1987.deckDeflection', niizhbDeflection, 'mm', DECK_DEFLECTION, SPAN),
  ...checkFacts('niizhb-1987.bending', bendingWithoutDeck, 'kN·m/m', SAGGING_MOMENT, RESISTANCE),
  ...checkFacts('niizhb-1987.anchorage', anchorageWithoutDeck, 'kN·m/m', ANCHORED_MOMENT, ANCHORAGE),
};
