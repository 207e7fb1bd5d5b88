import { areKnown, type Draughtsman, type Point, type Sizes } from '../drawing';

export const RIBS_SHOWN = 2;

/** Whole ribs from x = 0, each with its trough in the middle. */
export function deckOutline(
  sizes: Sizes,
): { outline: Point[]; height: number; pitch: number; bottom: number; top: number } | undefined {
  const [height = NaN, pitch = NaN, bottom = NaN, top = NaN] = sizes(
    'deck.height',
    'deck.pitch',
    'deck.troughBottomWidth',
    'deck.troughTopWidth',
  );
  if (!areKnown(height, pitch, bottom, top)) return undefined;
  const troughs = Array.from({ length: RIBS_SHOWN }).flatMap((_, rib): Point[] => {
    const middle = (rib + 0.5) * pitch;
    return [
      [middle - top / 2, height],
      [middle - bottom / 2, 0],
      [middle + bottom / 2, 0],
      [middle + top / 2, height],
    ];
  });
  return { outline: [[0, height], ...troughs, [RIBS_SHOWN * pitch, height]], height, pitch, bottom, top };
}

export const drawDeck: Draughtsman = (sketch, sizes) => {
  const deck = deckOutline(sizes);
  if (!deck) return false;
  const { outline, height, pitch, bottom, top } = deck;
  sketch.shape('sheet', ...outline);
  sketch.dimension('deck.height', 'left', [(pitch - bottom) / 2, 0], [0, height]);
  sketch.dimension('deck.troughBottomWidth', 'below', [(pitch - bottom) / 2, 0], [(pitch + bottom) / 2, 0]);
  sketch.dimension('deck.troughTopWidth', 'above', [(pitch - top) / 2, height], [(pitch + top) / 2, height], true);
  sketch.dimension('deck.pitch', 'below', [(pitch - bottom) / 2, 0], [(3 * pitch - bottom) / 2, 0]);
  return true;
};
