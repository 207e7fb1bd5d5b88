import type { SpanTable, SpanTables } from '@normcheck/advice';
import { formatNumber, type Locale } from '@normcheck/project';
import { FONT, px } from '../drawing/sketch';
import { escaped } from '../markup';

const [WIDTH, HEIGHT] = [660, 320];
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 530, 30, 280];
const COLOURS = ['#1f5fa8', '#c2571a', '#2e7d4f', '#8a3fa0', '#a12b3c', '#0b7f8c', '#7a6a12', '#3e4c59'];
const DASHES = ['none', '7 3', '2 3'];

function roundStep(range: number): number {
  const power = 10 ** Math.floor(Math.log10(range / 5));
  return power * ([1, 2, 5].find((each) => range / (each * power) <= 8) ?? 10);
}

/** A line for each row, broken where a cell has no value. */
export function chartSvg({ columns, rows }: SpanTable, { labels }: SpanTables, locale: Locale): string {
  const highest = Math.max(1, ...rows.flatMap(({ cells }) => cells.map(({ value }) => value ?? 0)));
  const [step, first, last] = [roundStep(highest), columns[0] ?? 0, columns.at(-1) ?? 0];
  const ticks = Array.from({ length: Math.ceil(highest / step) + 1 }, (_, index) => index * step);
  const x = (column: number): number =>
    LEFT + (RIGHT - LEFT) * (last > first ? (column - first) / (last - first) : 0.5);
  const y = (value: number): number => BOTTOM - ((BOTTOM - TOP) * value) / (ticks.at(-1) ?? 1);
  const label = (across: number, down: number, words: string, anchor: string): string =>
    `<text x="${px(across)}" y="${px(down)}" text-anchor="${anchor}">${escaped(words)}</text>`;
  const grid = [
    ...ticks.map((tick) => `M${LEFT},${px(y(tick))}H${RIGHT}`),
    ...columns.map((column) => `M${px(x(column))},${TOP}V${BOTTOM}`),
  ];
  const lines = rows
    .filter(({ cells }) => cells.some(({ value }) => value !== undefined))
    .map(({ value, cells }, index) => {
      const points = cells.map((cell, place) =>
        cell.value === undefined ? undefined : [x(columns[place] ?? 0), y(cell.value)].map(px),
      );
      const path = points
        .map((point, place) => (point ? `${points[place - 1] ? 'L' : 'M'}${point.join()}` : ''))
        .join('');
      const [colour, level] = [COLOURS[index % COLOURS.length], TOP + 26 + Math.min(18, 220 / rows.length) * index];
      return (
        `<path d="${path}M${RIGHT + 16},${px(level - 4)}h26" fill="none" stroke="${colour}" stroke-width="1.8" stroke-dasharray="${DASHES[index % DASHES.length]}"/>` +
        points
          .map((point) => (point ? `<circle cx="${point[0]}" cy="${point[1]}" r="2.5" fill="${colour}"/>` : ''))
          .join('') +
        label(RIGHT + 48, level, formatNumber(value, locale), 'start')
      );
    });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" ${FONT}>`,
    `<path d="${grid.join('')}" stroke="#d5dae0" fill="none"/>`,
    ...ticks.map((tick) => label(LEFT - 6, y(tick) + 4, formatNumber(tick, locale), 'end')),
    ...columns.map((column) => label(x(column), BOTTOM + 15, String(column), 'middle')),
    label(4, 14, labels.value[locale], 'start'),
    label((LEFT + RIGHT) / 2, HEIGHT - 6, labels.column[locale], 'middle'),
    label(RIGHT + 16, TOP + 6, labels.row[locale], 'start'),
    ...lines,
    '</svg>',
  ].join('');
}
