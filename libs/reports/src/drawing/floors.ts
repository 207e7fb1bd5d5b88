import type { Point, Sketch } from './sketch';

/** Sizes by their facts; NaN for one that is unknown. */
export type Sizes = (...facts: string[]) => number[];

/** Draws an element, or says that too little is known of it. */
export type Draughtsman = (sketch: Sketch, sizes: Sizes) => boolean;

export const areKnown = (...sizes: number[]): boolean => sizes.every(Number.isFinite);

const RIBS_SHOWN = 2;

/** Whole ribs from x = 0, each with its trough in the middle. */
function deckOutline(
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

export const roofDeck: Draughtsman = (sketch, sizes) => {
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

/** The end of the deck on its support, seen from the side, to the right of the section. */
function endBearing(sketch: Sketch, sizes: Sizes, from: number, deckHeight: number, depth: number): void {
  const [bearing = NaN] = sizes('support.deckEndBearing');
  if (!areKnown(bearing)) return;
  const [face, end] = [from + bearing + 40, from + bearing + 130];
  sketch.box('concrete', [from, 0], [end, depth]);
  sketch.shape('sheet', [end, 0], [face - bearing, 0], [face - bearing, deckHeight], [end, deckHeight]);
  sketch.box('steel', [from, -12], [face, -1]);
  sketch.dimension('support.deckEndBearing', 'above', [face - bearing, deckHeight], [face, 0]);
}

export const compositeSlab: Draughtsman = (sketch, sizes) => {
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
  roofDeck(sketch, sizes);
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

const SLAB_BEYOND_FLANGE = 280;

export const compositeBeam: Draughtsman = (sketch, sizes) => {
  const [height = NaN, web = NaN, top = NaN, topThickness = NaN, bottom = NaN, bottomThickness = NaN] = sizes(
    ...['height', 'webThickness', 'flangeWidth', 'flangeThickness', 'bottomFlangeWidth', 'bottomFlangeThickness'].map(
      (size) => `section.${size}`,
    ),
  );
  const [slab = NaN, deck = NaN, stud = NaN, shank = NaN, edge = NaN, haunch = NaN] = sizes(
    'slab.thickness',
    'slab.deck.height',
    'connectors.height',
    'connectors.diameter',
    'edge.distance',
    'haunch.depth',
  );
  if (!areKnown(height, web, top, topThickness, bottom, bottomThickness, slab)) return false;
  const [reach, soffit] = [top / 2 + SLAB_BEYOND_FLANGE, haunch || 0];
  const [left, surface] = [-(edge || reach), soffit + slab];
  sketch.box('concrete', [left, soffit], [reach, surface]);
  if (soffit > 0) sketch.box('concrete', [-top / 2, 0], [top / 2, soffit]);
  if (areKnown(deck)) sketch.shape('bar', [left, soffit + deck], [reach, soffit + deck]);
  sketch.box('steel', [-top / 2, -topThickness], [top / 2, 0]);
  sketch.box('steel', [-web / 2, -height], [web / 2, 0]);
  sketch.box('steel', [-bottom / 2, -height], [bottom / 2, bottomThickness - height]);
  sketch.dimension('section.height', 'right', [bottom / 2, -height], [top / 2, 0]);
  sketch.dimension('slab.thickness', 'right', [reach, soffit], [reach, surface]);
  sketch.dimension('section.bottomFlangeWidth', 'below', [-bottom / 2, -height], [bottom / 2, -height]);
  sketch.dimension('section.flangeWidth', 'above', [-top / 2, 0], [top / 2, 0], true);
  sketch.dimension('section.flangeThickness', 'left', [-top / 2, -topThickness], [-top / 2, 0], true);
  if (areKnown(edge)) sketch.dimension('edge.distance', 'above', [left, surface], [0, surface]);
  if (!areKnown(stud)) return true;
  const half = (shank || 10) / 2;
  sketch.box('steel', [-half, 0], [half, stud]);
  sketch.box('steel', [-1.7 * half, stud - half], [1.7 * half, stud]);
  sketch.dimension('connectors.height', 'left', [0, 0], [0, stud]);
  sketch.dimension('connectors.cover', 'left', [0, stud], [left, surface], true);
  if (areKnown(deck)) sketch.dimension('connectors.projection', 'left', [left, soffit + deck], [0, stud], true);
  return true;
};
