import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { drawing } from './drawing';
import { beamFacts } from './facts';
import { failureModes } from './failure-modes';
import { BEAM_TITLES } from './glossary';
import { beamFaults } from './input-checks';
import { beamSoundness } from './soundness/facts';

export const compositeBeam: Definition<ElementOf<'composite-beam'>> = {
  facts: withSoundness(beamFacts, beamSoundness),
  glossary: BEAM_TITLES,
  inputFaults: beamFaults,
  links: {
    reaches: { slab: 'composite-slab' },
    comparedAs: ({ edge, slab }) => edge && `edge beams ${slab}`,
    surveyedFacts: ['cantilever.isOnAnotherBeam'],
  },
  failureModes,
  drawing,
};
