import type { Trial } from '@normcheck/audit';
import { parsePath, valueAt, type Element, type Setting } from '@normcheck/project';

/** New values by path; null takes a value away. */
export type Settings = Readonly<Record<string, Setting | null>>;

/** One value that a field could take, with all that must change beside it. */
export interface Rung {
  set: Settings;
  /** How far it is from the present value, as a share of the larger of the two. */
  distance: number;
}

/** Values that lead away from the present one, the nearest first. */
export type Ladder = readonly Rung[];

export const share = (from: number, to: number): number => Math.abs(to - from) / Math.max(Math.abs(from), Math.abs(to));

/** The element that is to change, as it stands in a trial. */
export class Subject {
  constructor(
    private readonly trial: Trial,
    readonly element: Element,
  ) {}

  /** As the project gives it, through the defaults or not. */
  given(path: string): unknown {
    return valueAt(this.element, parsePath(path));
  }

  isOwn(path: string): boolean {
    return valueAt(this.trial.writtenOf(this.element), parsePath(path)) !== undefined;
  }

  /** As given, or else as the audit takes it. */
  value(path: string): Setting | undefined {
    const scope = this.trial.examiner.building.scopeOf(this.element);
    const reading = this.given(path) === undefined && scope.facts.has(path) ? scope.read(path) : undefined;
    return (reading?.known ? reading.value : this.given(path)) as Setting | undefined;
  }

  number(path: string): number | undefined {
    const value = this.value(path);
    return typeof value === 'number' ? value : undefined;
  }

  /** Of this element and those that carry it, the ones whose self-weight the project states. */
  statingWeight(): Element[] {
    return this.trial.examiner.links
      .affectedBy([this.element])
      .filter((each) => valueAt(each, ['loads', 'selfWeight']) !== undefined);
  }
}
