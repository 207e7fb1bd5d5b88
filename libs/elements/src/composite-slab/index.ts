import type { ElementOf } from '@normcheck/project';
import { beamFacts } from '../composite-beam/facts';
import { withSoundness, type Definition } from '../definition';
import { COMMON_TITLES } from '../parts/glossary';
import { endAnchorsAsConnectors } from './as-beam';
import { comparison } from './comparison';
import { drawing } from './drawing';
import { slabFacts } from './facts';
import { failureModes } from './failure-modes';
import { slabFaults } from './input-checks';
import { slabSoundness } from './soundness/facts';

export const compositeSlab: Definition<ElementOf<'composite-slab'>> = {
  facts: withSoundness(new Map([...slabFacts, ...endAnchorsAsConnectors(slabFacts, beamFacts)]), slabSoundness),
  glossary: COMMON_TITLES,
  inputFaults: slabFaults,
  links: { surveyedFacts: ['actsWithBeam'] },
  failureModes,
  drawing,
  comparison,
};
