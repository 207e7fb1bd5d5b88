import { given, MILLION, over, plus, power, recordsSteps, step, THOUSAND, times, type Term } from '../../term';
import { itemAt, sumOf, summitOf } from '../numeric';
import type { Bay, Beam, Support } from './beam';
import { solve, type Effect, type Load, type Response } from './solve';

/** A load on a strip one metre wide: in kPa, or in kN/m where it acts `at` one position. */
export interface Action {
  intensity: Term;
  /** The whole beam if left out. */
  extent?: { at: number } | { from: number; to: number };
  /** It may be absent. On the whole beam, it may be absent from any of the bays. */
  movable?: boolean;
}

/** Where a value was found, and under which arrangement of the movable load. */
export interface Place {
  position: number;
  /** Absent where the arrangement is of no interest: on simple spans, or with nothing movable. */
  loadedBays?: readonly Bay[];
}

interface LoadCase {
  action: Action;
  bay?: Bay;
  /** To the action at an intensity of 1. */
  response: Response;
}

/** One effect at one section, with the sign that makes the value of interest positive. */
export interface Probe {
  effect: Effect;
  bay: Bay;
  position: number;
  read: (response: Response) => number;
}

export function probe(effect: Effect, bay: Bay, x: number, sign: 1 | -1 = 1): Probe {
  return { effect, bay, position: bay.start + x, read: (response) => sign * response(effect, bay, x) };
}

/** The shear with which each bay beside a support bears on it. */
export function shearsAt({ before, after }: Support): Probe[] {
  return [...(before ? [probe('shear', before, before.length, -1)] : []), ...(after ? [probe('shear', after, 0)] : [])];
}

export function reactionAt(support: Support): Probe {
  const sides = shearsAt(support);
  const { effect, bay, position } = itemAt(sides, 0);
  return { effect, bay, position, read: (response) => sumOf(sides, ({ read }) => read(response)) };
}

export function hoggingAt(support: Support): Probe {
  const { bay } = itemAt(shearsAt(support), 0);
  return probe('moment', bay, bay === support.before ? bay.length : 0, -1);
}

const SPAN_POWERS: Record<Effect, number> = { shear: 1, moment: 2, deflection: 4 };
const isPoint = ({ extent }: Action): boolean => extent !== undefined && 'at' in extent;
const raised = (span: Term, exponent: number): Term[] =>
  exponent === 0 ? [] : [exponent === 1 ? span : power(span, exponent)];

/** An effect under one arrangement of the loads. */
export class Outcome {
  constructor(
    private readonly beam: Beam,
    private readonly cases: readonly LoadCase[],
    readonly probe: Probe,
  ) {}

  /** In N and mm. */
  get value(): number {
    return sumOf(this.cases, ({ action, response }) => action.intensity.value * this.probe.read(response));
  }

  get place(): Place {
    const { bays, layout } = this.beam;
    const { position } = this.probe;
    if (bays.length === 1 || layout.hinged || !recordsSteps()) return { position, loadedBays: undefined };
    const loadedBays = [...new Set(this.cases.flatMap(({ bay }) => bay ?? []))];
    return { position, loadedBays: loadedBays.length > 0 ? loadedBays : undefined };
  }

  /** Another effect under the same arrangement. */
  alongside(other: Probe): Outcome {
    return new Outcome(this.beam, this.cases, other);
  }

  /** The same effect with the movable load taken off one bay. */
  without(bay: Bay): Outcome {
    return this.keeping((each) => each.bay !== bay);
  }

  /** The part of the effect that comes from the loads on the whole beam. */
  get uniformPart(): Outcome {
    return this.keeping(({ action }) => !action.extent);
  }

  /** A shear in kN or a moment in kN·m, per metre of width unless the beam is a member. */
  force(symbol: string): Term {
    const [units, spread, point] =
      this.probe.effect === 'moment'
        ? ([['kN·m/m', 'kN·m'], MILLION, [THOUSAND]] as const)
        : ([['kN/m', 'kN'], THOUSAND, []] as const);
    const unit = units[this.beam.layout.isMember ? 1 : 0];
    const parts = [
      ...this.parts(false).map((part) => over(part, spread)),
      ...this.parts(true).map((part) => over(part, ...point)),
    ];
    return step(symbol, plus(...parts), unit);
  }

  /** In mm, for a stiffness in N·mm² per metre. */
  deflection(symbol: string, stiffness: Term, reference?: string): Term {
    const parts = [...this.parts(false), ...this.parts(true).map((part) => times(part, THOUSAND))];
    if (parts.length === 0) return given(symbol, 0);
    return step(symbol, over(plus(...parts), stiffness), 'mm', reference);
  }

