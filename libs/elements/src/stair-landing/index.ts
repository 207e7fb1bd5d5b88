import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { STAIR_TITLES } from '../stair-parts/glossary';
import { drawing } from './drawing';
import { landingFacts } from './facts';
import { failureModes } from './failure-modes';
import { landingFaults } from './input-checks';
import { landingSoundness } from './soundness';

export const stairLanding: Definition<ElementOf<'stair-landing'>> = {
  facts: withSoundness(landingFacts, landingSoundness),
  glossary: STAIR_TITLES,
  inputFaults: landingFaults,
  links: { reaches: { flights: 'stair-flight' } },
  failureModes,
  drawing,
};
