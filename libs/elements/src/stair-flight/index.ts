import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { STAIR_TITLES } from '../stair-parts/glossary';
import { drawing } from './drawing';
import { flightFacts } from './facts';
import { failureModes } from './failure-modes';
import { flightFaults } from './input-checks';
import { flightSoundness } from './soundness';

export const stairFlight: Definition<ElementOf<'stair-flight'>> = {
  facts: withSoundness(flightFacts, flightSoundness),
  glossary: STAIR_TITLES,
  inputFaults: flightFaults,
  links: { loadsWhatItNames: true },
  failureModes,
  drawing,
};
