import type { Named } from '@normcheck/facts';
import { text } from '@normcheck/project';

export const SPAN: Named = ['span', 'пролёт', 'span'];
export const RESISTANCE: Named = ['resistance', 'несущая способность', 'resistance'];
export const REACTION: Named = ['reaction', 'опорная реакция при бетонировании', 'reaction of the wet deck'];
export const DECK_DEFLECTION: Named = ['value', 'прогиб настила при бетонировании', 'deflection of the wet deck'];
export const SLAB_DEFLECTION: Named = ['value', 'прогиб плиты', 'deflection of the slab'];
export const SAGGING_MOMENT: Named = ['moment', 'момент в пролёте', 'moment in a span'];
export const HOGGING_MOMENT: Named = ['moment', 'момент над опорой', 'moment over a support'];
export const SHEAR: Named = ['force', 'поперечная сила', 'shear force'];
export const CRACK_WIDTH: Named = ['width', 'ширина раскрытия трещин над опорой', 'crack width over a support'];
export const BEAM_MOMENT: Named = ['moment', 'момент в балке', 'moment in the beam'];
export const BEAM_SHEAR: Named = ['force', 'поперечная сила в балке', 'shear in the beam'];
export const ERECTION_MOMENT: Named = [
  'moment',
  'момент в балке при бетонировании',
  'moment in the beam while concreting',
];
export const DEGREE: Named = ['degree', 'степень объединения', 'degree of connection'];
export const WEBS_IN_SHEAR: Named = [
  'resistance',
  'несущая способность стенок настила',
  'resistance of the webs of the deck',
];
export const BY_TOP_BARS: Named = [
  'resistance',
  'несущая способность по надопорной арматуре',
  'resistance by the top bars',
];

export const NO_TOP_BARS = text('верхней арматуры над опорой нет', 'there are no top bars over the support');
