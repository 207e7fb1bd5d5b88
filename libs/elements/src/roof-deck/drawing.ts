import { continuousDiagram, type Drawing } from '../drawing';
import { drawDeck } from '../parts/deck-drawing';
import { momentResistance } from './sto-0043/bending';
import { designLoads } from './sto-0043/loads';

export const drawing: Drawing = {
  section: drawDeck,
  isStrip: true,
  diagrams: {
    'sto-0043/6.2/strength': continuousDiagram(designLoads, momentResistance('top'), momentResistance('bottom')),
  },
};
