import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { ROOF_TITLES } from '../roof-deck/glossary';
import { diaphragmFacts } from './facts';
import { failureModes } from './failure-modes';
import { diaphragmFaults } from './input-checks';
import { diaphragmSoundness } from './soundness';

export const diaphragm: Definition<ElementOf<'diaphragm'>> = {
  facts: withSoundness(diaphragmFacts, diaphragmSoundness),
  glossary: ROOF_TITLES,
  inputFaults: diaphragmFaults,
  links: { comparedAs: ({ building }) => `diaphragms ${building?.name}`, isUnique: true },
  failureModes,
};
