import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { COMMON_TITLES } from '../parts/glossary';
import { slabTestFacts } from './facts';
import { failureModes } from './failure-modes';
import { slabTestFaults } from './input-checks';
import { slabTestSoundness } from './soundness';

export const slabTest: Definition<ElementOf<'slab-test'>> = {
  facts: withSoundness(slabTestFacts, slabTestSoundness),
  glossary: COMMON_TITLES,
  inputFaults: slabTestFaults,
  links: { isQuoted: true },
  failureModes,
};
