import { given, MILLION, over, plus, squared, step, THOUSAND, times, type Term } from '../term';
import { beamOf, type Bay } from './beam/beam';
import { Envelope, probe, type Action, type Outcome } from './beam/envelope';
import { largestDeflection, largestSagging, largestShear } from './beam/extremes';
import { itemAt } from './numeric';
import { STEEL_WEIGHT } from './slab-loads';
import { STEEL_MODULUS } from './steel-section';

/** One kind of characteristic load on a beam, in kN/m and kN. */
export interface Loading {
  uniform?: Term;
  points: readonly { at: number; force: Term }[];
}

export function steelWeight(area: Term): Term {
  return step('G1', over(times(area, STEEL_WEIGHT), MILLION), 'kN/m');
}

/** The width of floor that an edge beam carries. A cantilever also levers load off the next support. */
export function edgeStrip(spacing: number, overhang: number, isCantilever = false): Term {
  const [inside, outside] = [given('a', spacing), given('be', overhang)];
  const levered = isCantilever ? [over(squared(outside), times(2, inside))] : [];
  return step('s', plus(over(inside, 2), outside, ...levered), 'mm');
}

export function stripLoad(symbol: string, pressure: Term, width: Term): Term {
  return step(symbol, over(times(pressure, width), THOUSAND), 'kN/m');
}

/** A simple span under some loadings, each with its factor. */
export class LoadedBeam {
  readonly envelope: Envelope;
  private readonly bay: Bay;
  private sagging?: Outcome;

  /** `mark` tells the steps of this combination from those of the others. */
  constructor(span: number, mark: string, loadings: readonly (readonly [Loading, factor?: Term])[]) {
    const factored = (load: Term, factor: Term | undefined): Term => (factor ? times(factor, load) : load);
    const uniform = loadings.flatMap(([loading, factor]) =>
      loading.uniform ? [factored(loading.uniform, factor)] : [],
    );
    const points = loadings.flatMap(([loading, factor]) =>
      loading.points.map(({ at, force }) => ({ at, force: factored(force, factor) })),
    );
    const isPlain = loadings.length === 1 && uniform[0]?.formula.includes(' ') === false;
    const positions = [...new Set(points.map(({ at }) => at))];
    const actions: Action[] = [
      ...(uniform.length > 0
        ? [{ intensity: isPlain ? itemAt(uniform, 0) : step(`w${mark}`, plus(...uniform), 'kN/m') }]
        : []),
      ...positions.map((at, index) => ({
        intensity: step(
          `W${mark}(${index + 1})`,
          plus(...points.filter((each) => each.at === at).map(({ force }) => force)),
          'kN',
        ),
        extent: { at },
      })),
    ];
    this.envelope = new Envelope(beamOf({ spans: [span], isMember: true }), actions);
    this.bay = itemAt(this.envelope.beam.bays, 0);
  }

  get span(): number {
    return this.bay.length;
  }

  get largestMoment(): Outcome {
    return (this.sagging ??= largestSagging(this.envelope));
  }

  get largestShear(): Outcome {
    return largestShear(this.envelope);
  }

  /** Under the largest moment, and under each point load. */
  get criticalSections(): number[] {
    return [this.largestMoment.probe.position, ...this.envelope.pointLoadsIn(this.bay)];
  }

  /** The critical sections, and those halfway between them and, if asked, halfway to the supports. */
  sectionsToCheck(towardsSupports: boolean): number[] {
    const critical = this.criticalSections;
    const ends = [...critical, ...(towardsSupports ? [0, this.span] : [])].sort((a, b) => a - b);
    return [...critical, ...ends.slice(1).map((end, index) => (end + itemAt(ends, index)) / 2)];
  }

  momentAt(x: number): Outcome {
    return this.envelope.worst(probe('moment', this.bay, x));
  }

  /** On whichever side of the section it is larger. */
  shearAt(x: number): Outcome {
    const [before, after] = [probe('shear', this.bay, x - 0.01), probe('shear', this.bay, x + 0.01, -1)];
    const [first, second] = [this.envelope.worst(before), this.envelope.worst(after)];
    return first.value >= second.value ? first : second;
  }

  deflection(symbol: string, inertia: Term, reference?: string, modulus = STEEL_MODULUS): Term {
    return largestDeflection(this.envelope).deflection(symbol, times(given('E', modulus), inertia), reference);
  }
}

export function bendingStress(symbol: string, moment: Term, modulus: Term, reference?: string): Term {
  return step(symbol, over(times(moment, MILLION), modulus), 'MPa', reference);
}

export function haunchWeight(
  { depth, bottomWidth, topWidth }: Record<'depth' | 'bottomWidth' | 'topWidth', number>,
  unitWeight: Term,
): Term {
  const area = over(times(plus(given('bh', bottomWidth), given('b′h', topWidth)), given('hh', depth)), 2);
  return step('Gh', over(times(area, unitWeight), MILLION), 'kN/m');
}
