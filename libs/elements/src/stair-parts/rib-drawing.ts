import { areKnown, type Canvas, type Sizes } from '../drawing';

/** A rib whose outer face is at `face` and which reaches `towards` 1 or −1, under a slab whose top is at y = 0. */
export function drawRib(
  sketch: Canvas,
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
