import { given, step, times, type Term } from '../../term';
import { itemAt } from '../numeric';

/** In mm. Positions along the beam are measured from its first support. */
export interface BeamLayout {
  spans: readonly number[];
  startCantilever?: number;
  endCantilever?: number;
  /** Rows of equally spaced props in each span. */
  props?: number;
  /** A prop under the tip of each cantilever. */
  proppedCantilevers?: boolean;
  /** Hinges over the inner supports: a series of simple spans. */
  hinged?: boolean;
  /** The share, from 0 to 1, that is taken off the elastic moments over the inner supports. */
  redistribution?: number;
  /** The stiffness in the spans over that of the cracked lengths beside the inner supports. */
  supportSoftness?: number;
  /** A member with loads in kN/m and kN, not a strip one metre wide. */
  isMember?: boolean;
}

/** The length between two supports, or a cantilever. */
export interface Bay {
  index: number;
  start: number;
  length: number;
  freeEnd?: 'start' | 'end';
  /** It is the first or the last of the bays that have two supports. */
  isOuter: boolean;
}

export interface Support {
  position: number;
  isProp: boolean;
  before?: Bay;
  after?: Bay;
}

export interface Beam {
  layout: BeamLayout;
  bays: readonly Bay[];
  /** The bays that have two supports. */
  spans: readonly Bay[];
  supports: readonly Support[];
}

function supportPoints(layout: BeamLayout): Support[] {
  const { spans, props = 0, startCantilever, endCantilever, proppedCantilevers } = layout;
  const points: Support[] = [{ position: 0, isProp: false }];
  for (const span of spans) {
    const start = itemAt(points, -1).position;
    for (let row = 1; row <= props; row++) points.push({ position: start + (span * row) / (props + 1), isProp: true });
    points.push({ position: start + span, isProp: false });
  }
  if (proppedCantilevers && startCantilever) points.unshift({ position: -startCantilever, isProp: true });
  if (proppedCantilevers && endCantilever)
    points.push({ position: itemAt(points, -1).position + endCantilever, isProp: true });
  return points;
}

export function beamOf(layout: BeamLayout): Beam {
  const points = supportPoints(layout);
  const [before = 0, after = 0] = layout.proppedCantilevers ? [] : [layout.startCantilever, layout.endCantilever];
  const between = points.slice(1).map(({ position }, index) => {
    const start = itemAt(points, index).position;
    return { start, length: position - start, isOuter: index === 0 || index === points.length - 2 };
  });
  const bays: Bay[] = [
    ...(before ? [{ start: -before, length: before, freeEnd: 'start' as const, isOuter: false }] : []),
    ...between,
    ...(after ? [{ start: itemAt(points, -1).position, length: after, freeEnd: 'end' as const, isOuter: false }] : []),
  ].map(({ start, length, isOuter, freeEnd }: Omit<Bay, 'index'>, index) => ({
    index,
    start,
    length,
    isOuter,
    freeEnd,
  }));
  const offset = before ? 1 : 0;
  return {
    layout,
    bays,
    spans: bays.filter(({ freeEnd }) => !freeEnd),
    supports: points.map(({ position, isProp }, index) => ({
      position,
      isProp,
      before: bays[index + offset - 1],
      after: bays[index + offset],
    })),
  };
}

/** The bay that holds a position; over a support, the bay that starts there. */
export function bayAt({ bays }: Beam, position: number): Bay {
  return bays.find(({ start, length }) => position < start + length) ?? itemAt(bays, -1);
}

/** The supports that the beam runs over without a hinge, and so hogs at. */
export function hoggingSupports({ supports, layout }: Beam): Support[] {
  return supports.filter(
    ({ before, after }) => before && after && (!layout.hinged || before.freeEnd !== undefined || after.freeEnd),
  );
}

/** Whether the beam runs on past a support on both sides, for more than `overhang` where it ends in a cantilever. */
export function runsOver({ before, after }: Support, overhang: number): boolean {
  return [before, after].every((bay) => bay && (!bay.freeEnd || bay.length > overhang));
}

/** The length that a deflection limit refers to: a cantilever counts twice. */
export function deflectionSpan({ length, freeEnd }: Bay): Term {
  return freeEnd ? step('lf', times(2, given('l', length)), 'mm') : given('l', length);
}
