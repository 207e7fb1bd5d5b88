import type { MomentDiagram } from '@normcheck/audit';
import { digitsToTellApart, formatNumber, text, withUnit, type Locale, type Unit } from '@normcheck/project';
import { escaped } from '../markup';
import { ALARM, FONT, px } from './sketch';

const [WIDTH, HEIGHT, SIDE, TOP, BOTTOM] = [660, 150, 16, 18, 20];
const [MOMENT, RESISTANCE] = ['#1f5fa8', '#2e7d32'];

/** Moments are drawn on the side in tension, as Russian practice has it. */
export function momentFigure(
  { stations, supports, hoggingResistance = 0, unit }: MomentDiagram & { unit: Unit },
  locale: Locale,
): string {
  type Station = (typeof stations)[number];
  const pick = (score: (station: Station) => number): Station =>
    stations.reduce((best, each) => (score(each) > score(best) ? each : best));
  const [start, end] = [stations[0]?.position ?? 0, stations.at(-1)?.position ?? 1];
  const [sagging, hogging] = [pick(({ largest }) => largest), pick(({ least }) => -least)];
  const [lowest, highest] = [
    Math.min(0, hogging.least, -hoggingResistance),
    Math.max(1e-9, sagging.largest, ...stations.map((each) => each.saggingResistance)),
  ];
  const x = (position: number): number => SIDE + ((WIDTH - 2 * SIDE) * (position - start)) / (end - start);
  const y = (moment: number): number => TOP + ((HEIGHT - TOP - BOTTOM) * (moment - lowest)) / (highest - lowest);
  const curve = (moment: (station: Station) => number): string =>
    stations.map((each) => `${px(x(each.position))},${px(y(moment(each)))}`).join(' ');
  const area = (moment: (station: Station) => number): string =>
    `<polygon points="${px(x(start))},${px(y(0))} ${curve(moment)} ${px(x(end))},${px(y(0))}" fill="${MOMENT}" fill-opacity="0.15" stroke="${MOMENT}"/>`;
  const limit = (moment: (station: Station) => number): string =>
    `<polyline points="${curve(moment)}" fill="none" stroke="${RESISTANCE}" stroke-width="1.5" stroke-dasharray="7 3"/>`;
  const label = (station: Station, moment: number, resistance: number, height: number): string => {
    const isBreach = moment > resistance;
    const digits = isBreach ? digitsToTellApart(moment, resistance) : undefined;
    const words = `M = ${formatNumber(moment, locale, digits)} ${isBreach ? '>' : '≤'} ${withUnit(formatNumber(resistance, locale, digits), unit, locale)}`;
    const at = Math.min(WIDTH - 90, Math.max(90, x(station.position)));
    return `<text x="${px(at)}" y="${px(height)}" text-anchor="middle" fill="${isBreach ? ALARM : '#1b1f24'}">${escaped(words)}</text>`;
  };
  const hogs = hogging.least < -1e-6 * highest;
  const parts = [
    area(({ largest }) => Math.max(0, largest)),
    hogs ? area(({ least }) => Math.min(0, least)) : '',
    limit(({ saggingResistance }) => saggingResistance),
    hoggingResistance > 0 ? limit(() => -hoggingResistance) : '',
    `<path d="M${SIDE},${px(y(0))}H${WIDTH - SIDE}${supports.map((at) => `M${px(x(at))},${px(y(0))}l-5,8h10z`).join('')}" stroke="#1b1f24"/>`,
    label(sagging, sagging.largest, sagging.saggingResistance, HEIGHT - 5),
    hogs ? label(hogging, -hogging.least, hoggingResistance, TOP - 6) : '',
    `<text x="${WIDTH - SIDE}" y="${TOP - 6}" text-anchor="end" font-size="9" fill="${RESISTANCE}">${text('- - несущая способность', '- - resistance')[locale]}</text>`,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" ${FONT}>${parts.join('')}</svg>`;
}
