import { sto0047 } from '@normcheck/calc';
import { findBarSteel } from '@normcheck/catalogue';
import { calculated, from, inputOr, known, numberFact, type FactDefinitions } from '@normcheck/facts';
import { text, type Element } from '@normcheck/project';
import { barClassFact } from '../parts/bars';

const STANDARD_STRENGTH = text(
  'Принято Ry настила 2400 кгс/см² (235 МПа) по п. 7.1.2.2; другое значение задаётся в deck.designStrength.',
  'The deck is taken at Ry = 2400 kgf/cm² (235 MPa) by 7.1.2.2; deck.designStrength sets another value.',
);
const BAR_STRENGTH = 'openings[].barDesignStrength';

export const openingFacts: FactDefinitions<Element> = {
  'deck.designStrength': inputOr('deck.designStrength', () =>
    known(sto0047.DECK_DESIGN_STRENGTH, { notes: [STANDARD_STRENGTH] }),
  ),
  'openings[].barClass': barClassFact('openings[].barClass', text('класс стержней усиления', 'added bar class')),
  [BAR_STRENGTH]: inputOr(BAR_STRENGTH, (scope) =>
    from<[string]>(scope, ['openings[].barClass'], (name) => {
      const listed = findBarSteel(name);
      return listed ? known(listed.designStrength) : scope.input(BAR_STRENGTH);
    }),
  ),
  'openings[].barStrength': numberFact(
    'kN',
    'несущая способность стержней усиления',
    'strength of the added bars',
    (scope) =>
      scope.number('openings[].barCount') === 0
        ? known(0)
        : from(scope, ['openings[].barCount', 'openings[].barDiameter', BAR_STRENGTH], sto0047.addedBarStrength),
  ),
  'openings[].cutDeckStrength': calculated(
    'kN',
    'несущая способность вырезанного настила',
    'strength of the deck cut away',
    ['deck.area', 'openings[].width', 'deck.designStrength'],
    sto0047.cutDeckStrength,
  ),
};
