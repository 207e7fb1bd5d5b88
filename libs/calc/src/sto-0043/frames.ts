import { itemAt } from '../mechanics/numeric';

/** Equal frames tied by panels of deck, in kN/mm. */
export interface FrameChain {
  frameStiffness: number;
  /** One for each bay. */
  panels: readonly number[];
  /** The first and the last frame cannot sway. */
  endsHeld: boolean;
}

/** The sway of each frame under a force on each: the equations that (27) and (31) solve, by the tridiagonal algorithm. */
export function frameSways({ frameStiffness, panels, endsHeld }: FrameChain, forces: readonly number[]): number[] {
  const rows: { constant: number; ofNext: number }[] = [];
  forces.forEach((force, index) => {
    const [before, after] = [panels[index - 1] ?? 0, panels[index] ?? 0];
    const previous = rows.at(-1) ?? { constant: 0, ofNext: 0 };
    const pivot = frameStiffness + before * (1 - previous.ofNext) + after;
    const isHeld = endsHeld && (index === 0 || index === panels.length);
    rows.push(
      isHeld
        ? { constant: 0, ofNext: 0 }
        : { constant: (force + before * previous.constant) / pivot, ofNext: after / pivot },
    );
  });
  const sways: number[] = [];
  for (const { constant, ofNext } of rows.toReversed()) sways.push(constant + ofNext * (sways.at(-1) ?? 0));
  return sways.reverse();
}

export function slipsBetween(sways: readonly number[]): number[] {
  // Rounded, so that frames that move together show no slip.
  return sways.slice(1).map((sway, index) => Number(Math.abs(sway - itemAt(sways, index)).toFixed(9)));
}
