import { connectorsThatFit } from '@normcheck/calc';
import { stepsFrom } from './ladders';
import { share, type Ladder, type Rung, type Subject } from './subject';

const [CLOSEST, WIDEST, SPACING_STEP] = [100, 800, 10];
const MOST_IN_A_ROW = 2;
const ACROSS_A_ROW = 100;
export const ANCHOR_COVER = 25;

/** The spacings that can be built: across the ribs, a connector stands only in a trough. */
export function connectorSpacings(pitch: number | undefined): number[] {
  return stepsFrom(WIDEST + 1, { step: pitch ?? SPACING_STEP, least: CLOSEST })[1] ?? [];
}

interface Layout {
  spacing: number;
  perRib: number;
  spacings: number[];
  room: (spacing: number, perRib: number) => number;
}

/** A count cannot follow a spacing while the span or the number in a row is unknown, and `room` is then not a number. */
function layoutOf(beam: Subject): Layout | undefined {
  const [span = NaN, spacing, perRib = NaN] = ['span', 'connectors.spacing', 'connectors.perRib'].map((path) =>
    beam.number(path),
  );
  if (spacing === undefined) return undefined;
  const pitch =
    beam.value('ribs') === 'across' && !beam.value('solidSlab') ? beam.number('slab.deck.pitch') : undefined;
  const room: Layout['room'] = (apart, inRow) => connectorsThatFit(span, apart, inRow, pitch).value;
  return { spacing, perRib, spacings: connectorSpacings(pitch), room };
}

/** More connectors, with the widest spacing and the fewest in a row that hold them; or fewer. */
export function countLadders(beam: Subject): Ladder[] {
  const [layout, count] = [layoutOf(beam), beam.number('connectors.count')];
  if (!layout || count === undefined || Number.isNaN(layout.room(layout.spacing, layout.perRib))) return [];
  const { spacing, perRib, spacings, room } = layout;
  const rows = [...new Set([perRib, Math.max(perRib, MOST_IN_A_ROW)])];
  const arrangements = rows.flatMap((inRow) =>
    [spacing, ...spacings.filter((each) => each < spacing)].map((apart) => ({ apart, inRow })),
  );
  const rung = (wanted: number): Rung[] => {
    const fitting = arrangements.find(({ apart, inRow }) => room(apart, inRow) >= wanted);
    if (!fitting) return [];
    const across = fitting.inRow > perRib && {
      'connectors.spacingInRib': beam.number('connectors.spacingInRib') ?? ACROSS_A_ROW,
    };
    const set = {
      'connectors.count': wanted,
      'connectors.spacing': fitting.apart,
      'connectors.perRib': fitting.inRow,
      ...across,
    };
    return [{ set, distance: share(count, wanted) }];
  };
  const most = Math.max(...arrangements.map(({ apart, inRow }) => room(apart, inRow)));
  return stepsFrom(count, { step: most - count > 100 ? 2 : 1, least: 2, most }).map((counts) => counts.flatMap(rung));
}

/** Another spacing, with as many connectors as it gives along the span. */
export function spacingLadders(beam: Subject): Ladder[] {
  const layout = layoutOf(beam);
  if (!layout) return [];
  const [{ spacing, perRib, spacings, room }, count = NaN] = [layout, beam.number('connectors.count')];
  const rung = (apart: number): Rung => {
    const filled = room(apart, perRib) - perRib;
    const wanted = apart < spacing ? Math.max(count, filled) : Math.min(count, room(apart, perRib));
    return {
      set: { 'connectors.spacing': apart, ...(!Number.isNaN(wanted) && { 'connectors.count': wanted }) },
      distance: share(spacing, apart),
    };
  };
  return [
    spacings.filter((each) => each < spacing).map(rung),
    spacings
      .filter((each) => each > spacing)
      .reverse()
      .map(rung),
  ];
}

/** Two studs at the end of every rib: СТО 0047 has no factor for a smooth deck with fewer. */
export function endStuds(slabDepth: number): Record<string, number | string> {
  return {
    ...{
      type: 'stud',
      diameter: 16,
      height: slabDepth - ANCHOR_COVER,
      ultimateStrength: 450,
      designStrength: 350,
      perRib: 2,
      spacingInRib: 70,
    },
    ...{
      endPattern: 'every-rib',
      innerPattern: 'every-rib',
      deckEdgeDistance: 30,
      flangeEdgeDistance: 30,
      weldGap: 0.5,
    },
  };
}

export function endAnchorLadders(slab: Subject): Ladder[] {
  const depth = slab.number('thickness');
  if (depth === undefined || (slab.given('anchors.type') ?? 'none') !== 'none') return [];
  return [
    [
      {
        set: Object.fromEntries(Object.entries(endStuds(depth)).map(([field, value]) => [`anchors.${field}`, value])),
        distance: 1,
      },
    ],
  ];
}
