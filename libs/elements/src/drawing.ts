import {
  beamOf,
  Envelope,
  hoggingSupports,
  momentDiagram,
  stairs,
  type Check,
  type MomentDiagram,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';

/** In mm, with y upwards. */
export type Point = readonly [x: number, y: number];
export type Paint = 'concrete' | 'steel' | 'sheet' | 'bar';
export type Side = 'left' | 'right' | 'above' | 'below';

/** What a section is drawn on. */
export interface Canvas {
  shape(paint: Paint, ...points: Point[]): void;
  box(paint: Paint, lowerLeft: Point, upperRight: Point): void;
  dot(centre: Point, diameter: number): void;
  /** With `onlyIfAtFault`, a size that would crowd the drawing appears only to mark a breach. */
  dimension(fact: string, side: Side, from: Point, to: Point, onlyIfAtFault?: boolean): void;
}

/** Sizes by their facts; NaN for one that is unknown. */
export type Sizes = (...facts: string[]) => number[];

/** Draws an element, or says that too little is known of it. */
export type Draughtsman = (sketch: Canvas, sizes: Sizes) => boolean;

export const areKnown = (...sizes: number[]): boolean => sizes.every(Number.isFinite);

export interface Drawing {
  section?: Draughtsman;
  /** By the rule whose check each one illustrates. */
  diagrams?: Record<string, Derivation<MomentDiagram>>;
  /** It is calculated as a strip one metre wide. */
  isStrip?: boolean;
}

export const capacityOf =
  (check: Derivation<Check>): Derivation<number> =>
  (work) =>
    work.get(check).capacity.value;

export function continuousDiagram(
  envelopes: Derivation<Envelope | Envelope[]>,
  inSpan: Derivation<number>,
  overSupport: Derivation<number>,
): Derivation<MomentDiagram> {
  return (work) => {
    const [all, resistance] = [[work.get(envelopes)].flat(), work.get(inSpan)];
    const hogs = all.some(({ beam }) => hoggingSupports(beam).length > 0);
    return momentDiagram(all, () => resistance, hogs ? work.get(overSupport) : undefined);
  };
}

export function simpleDiagram(
  loaded: Derivation<stairs.LoadedSpan>,
  resistance: Derivation<number>,
): Derivation<MomentDiagram> {
  return (work) => {
    const { span, loads } = work.get(loaded);
    return momentDiagram(
      [new Envelope(beamOf({ spans: [span.value] }), [{ intensity: stairs.designLoad(loads) }])],
      () => work.get(resistance),
    );
  };
}
