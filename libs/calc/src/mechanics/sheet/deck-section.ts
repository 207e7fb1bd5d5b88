import { given, least, lookedUp, MILLION, over, step, times, type Term } from '../../term';
import { opposite, type Flange, type SheetShape } from './shape';
import { effectiveProperties, grossProperties, type PlateRule, type SheetValues } from './thin-walled';

/** Strength is checked under design loads, and deflection under service loads. */
export type LimitState = 'design' | 'service';

export interface ReducedSheet extends SheetValues {
  /** What the values were found from: a stress or an effective width. */
  basis: Term;
  reference?: string;
  /** The stress is above the last one tabulated, and the values are those of that last one. */
  beyondTable?: boolean;
}

/** A deck whose compressed flange buckles, wherever its values come from. */
export interface DeckSection {
  gross: SheetValues;
  /** Undefined while the whole section works. */
  reduced(compressed: Flange, stress: Term, state: LimitState, mark: string): ReducedSheet | undefined;
}

export function modelledSection(shape: SheetShape, rules: Record<LimitState, PlateRule>): DeckSection {
  return {
    gross: grossProperties(shape),
    reduced: (compressed, stress, state, mark) => {
      const effective = effectiveProperties(shape, compressed, stress, rules[state], mark);
      return effective.isWhole ? undefined : { ...effective, basis: effective.effectiveWidth };
    },
  };
}

function adjusted(
  section: DeckSection,
  gross: SheetValues,
  adjust: (value: number, key: keyof SheetValues) => number,
): DeckSection {
  return {
    gross,
    reduced: (...query) => {
      const reduced = section.reduced(...query);
      if (!reduced) return undefined;
      const { inertia, top, bottom } = reduced;
      return {
        ...reduced,
        inertia: adjust(inertia, 'inertia'),
        top: adjust(top, 'top'),
        bottom: adjust(bottom, 'bottom'),
      };
    },
  };
}

/** The same reductions, applied to gross values that are known better. */
export function rescaled(section: DeckSection, gross: SheetValues): DeckSection {
  return adjusted(section, gross, (value, key) => (value * gross[key]) / section.gross[key]);
}

/** The same values, but none above the given gross ones. */
export function capped(section: DeckSection, gross: SheetValues): DeckSection {
  return adjusted(section, gross, (value, key) => Math.min(value, gross[key]));
}

export interface BentSheet {
  compressiveStress: Term;
  /** In whichever flange is stressed more. */
  largestStress: Term;
  inertia: Term;
  /** Why the stresses may be higher, and the inertia lower, than stated. */
  doubt?: 'beyond-table' | 'not-converged';
}

export interface Iteration {
  state: LimitState;
  /** The relative change of the stress at which to stop. */
  tolerance: number;
  reference: string;
}

const MOST_PASSES = 30;

/** Finds by successive approximation the section that a moment in kN·m/m leaves effective. */
export function bend(section: DeckSection, compressed: Flange, moment: Term, iteration: Iteration): BentSheet {
  const { state, tolerance, reference } = iteration;
  const stressOn = (symbol: string, modulus: Term): Term =>
    step(symbol, over(times(moment, MILLION), modulus), 'MPa', reference);
  let modulus = given('Wc', section.gross[compressed]);
  let stress = stressOn('σc(0)', modulus);
  let reduced: ReducedSheet | undefined;
  let converged = false;
  for (let pass = 1; pass <= MOST_PASSES && !converged; pass++) {
    const next = section.reduced(compressed, stress, state, `(${pass})`);
    const previous = stress.value;
    if (next) {
      reduced = next;
      modulus = lookedUp(`Wc(${pass})`, [next.basis], next[compressed], 'mm³/m', next.reference);
      stress = stressOn(`σc(${pass})`, modulus);
    }
    converged = Math.abs(stress.value - previous) <= tolerance * previous;
  }
  const valueOf = (symbol: string, key: keyof SheetValues, unit: 'mm³/m' | 'mm⁴/m'): Term =>
    reduced
      ? lookedUp(symbol, [reduced.basis], reduced[key], unit, reduced.reference)
      : given(symbol, section.gross[key]);
  return {
    compressiveStress: stress,
    largestStress: stressOn('σ', least(modulus, valueOf('Wt', opposite(compressed), 'mm³/m'))),
    inertia: valueOf(compressed === 'top' ? 'Ispan' : 'Isup,n', 'inertia', 'mm⁴/m'),
    doubt: converged ? (reduced?.beyondTable ? 'beyond-table' : undefined) : 'not-converged',
  };
}
