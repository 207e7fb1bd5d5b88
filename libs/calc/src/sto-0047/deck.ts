import { interpolate, itemAt } from '../mechanics/numeric';
import type { DeckSection, LimitState } from '../mechanics/sheet/deck-section';
import { webAngle, websPerMetre, type Flange, type SheetShape } from '../mechanics/sheet/shape';
import type { SheetValues } from '../mechanics/sheet/thin-walled';
import { given, least, minus, over, plus, root, sine, squared, step, THOUSAND, times, type Term } from '../term';

export const ITERATION_TOLERANCE = 0.01;

/** Ea of (4): 2.1·10⁶ kgf/cm², in MPa. */
export const WET_DECK_MODULUS = 2.1e6 * 0.0980665;

/** What Table 2 and Appendix А say of one compressed flange in one limit state. Stresses are in MPa. */
export interface FlangeTable {
  criticalStress: number;
  reduced?: { name: string; stresses: readonly number[] } & Record<Flange, readonly number[]> & {
      inertia?: readonly number[];
    };
}

/**
 * 7.1.2.2, 7.1.2.3: whole up to the critical stress, then as tabulated.
 * `computed` stands in for a flange that has no table.
 */
export function tabulatedSection(
  gross: SheetValues,
  tableOf: (compressed: Flange, state: LimitState) => FlangeTable | undefined,
  computed: () => DeckSection,
): DeckSection {
  return {
    gross,
    reduced: (compressed, stress, state, mark) => {
      const table = tableOf(compressed, state);
      if (table && stress.value <= table.criticalStress) return undefined;
      if (!table?.reduced) return computed().reduced(compressed, stress, state, mark);
      const { criticalStress, reduced } = table;
      // Some tables begin above the critical stress, at which the section is still whole.
      const leadIn = criticalStress < itemAt(reduced.stresses, 0);
      const valueOf = (key: keyof SheetValues): number => {
        const row = reduced[key];
        if (!row) return gross[key];
        return leadIn
          ? interpolate(stress.value, [criticalStress, ...reduced.stresses], [gross[key], ...row])
          : interpolate(stress.value, reduced.stresses, row);
      };
      return {
        top: valueOf('top'),
        bottom: valueOf('bottom'),
        inertia: valueOf('inertia'),
        basis: stress,
        reference: reduced.name,
        beyondTable: stress.value > itemAt(reduced.stresses, -1) * (1 + 1e-9),
      };
    },
  };
}

/** The right side of (3). */
export function allowedStress(designStrength: number, importanceFactor: number): Term {
  return step('σu', over(given('Ry', designStrength), given('γn', importanceFactor)), 'MPa', '(3)');
}

export interface CripplingCoefficients {
  overall: number;
  radius: number;
  bearing: number;
  slenderness: number;
  /** The largest r/t that the row covers. */
  largestRadiusRatio?: number;
}

/** A longer bearing adds nothing: the limit of EN 1993-1-3, since (5) itself grows without end. */
const LONGEST_BEARING = 200;

/** The conditions of (5) that a deck breaks, as formulas. */
export function outsideCripplingRange(shape: SheetShape, bearing: number, row: CripplingCoefficients): string[] {
  const { bendRadius, thickness, height } = shape;
  const largestRatio = row.largestRadiusRatio ?? 12;
  return [
    bendRadius / thickness > largestRatio && `r/t ≤ ${largestRatio}`,
    bearing < 19 && 'b ≥ 19',
    height / thickness > 200 && 'h/t ≤ 200',
    webAngle(shape).value < 45 && 'α ≥ 45°',
  ].filter((broken) => broken !== false);
}

/** (5) with its working factor, for all the webs in a metre. */
export function webCrippling(
  shape: SheetShape,
  designStrength: number,
  bearing: number,
  row: CripplingCoefficients,
): Term {
  const thickness = given('t', shape.thickness);
  const effect = (symbol: string, coefficient: number, size: Term): Term =>
    times(given(symbol, coefficient), root(over(size, thickness)));
  const ofWeb = times(
    given('C', row.overall),
    squared(thickness),
    given('Ry', designStrength),
    sine(webAngle(shape)),
    minus(1, effect('Cr', row.radius, given('r', shape.bendRadius))),
    plus(1, effect('Cb', row.bearing, least(given('b', bearing), LONGEST_BEARING))),
    minus(1, effect('Ch', row.slenderness, given('hp', shape.height))),
  );
  return step('Pu', times(0.8, websPerMetre(shape), step('Pn', over(ofWeb, THOUSAND), 'kN', '(5)')), 'kN/m', '7.1.2.4');
}
