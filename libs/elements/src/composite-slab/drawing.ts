import {
  areKnown,
  capacityOf,
  continuousDiagram,
  type Canvas,
  type Draughtsman,
  type Drawing,
  type Sizes,
} from '../drawing';
import { deckOutline, drawDeck, RIBS_SHOWN } from '../parts/deck-drawing';
import { bendingWithoutDeck } from './niizhb-1987/strength';
import { bendingEnvelope } from './snip/loads';
import { bendingWithDeck, hogging as hoggingBy0047 } from './sto-0047/strength';
import { bendingEnvelopes } from './sto-035/loads';
import { hogging as hoggingBy035, sagging } from './sto-035/strength';

/** The end of the deck on its support, seen from the side, to the right of the section. */
function endBearing(sketch: Canvas, sizes: Sizes, from: number, deckHeight: number, depth: number): void {
  const [bearing = NaN] = sizes('support.deckEndBearing');
  if (!areKnown(bearing)) return;
  const [face, end] = [from + bearing + 40, from + bearing + 130];
  sketch.box('concrete', [from, 0], [end, depth]);
  sketch.shape('sheet', [end, 0], [face - bearing, 0], [face - bearing, deckHeight], [end, deckHeight]);
  sketch.box('steel', [from, -12], [face, -1]);
  sketch.dimension('support.deckEndBearing', 'above', [face - bearing, deckHeight], [face, 0]);
}

const section: Draughtsman = (sketch, sizes) => {
  const [deck, [depth = NaN, cover = NaN, wire = NaN, anchor = NaN, shank = NaN, bar = NaN, underBar = NaN]] = [
    deckOutline(sizes),
    sizes(
      'thickness',
      'mesh.cover',
      'mesh.diameter',
      'anchors.height',
      'anchors.diameter',
      'bottomBars.diameter',
      'bottomBars.cover',
    ),
  ];
  if (!deck || !areKnown(depth)) return false;
  const [{ outline, height, pitch }, width] = [deck, RIBS_SHOWN * deck.pitch];
  sketch.shape('concrete', ...outline, [width, depth], [0, depth]);
  drawDeck(sketch, sizes);
  sketch.dimension('toppingDepth', 'left', [0, height], [0, depth]);
  sketch.dimension('thickness', 'left', [pitch / 2, 0], [0, depth]);
  if (areKnown(cover, wire)) {
    sketch.shape('bar', [0, depth - cover - wire / 2], [width, depth - cover - wire / 2]);
    sketch.dimension('mesh.cover', 'left', [0, depth - cover], [0, depth], true);
  }
  if (areKnown(anchor, shank)) {
    sketch.box('steel', [(pitch - shank) / 2, 0], [(pitch + shank) / 2, anchor]);
    sketch.dimension('anchors.cover', 'left', [pitch / 2, anchor], [0, depth], true);
    sketch.dimension('anchors.projection', 'left', [0, height], [pitch / 2, anchor], true);
  }
  if (areKnown(bar, underBar)) {
    sketch.dot([1.5 * pitch, underBar + bar / 2], bar);
    sketch.dimension('bottomBars.cover', 'left', [1.5 * pitch, 0], [1.5 * pitch, underBar], true);
  }
  endBearing(sketch, sizes, width + 50, height, depth);
  return true;
};

export const drawing: Drawing = {
  section,
  isStrip: true,
  diagrams: {
    'sto-0047/7.2.1.2/bending': continuousDiagram(
      bendingEnvelope,
      capacityOf(bendingWithDeck),
      capacityOf(hoggingBy0047),
    ),
    'niizhb-1987/slab/bending': continuousDiagram(
      bendingEnvelope,
      capacityOf(bendingWithoutDeck),
      capacityOf(hoggingBy0047),
    ),
    'sto-035/10.7.2/sagging': continuousDiagram(bendingEnvelopes, capacityOf(sagging), capacityOf(hoggingBy035)),
  },
};
