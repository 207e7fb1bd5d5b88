import { itemAt } from '../numeric';
import { probe, type Envelope } from './envelope';

/** Moments in kN·m or kN·m/m, sagging positive, at positions in mm. */
export interface MomentDiagram {
  supports: number[];
  stations: { position: number; largest: number; least: number; saggingResistance: number }[];
  hoggingResistance?: number;
}

const SLICES_OF_A_BAY = 40;

/** The envelope of several envelopes of one beam. */
export function momentDiagram(
  envelopes: readonly Envelope[],
  resistanceAt: (position: number) => number,
  hoggingResistance?: number,
): MomentDiagram {
  const first = itemAt(envelopes, 0);
  const stations = first.beam.bays.flatMap(({ index, start, length }) => {
    const even = Array.from({ length: SLICES_OF_A_BAY + 1 }, (_, slice) => (length * slice) / SLICES_OF_A_BAY);
    return [...even, ...first.pointLoadsIn(itemAt(first.beam.bays, index))]
      .sort((one, other) => one - other)
      .map((x) => {
        const worst = (sign: 1 | -1): number =>
          (sign *
            Math.max(
              ...envelopes.map((each) => each.worst(probe('moment', itemAt(each.beam.bays, index), x, sign)).value),
            )) /
          1e6;
        return { position: start + x, largest: worst(1), least: worst(-1), saggingResistance: resistanceAt(start + x) };
      });
  });
  return { supports: first.beam.supports.map(({ position }) => position), stations, hoggingResistance };
}
