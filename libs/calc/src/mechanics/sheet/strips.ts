import { sumOf, zeroOf } from '../numeric';

/** Steel spread evenly between two heights, in mm and mm². In bending about a level axis nothing else matters. */
export interface Strip {
  low: number;
  high: number;
  area: number;
}

export function stripBetween(first: number, second: number, area: number): Strip {
  return { low: Math.min(first, second), high: Math.max(first, second), area };
}

export function elasticProperties(strips: readonly Strip[]): { area: number; centroid: number; inertia: number } {
  const area = sumOf(strips, (strip) => strip.area);
  const centroid = sumOf(strips, (strip) => (strip.area * (strip.low + strip.high)) / 2) / area;
  const inertia = sumOf(
    strips,
    ({ low, high, area: own }) => own * (((low + high) / 2 - centroid) ** 2 + (high - low) ** 2 / 12),
  );
  return { area, centroid, inertia };
}

function shareBelow({ low, high }: Strip, level: number): number {
  if (level >= high) return 1;
  return level <= low ? 0 : (level - low) / (high - low);
}

/** The axis that halves the area, and the plastic modulus about it. */
export function plasticProperties(strips: readonly Strip[]): { axis: number; modulus: number } {
  const axis = zeroOf(
    (level) => sumOf(strips, (strip) => strip.area * (shareBelow(strip, level) - 0.5)),
    Math.min(...strips.map(({ low }) => low)),
    Math.max(...strips.map(({ high }) => high)),
  );
  const modulus = sumOf(strips, (strip) => {
    const [below, split] = [shareBelow(strip, axis), Math.min(strip.high, Math.max(strip.low, axis))];
    return strip.area * (below * (axis - (strip.low + split) / 2) + (1 - below) * ((strip.high + split) / 2 - axis));
  });
  return { axis, modulus };
}
