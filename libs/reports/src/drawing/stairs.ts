import { areKnown, type Draughtsman, type Sizes } from './floors';
import type { Point, Sketch } from './sketch';

const STEPS_SHOWN = 3;

/** A rib whose outer face is at `face` and which reaches `towards` 1 or −1, under a slab whose top is at y = 0. */
function rib(
  sketch: Sketch,
  sizes: Sizes,
  name: string,
  bars: string,
  face: number,
  towards: number,
  isMeasured = true,
): void {
  const [height = NaN, bottom = NaN, top = NaN, bar = NaN, cover = NaN] = sizes(
    `${name}.height`,
    `${name}.bottomWidth`,
    `${name}.topWidth`,
    `${bars}.diameter`,
    `${bars}.cover`,
  );
  if (!areKnown(height, bottom, top)) return;
  const side = towards > 0 ? 'left' : 'right';
  sketch.shape('concrete', [face, 0], [face + towards * top, 0], [face + towards * bottom, -height], [face, -height]);
  if (isMeasured) sketch.dimension(`${name}.height`, side, [face, -height], [face, 0]);
  if (!areKnown(bar, cover)) return;
  sketch.dot([face + (towards * bottom) / 2, cover + bar / 2 - height], bar);
  if (isMeasured)
    sketch.dimension(`${bars}.cover`, side, [face, -height], [face + (towards * bottom) / 2, cover - height], true);
}

/** The section across the flight, and its steps from the side. */
export const stairFlight: Draughtsman = (sketch, sizes) => {
  const [tread = NaN, riser = NaN, width = NaN, slab = NaN] = sizes('tread', 'riser', 'width', 'slabThickness');
  if (!areKnown(tread, riser, width)) return false;
  if (areKnown(slab)) {
    sketch.dimension('slabThickness', 'left', [0, -slab], [0, 0]);
    rib(sketch, sizes, 'ribs', 'bars', 0, 1);
    rib(sketch, sizes, 'ribs', 'bars', width, -1, false);
    sketch.box('concrete', [0, -slab], [width, 0]);
  } else sketch.shape('sheet', [0, 0], [width, 0]);
  sketch.dimension('width', 'below', [0, 0], [width, 0]);
  const [start, floor] = [width + 200, -riser];
  const steps = Array.from({ length: STEPS_SHOWN }).flatMap((_, step): Point[] => [
    [start + step * tread, floor + step * riser],
    [start + step * tread, floor + (step + 1) * riser],
  ]);
  const [end, top] = [start + STEPS_SHOWN * tread, floor + STEPS_SHOWN * riser];
  sketch.shape('sheet', ...steps, [end, top]);
  sketch.dimension('tread', 'above', [end - tread, top], [end, top]);
  sketch.dimension('riser', 'right', [end - tread, top - riser], [end, top]);
  return true;
};

export const stairLanding: Draughtsman = (sketch, sizes) => {
  const [width = NaN, slab = NaN, cover = NaN] = sizes('width', 'slabThickness', 'bars.cover');
  if (!areKnown(width, slab)) return false;
  sketch.dimension('slabThickness', 'left', [0, -slab], [0, 0]);
  rib(sketch, sizes, 'wallRib', 'wallRib.bars', 0, 1);
  rib(sketch, sizes, 'frontRib', 'frontRib.bars', width, -1);
  sketch.box('concrete', [0, -slab], [width, 0]);
  sketch.dimension('width', 'above', [0, 0], [width, 0]);
  if (areKnown(cover)) {
    sketch.shape('bar', [0, cover - slab], [width, cover - slab]);
    sketch.dimension('bars.cover', 'left', [0, -slab], [0, cover - slab], true);
  }
  return true;
};

export const steelPlatform: Draughtsman = (sketch, sizes) => {
  const [width = NaN, plate = NaN, height = NaN, flange = NaN] = sizes(
    'width',
    'plate.thickness',
    'beams.height',
    'beams.flangeWidth',
  );
  if (!areKnown(width, plate, height, flange)) return false;
  sketch.box('steel', [0, 0], [width, plate]);
  for (const [web, toe] of [
    [0, -flange],
    [width, width + flange],
  ] as const)
    sketch.shape('sheet', [toe, 0], [web, 0], [web, -height], [toe, -height]);
  sketch.dimension('width', 'below', [0, -height], [width, -height]);
  sketch.dimension('beams.height', 'left', [-flange, -height], [-flange, 0]);
  sketch.dimension('plate.thickness', 'right', [width, 0], [width, plate]);
  return true;
};
