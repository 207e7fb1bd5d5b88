import { checkFacts, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import {
  BY_TOP_BARS,
  CRACK_WIDTH,
  DECK_DEFLECTION,
  HOGGING_MOMENT,
  REACTION,
  RESISTANCE,
  SAGGING_MOMENT,
  SHEAR,
  SLAB_DEFLECTION,
  SPAN,
} from '../../parts/labels';
import { ALLOWED_STRESS, ANCHORAGE, ANCHORED_MOMENT } from '../snip/labels';
import { compressionZone } from '../snip/limiting-zone';
import { crackWidth, deflection } from './serviceability';
import { anchorageWithDeck, bendingWithDeck, hogging, ribCrushing, shear, strut } from './strength';
import { byTables, webCrippling } from './wet-stage';

export const sto0047Facts: FactDefinitions<Element> = {
  ...checkFacts(
    'sto-0047.deckSpan',
    byTables.stress('top'),
    'MPa',
    ['stress', 'напряжение в настиле в пролёте при бетонировании', 'stress in the wet deck in a span'],
    ALLOWED_STRESS,
  ),
  ...checkFacts(
    'sto-0047.deckSupport',
    byTables.stress('bottom'),
    'MPa',
    ['stress', 'напряжение в настиле над опорой при бетонировании', 'stress in the wet deck over a support'],
    ALLOWED_STRESS,
  ),
  ...checkFacts('sto-0047.deckDeflection', byTables.deflection, 'mm', DECK_DEFLECTION, SPAN),
  ...checkFacts('sto-0047.webCrippling', webCrippling, 'kN/m', REACTION, [
    'resistance',
    'устойчивость стенок гофров',
    'crippling resistance of the webs',
  ]),
  ...checkFacts(
    'sto-0047.compressionZone',
    compressionZone,
    'mm',
    ['depth', 'высота сжатой зоны', 'depth of the compression zone'],
    ['limit', 'ξR·h0', 'ξR·h0'],
  ),
  ...checkFacts('sto-0047.bending', bendingWithDeck, 'kN·m/m', SAGGING_MOMENT, RESISTANCE),
  ...checkFacts('sto-0047.hogging', hogging, 'kN·m/m', HOGGING_MOMENT, BY_TOP_BARS),
  ...checkFacts('sto-0047.shear', shear, 'kN/m', SHEAR, [
    'resistance',
    'прочность наклонного сечения',
    'resistance of the inclined section',
  ]),
  ...checkFacts('sto-0047.strut', strut, 'kN/m', SHEAR, [
    'resistance',
    'прочность полосы между наклонными трещинами',
    'resistance of the strut',
  ]),
  ...checkFacts('sto-0047.anchorage', anchorageWithDeck, 'kN·m/m', ANCHORED_MOMENT, ANCHORAGE),
  ...checkFacts(
    'sto-0047.ribCrushing',
    ribCrushing,
    'kN/m',
    ['reaction', 'опорная реакция плиты', 'reaction of the slab'],
    ['resistance', 'прочность рёбер на смятие', 'crushing resistance of the ribs'],
  ),
  ...checkFacts('sto-0047.deflection', deflection, 'mm', SLAB_DEFLECTION, SPAN),
  ...checkFacts('sto-0047.cracks', crackWidth, 'mm', CRACK_WIDTH),
};
