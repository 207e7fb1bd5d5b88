import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { STAIR_TITLES } from '../stair-parts/glossary';
import { drawing } from './drawing';
import { platformFacts } from './facts';
import { failureModes } from './failure-modes';
import { platformFaults } from './input-checks';
import { platformSoundness } from './soundness';

export const steelPlatform: Definition<ElementOf<'steel-platform'>> = {
  facts: withSoundness(platformFacts, platformSoundness),
  glossary: STAIR_TITLES,
  inputFaults: platformFaults,
  links: { reaches: { flights: 'stair-flight' } },
  failureModes,
  drawing,
};
