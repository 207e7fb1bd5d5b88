import { itemAt, recordsSteps, type Term } from '@normcheck/calc';
import type { ElementKind, Text } from '@normcheck/project';
import { outOfRange, unknownAmong, type Unknown, type Value } from '@normcheck/rules';
import { OpenQuestion, Stop } from './interruptions';
import { follow, leaving, type Trail } from './reads';
import type { FactReading, Scope, Working } from './types';

/** A result that several facts rest on, such as a section or an envelope of moments. Each is computed once. */
export type Derivation<T> = (work: Work) => T;

/** A derivation, or the name of a numeric fact. */
type Source = string | Derivation<unknown>;
type ValueOf<S> = S extends Derivation<infer T> ? T : number;

/** What a derivation said and relied on while it ran. Most say nothing, so they share empty collections until they do. */
export interface Remarks {
  workings: ReadonlySet<Working>;
  /** Why the truth may be worse than the result, which can then prove a breach and never a pass. */
  doubts: ReadonlySet<Unknown>;
  /** Which candidate of each open question it took. */
  picks: ReadonlyMap<string, number>;
  /** It took another answer than the likely one to a question that has such. */
  isUnlikely: boolean;
}

export interface Case<T> extends Remarks {
  value: T;
}

/** Every case that the open questions allow, and what left them open; or what stopped the calculation. */
export type Cases<T> = { cases: Case<T>[]; open: Unknown[] } | { stopped: Unknown };

interface Entry extends Case<unknown> {
  stop: Stop | undefined;
  trail: Trail;
  /** Of the same derivation, under other picks. */
  next: Entry | undefined;
}

const NOTHING: ReadonlySet<never> = new Set();
const NO_PICKS: ReadonlyMap<string, number> = new Map();

const blankEntry = (): Entry => ({
  workings: NOTHING,
  doubts: NOTHING,
  picks: NO_PICKS,
  isUnlikely: false,
  value: undefined,
  stop: undefined,
  trail: [],
  next: undefined,
});
const added = <T>(items: ReadonlySet<T>, item: T): ReadonlySet<T> =>
  (items === NOTHING ? new Set<T>() : (items as Set<T>)).add(item);
const merged = (unknowns: readonly Unknown[]): Unknown => unknownAmong(unknowns) as Unknown;

/** Runs the derivations of one element. An unknown input stops those that need it, and they name it. */
export class Work {
  private readonly entries = new Map<Derivation<unknown>, Entry>();
  private picks = NO_PICKS;
  private remarks = blankEntry();

  private constructor(readonly scope: Scope) {}

  static on(scope: Scope): Work {
    return (scope.memory.work ??= new Work(scope)) as Work;
  }

  cases<T>(derivation: Derivation<T>, picks = NO_PICKS): Cases<T> {
    const outer = this.picks;
    this.picks = picks;
    try {
      const entry = this.entryOf(derivation);
      return entry.stop ? { stopped: entry.stop.unknown } : { cases: [entry as Case<T>], open: [] };
    } catch (error) {
      if (error instanceof OpenQuestion) return this.answerEachWay(derivation, picks, error);
      throw error;
    } finally {
      this.picks = outer;
    }
  }

  get<S extends Source>(source: S): ValueOf<S> {
    if (typeof source === 'string') return this.useReading(this.scope.read(source)) as ValueOf<S>;
    const entry = this.entryOf(source);
    if (entry.picks.size > 0) for (const [key, pick] of entry.picks) this.pick(key, pick);
    if (entry.stop) throw entry.stop;
    this.remarks.isUnlikely ||= entry.isUnlikely;
    if (entry.workings.size > 0) for (const working of entry.workings) this.remark(working);
    if (entry.doubts.size > 0) for (const doubt of entry.doubts) this.doubt(doubt);
    return entry.value as ValueOf<S>;
  }

  /** Several values at once, so that all the missing inputs are named together. */
  need<S extends Record<string, Source>>(sources: S): { [Key in keyof S]: ValueOf<S[Key]> } {
    const values: Record<string, unknown> = {};
    let unknowns: Unknown[] | undefined;
    for (const key in sources) {
      try {
        values[key] = this.get(sources[key] as Source);
      } catch (error) {
        if (!(error instanceof Stop)) throw error;
        (unknowns ??= []).push(error.unknown);
      }
    }
    if (unknowns) this.stop(merged(unknowns));
    return values as { [Key in keyof S]: ValueOf<S[Key]> };
  }

  needAll<T>(parts: readonly (() => T)[]): T[] {
    const { values, unknowns } = this.attempt(parts);
    if (unknowns.length > 0) this.stop(merged(unknowns));
    return values;
  }

  /** The parts that can be calculated. The rest leave a doubt, so that a known breach is not hidden. */
  thoseKnown<T>(parts: readonly (() => T)[]): T[] {
    const { values, unknowns } = this.attempt(parts);
    if (values.length === 0) this.stop(merged(unknowns));
    for (const unknown of unknowns) this.doubt(unknown);
    return values;
  }

  /** For what can only help the design, or only adds to a note. */
  ifKnown<T>(part: () => T): T | undefined {
    return this.attempt([part]).values[0];
  }

  /** A derivation of another element, whose fields this one reaches through `prefix`. */
  inScope<T>(scope: Scope, derivation: Derivation<T>, prefix: string): T {
    const seen = (unknown: Unknown): Unknown => ({
      ...unknown,
      missing: unknown.missing.map((field) => (field.startsWith('elements[') ? field : prefix + field)),
    });
    const outcome = Work.on(scope).cases(derivation);
    if ('stopped' in outcome) this.stop(seen(outcome.stopped));
    const { cases, open } = outcome;
    const question = open.length > 0 ? seen(merged(open)) : undefined;
    const found = question
      ? this.tryEach(`${prefix}${question.missing.join()}/${cases.length}`, cases, question)
      : itemAt(cases, 0);
    for (const working of found.workings) this.remark(working);
    for (const doubt of found.doubts) this.doubt(seen(doubt));
    return found.value;
  }

