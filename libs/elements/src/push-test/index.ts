import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { concreteFaults } from '../parts/concrete';
import { COMMON_TITLES } from '../parts/glossary';
import { pushTestFacts } from './facts';
import { failureModes } from './failure-modes';
import { pushTestSoundness } from './soundness';

export const pushTest: Definition<ElementOf<'push-test'>> = {
  facts: withSoundness(pushTestFacts, pushTestSoundness),
  glossary: COMMON_TITLES,
  inputFaults: concreteFaults,
  links: { isQuoted: true },
  failureModes,
};