  private keeping(keep: (each: LoadCase) => boolean): Outcome {
    return new Outcome(this.beam, this.cases.filter(keep), this.probe);
  }

  /** Each load times its coefficient, as a handbook would write it: (k[g] · g + k[p] · p) · l². */
  private parts(ofPoints: boolean): Term[] {
    const { effect, bay, read } = this.probe;
    const exponent = SPAN_POWERS[effect] - (ofPoints ? 1 : 0);
    const scale = bay.length ** exponent * (ofPoints ? THOUSAND.value : 1);
    const products: Term[] = [];
    let sum = 0;
    // The cases of one action stand together.
    this.cases.forEach(({ action, response }, index) => {
      if (isPoint(action) !== ofPoints) return;
      sum += read(response);
      if (this.cases[index + 1]?.action === action) return;
      const { intensity } = action;
      if (Math.abs(sum / scale) >= 1e-12)
        products.push(times(given(`k[${intensity.formula}]`, sum / scale), intensity));
      sum = 0;
    });
    return products.length === 0 ? [] : [times(plus(...products), ...raised(given('l', bay.length), exponent))];
  }
}

const bayResponses = new WeakMap<Beam, { whole: Response; byBay: Response[] }>();

function responsesOf(beam: Beam): { whole: Response; byBay: Response[] } {
  const known = bayResponses.get(beam);
  if (known) return known;
  const onBays = beam.bays.map(({ start, length }): Load => ({ from: start, to: start + length, intensity: 1 }));
  const whole = solve(beam, onBays);
  const responses = { whole, byBay: onBays.length === 1 ? [whole] : onBays.map((load) => solve(beam, [load])) };
  bayResponses.set(beam, responses);
  return responses;
}

function casesOf(beam: Beam, action: Action): LoadCase[] {
  const { extent, movable } = action;
  if (extent) {
    const load =
      'at' in extent ? { at: extent.at, force: THOUSAND.value } : { from: extent.from, to: extent.to, intensity: 1 };
    return [{ action, bay: undefined, response: solve(beam, [load]) }];
  }
  const { whole, byBay } = responsesOf(beam);
  return movable
    ? beam.bays.map((bay) => ({ action, bay, response: itemAt(byBay, bay.index) }))
    : [{ action, bay: undefined, response: whole }];
}

const STATIONS_PER_BAY = 16;
const SHARES = Array.from({ length: STATIONS_PER_BAY + 1 }, (_, index) => index);
const NEGLIGIBLE = 1e-9;

/** The worst effects over every arrangement of the movable loads, which superposition finds without trying each. */
export class Envelope {
  private readonly cases: LoadCase[] = [];
  private readonly peaks: Record<Effect, Outcome[]> = { shear: [], moment: [], deflection: [] };

  constructor(
    readonly beam: Beam,
    private readonly actions: readonly Action[],
  ) {
    for (const action of actions) if (action.intensity.value !== 0) this.cases.push(...casesOf(beam, action));
  }

  worst(at: Probe): Outcome {
    const acting = this.cases.filter(({ action, response }) => !action.movable || at.read(response) > NEGLIGIBLE);
    return new Outcome(this.beam, acting, at);
  }

  /** The section of a bay at which `score` of the worst effect is highest. */
  peak(effect: Effect, bay: Bay, score?: (outcome: Outcome) => number): Outcome {
    const worstAt = (x: number): Outcome => this.worst(probe(effect, bay, x));
    if (score) return worstAt(summitOf((x) => score(worstAt(x)), this.stationsIn(bay)));
    return (this.peaks[effect][bay.index] ??= worstAt(
      summitOf((x) => this.worstValue(effect, bay, x), this.stationsIn(bay)),
    ));
  }

  /** The value of `worst`, without its objects: a search asks for it at dozens of sections. */
  worstValue(effect: Effect, bay: Bay, x: number): number {
    let sum = 0;
    for (const { action, response } of this.cases) {
      const unit = response(effect, bay, x);
      if (!action.movable || unit > NEGLIGIBLE) sum += action.intensity.value * unit;
    }
    return sum;
  }

  private stationsIn(bay: Bay): number[] {
    const even = SHARES.map((index) => (bay.length * index) / STATIONS_PER_BAY);
    const points = this.pointLoadsIn(bay);
    return points.length === 0 ? even : [...new Set([...even, ...points])].sort((first, second) => first - second);
  }

  /** Measured from the start of the bay. */
  pointLoadsIn({ start, length }: Bay): number[] {
    return this.actions
      .map(({ extent }) => (extent && 'at' in extent ? extent.at - start : 0))
      .filter((x) => x > 0 && x < length);
  }
}
