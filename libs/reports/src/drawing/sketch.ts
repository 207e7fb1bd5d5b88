import type { Canvas, Paint, Point, Side } from '@normcheck/elements';
import { escaped } from '../markup';

const PAINTS: Record<Paint, string> = {
  concrete: 'fill="#e6e8ea" stroke="#52606d"',
  steel: 'fill="#52606d" stroke="#1b1f24" stroke-width="0.5"',
  sheet: 'fill="none" stroke="#1b1f24" stroke-width="2"',
  bar: 'fill="none" stroke="#1b1f24" stroke-width="1" stroke-dasharray="6 3"',
};
export const ALARM = '#c62828';
export const FONT = 'font-family="Arial, sans-serif" font-size="11"';

interface Dimension {
  from: Point;
  to: Point;
  side: Side;
  label: string;
  isAtFault: boolean;
}

const [WIDTH, TALLEST, LANE, LARGEST_SCALE] = [660, 190, 20, 1.4];

export const px = (value: number): string => value.toFixed(1);

/** A drawing to one scale, with its dimensions in lanes around it. */
export class Sketch implements Canvas {
  private readonly shapes: { points: readonly Point[]; paint: Paint }[] = [];
  private readonly dimensions: Dimension[] = [];

  /** `labelOf` gives the text for a fact's size, and whether a finding faults it. */
  constructor(private readonly labelOf: (fact: string, size: number) => Pick<Dimension, 'label' | 'isAtFault'>) {}

  get hasFault(): boolean {
    return this.dimensions.some(({ isAtFault }) => isAtFault);
  }

  shape(paint: Paint, ...points: Point[]): void {
    this.shapes.push({ paint, points });
  }

  box(paint: Paint, [left, bottom]: Point, [right, top]: Point): void {
    this.shape(paint, [left, bottom], [right, bottom], [right, top], [left, top]);
  }

  dot([x, y]: Point, diameter: number): void {
    const angles = Array.from({ length: 12 }, (_, index) => (index * Math.PI) / 6);
    this.shape(
      'steel',
      ...angles.map((angle): Point => [x + (diameter / 2) * Math.cos(angle), y + (diameter / 2) * Math.sin(angle)]),
    );
  }

  dimension(fact: string, side: Side, from: Point, to: Point, onlyIfAtFault = false): void {
    const axis = side === 'left' || side === 'right' ? 1 : 0;
    const labelled = this.labelOf(fact, Math.abs(to[axis] - from[axis]));
    if (labelled.isAtFault || !onlyIfAtFault) this.dimensions.push({ from, to, side, ...labelled });
  }

  svg(): string {
    const points = this.shapes.flatMap((shape) => shape.points);
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const margin = (side: Side): number => 8 + LANE * this.dimensions.filter((each) => each.side === side).length;
    const scale = Math.min(
      LARGEST_SCALE,
      (WIDTH - margin('left') - margin('right')) / (right - left),
      TALLEST / (top - bottom),
    );
    const at = ([x, y]: Point): Point => [margin('left') + scale * (x - left), margin('above') + scale * (top - y)];
    const [[west, north], [east, south]] = [at([left, top]), at([right, bottom])];
    const shapes = this.shapes.map(({ paint, points: outline }) => {
      const tag = paint === 'sheet' || paint === 'bar' ? 'polyline' : 'polygon';
      return `<${tag} points="${outline.map((point) => at(point).map(px).join()).join(' ')}" ${PAINTS[paint]}/>`;
    });
    const dimensions = this.dimensions.map((each, index) => {
      const reach = LANE * this.dimensions.slice(0, index + 1).filter(({ side }) => side === each.side).length;
      const lane = { left: west - reach + 6, right: east + reach, above: north - reach + 6, below: south + reach }[
        each.side
      ];
      return dimensionSvg({ ...each, from: at(each.from), to: at(each.to) }, lane);
    });
    const [width, height] = [px(east + margin('right')), px(south + margin('below'))];
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" overflow="visible" ${FONT}>${[...shapes, ...dimensions].join('')}</svg>`;
  }
}

/** In pixels. `lane` is where the dimension line runs. */
function dimensionSvg({ from, to, side, label, isAtFault }: Dimension, lane: number): string {
  const isUpright = side === 'left' || side === 'right';
  const onLane = ([x, y]: Point): Point => (isUpright ? [lane, y] : [x, lane]);
  const [start, end] = [onLane(from), onLane(to)];
  const line = (one: Point, other: Point): string => `M${one.map(px).join()}L${other.map(px).join()}`;
  const ticks = [start, end].map(([x, y]) => line([x - 3, y + 3], [x + 3, y - 3])).join('');
  const [x, y] = [px((start[0] + end[0]) / 2 - (isUpright ? 4 : 0)), px((start[1] + end[1]) / 2 - (isUpright ? 0 : 4))];
  const colour = isAtFault ? ALARM : '#1b1f24';
  return (
    `<g${isAtFault ? ' class="at-fault" font-weight="bold"' : ''}>` +
    `<path d="${line(from, start)}${line(to, end)}" stroke="${colour}" stroke-width="0.3"/>` +
    `<path d="${line(start, end)}${ticks}" stroke="${colour}" stroke-width="${isAtFault ? 1.8 : 0.7}"/>` +
    `<text x="${x}" y="${y}" text-anchor="middle" fill="${colour}"${isUpright ? ` transform="rotate(-90 ${x} ${y})"` : ''}>${escaped(label)}</text></g>`
  );
}