  /** The same for the element that has this id; `absent` is what is unknown if there is none. */
  inElement<T>(id: string | undefined, kind: ElementKind, derivation: Derivation<T>, absent: Unknown): T {
    const { building } = this.scope;
    const other = building.find(id, kind) ?? this.stop(absent);
    return this.inScope(other, derivation, `elements[${building.indexOf(other)}].`);
  }

  useReading(reading: FactReading): Value {
    if (!reading.known) this.stop(reading);
    if (reading.steps ?? reading.notes ?? reading.errata) this.remark(reading);
    return reading.value;
  }

  /** A fact that is not a number. */
  read<T extends Value = boolean>(name: string): NoInfer<T> {
    return this.useReading(this.scope.read(name)) as T;
  }

  /** A derivation if it can be made; else the calculation is made with each of `extremes`. */
  getOrTryEach<T>(key: string, derivation: Derivation<T>, extremes: readonly T[]): T {
    const { values, unknowns } = this.attempt([() => this.get(derivation)]);
    return unknowns.length > 0 ? this.tryEach(key, extremes, merged(unknowns)) : (values[0] as T);
  }

  /** A fact if it is known; else the calculation is made with each of `extremes`. */
  readOrTryEach<T extends Value>(name: string, extremes: readonly T[]): T {
    const reading = this.scope.read(name);
    return reading.known ? (this.useReading(reading) as T) : this.tryEach(name, extremes, reading);
  }

  /** Makes the calculation with each of `extremes`, which must enclose whatever `unknown` leaves possible. */
  tryEach<T>(key: string, extremes: readonly T[], unknown: Unknown): T {
    const pick = this.picks.get(key);
    if (pick === undefined) throw new OpenQuestion(key, extremes.length, unknown);
    this.pick(key, pick);
    return extremes[pick] as T;
  }

  /** As `tryEach`; a pass must hold for `otherwise` too, but shows the `likely` case. */
  tryBothShowFirst<T>(key: string, likely: T, otherwise: T, unknown: Unknown): T {
    const isLikely = this.tryEach(key, [true, false], unknown);
    this.remarks.isUnlikely ||= !isLikely;
    return isLikely ? likely : otherwise;
  }

  note(note: Text): void {
    this.remark({ notes: [note] });
  }

  /** Adds to the working a result that the check does not rest on. */
  addSteps({ steps }: Term): void {
    this.remark({ steps });
  }

  citeErrata(...errata: string[]): void {
    this.remark({ errata });
  }

  /** Goes on with a value that may flatter the design. */
  mayBeWorse(reason: Text): void {
    this.doubt(outOfRange(reason));
  }

  /** Goes on without something that could only make the result worse. */
  doubt(unknown: Unknown): void {
    this.remarks.doubts = added(this.remarks.doubts, unknown);
  }

  stop(unknown: Unknown): never {
    throw new Stop(unknown);
  }

  private attempt<T>(parts: readonly (() => T)[]): { values: T[]; unknowns: Unknown[] } {
    const [values, unknowns] = [[] as T[], [] as Unknown[]];
    for (const part of parts) {
      try {
        values.push(part());
      } catch (error) {
        if (!(error instanceof Stop)) throw error;
        unknowns.push(error.unknown);
      }
    }
    return { values, unknowns };
  }

  private answerEachWay<T>(
    derivation: Derivation<T>,
    picks: ReadonlyMap<string, number>,
    question: OpenQuestion,
  ): Cases<T> {
    const answers = Array.from({ length: question.candidates }, (_, pick) =>
      this.cases(derivation, new Map([...picks, [question.key, pick]])),
    );
    const stops = answers.flatMap((answer) => ('stopped' in answer ? [answer.stopped] : []));
    if (stops.length > 0) {
      const stopped = merged(stops);
      // An input that would not lift the stop must not turn a check by hand into missing data.
      return { stopped: stopped.missing.length > 0 ? merged([stopped, question.unknown]) : stopped };
    }
    const made = answers.flatMap((answer) => ('cases' in answer ? [answer] : []));
    return { cases: made.flatMap(({ cases }) => cases), open: [question.unknown, ...made.flatMap(({ open }) => open)] };
  }

  private remark(working: Working): void {
    if (recordsSteps()) this.remarks.workings = added(this.remarks.workings, working);
  }

  private pick(key: string, pick: number): void {
    if (!this.remarks.picks.has(key)) this.remarks.picks = new Map(this.remarks.picks).set(key, pick);
  }

  private fits({ picks }: Entry): boolean {
    if (picks.size > 0) for (const [key, pick] of picks) if (this.picks.get(key) !== pick) return false;
    return true;
  }

  private entryOf(derivation: Derivation<unknown>): Entry {
    let entry = this.entries.get(derivation);
    while (entry && !this.fits(entry)) entry = entry.next;
    entry ??= this.run(derivation);
    follow(entry.trail);
    return entry;
  }

  private run(derivation: Derivation<unknown>): Entry {
    const outer = this.remarks;
    const entry = (this.remarks = blankEntry());
    try {
      entry.value = leaving(entry.trail, () => derivation(this));
    } catch (stop) {
      if (!(stop instanceof Stop)) throw stop;
      entry.stop = stop;
    } finally {
      this.remarks = outer;
    }
    entry.next = this.entries.get(derivation);
    this.entries.set(derivation, entry);
    return entry;
  }
}
