import type { ElementOf } from '@normcheck/project';
import { withSoundness, type Definition } from '../definition';
import { drawing } from './drawing';
import { roofFacts } from './facts';
import { failureModes } from './failure-modes';
import { ROOF_TITLES } from './glossary';
import { roofFaults } from './input-checks';
import { roofSoundness } from './soundness/facts';

export const roofDeck: Definition<ElementOf<'roof-deck'>> = {
  facts: withSoundness(roofFacts, roofSoundness),
  glossary: ROOF_TITLES,
  inputFaults: roofFaults,
  links: {
    comparedAs: () => 'roof decks',
    sampledBy: ({ standards, deck, loads }) => JSON.stringify([standards, deck, loads?.snow?.ground]),
    surveyedFacts: ['isDiaphragm', 'project.profileThicknesses'],
  },
  failureModes,
  drawing,
};
