import { characteristicOf, FEWEST_RESULTS, fractileShare, largestDeviation, meanOf } from '../en-1990/statistics';
import { itemAt, sumOf, zeroOf } from '../mechanics/numeric';
import { given, least, lookedUp, minus, over, plus, step, THOUSAND, times, type Term } from '../term';
import { deckTension, saggingResistance, type SaggingSlab } from './bending';
import { SHEAR_FACTOR } from './longitudinal-shear';
import { NARROW_SCATTER } from './push-test';

/** A slab loaded at its quarter points, in mm and kN. */
export interface Specimen {
  /** Tells its symbols from those of the other specimens. */
  mark: string;
  group: string;
  depth: number;
  span: number;
  /** Wt, with the weight of the slab and of the spreader beams. */
  failureLoad: number;
}

export interface TestedSheet {
  width: number;
  deckArea: number;
  deckCentroid: number;
}

const shearSpanOf = ({ span }: Specimen): Term => over(given('L', span), 4);

/** 10.7.3(3) */
export function isDuctile(failureLoad: number, slipLoad: number): boolean {
  return failureLoad > 1.1 * slipLoad * (1 + 1e-9);
}

/** A point of Figure А.4. */
export interface ShearPoint {
  group: string;
  x: Term;
  y: Term;
}

export function shearPoint(specimen: Specimen, sheet: TestedSheet, ductile: boolean): ShearPoint {
  const { mark, group } = specimen;
  const shear = step(
    `Vt${mark}`,
    times(...(ductile ? [] : [0.8]), 0.5, given('Wt', specimen.failureLoad)),
    'kN',
    'А.3.5(1)',
  );
  const depth = minus(given('ht', specimen.depth), given('e', sheet.deckCentroid));
  return {
    group,
    x: step(`X${mark}`, over(given('Ap', sheet.deckArea), times(THOUSAND, shearSpanOf(specimen))), ''),
    y: step(`Y${mark}`, over(times(shear, THOUSAND), times(given('b', sheet.width), depth)), 'MPa'),
  };
}

export interface ShearLine {
  m: Term;
  k: Term;
}

/** А.3.5(3): through 0.9 of the least result of each of two narrow groups. */
function lineThroughGroups(groups: readonly ShearPoint[][]): ShearLine {
  const [first, second] = groups.map((points) => {
    const { group } = itemAt(points, 0);
    return {
      x: meanOf(
        `X${group}`,
        points.map(({ x }) => x),
        '',
      ),
      y: step(`Y${group}`, times(0.9, least(...points.map(({ y }) => y))), 'MPa', 'А.3.5(3)'),
    };
  }) as [Omit<ShearPoint, 'group'>, Omit<ShearPoint, 'group'>];
  const m = step('m', over(minus(second.y, first.y), minus(second.x, first.x)), 'MPa');
  return { m, k: step('k', minus(first.y, times(m, first.x)), 'MPa') };
}

/** А.3.5(2): the line of least squares, scaled down to the 5 % fractile of the results about it. */
function characteristicRegression(points: readonly ShearPoint[]): ShearLine {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [meanX, meanY] = [meanOf('Xm', xs, ''), meanOf('Ym', ys, 'MPa')];
  const covariance = sumOf(points, ({ x, y }) => (x.value - meanX.value) * (y.value - meanY.value));
  const slope = lookedUp(
    'm0',
    [meanX, meanY],
    covariance / sumOf(xs, ({ value }) => (value - meanX.value) ** 2),
    'MPa',
  );
  const intercept = step('k0', minus(meanY, times(slope, meanX)), 'MPa');
  const share = fractileShare(
    points.map(({ x, y }) => y.value / (slope.value * x.value + intercept.value)),
    2,
  );
  return {
    m: step('m', times(share, slope), 'MPa', 'А.3.5(2)'),
    k: step('k', times(share, intercept), 'MPa', 'А.3.5(2)'),
  };
}

/** Undefined without six results whose groups differ in their shear span. */
export function shearLine(points: readonly ShearPoint[]): ShearLine | undefined {
  const groups = [...new Set(points.map(({ group }) => group))]
    .sort()
    .map((name) => points.filter(({ group }) => group === name));
  const means = groups.map((group) => sumOf(group, ({ x }) => x.value) / group.length);
  if (points.length < 2 * FEWEST_RESULTS || Math.max(...means) <= Math.min(...means) * (1 + 1e-6)) return undefined;
  const isNarrow = (group: ShearPoint[]): boolean => {
    const results = group.map(({ y }) => y);
    return (
      group.length >= FEWEST_RESULTS &&
      largestDeviation(results, meanOf('Ym', results, 'MPa')).value <= NARROW_SCATTER + 1e-9
    );
  };
  return groups.length === 2 && groups.every(isNarrow) ? lineThroughGroups(groups) : characteristicRegression(points);
}

export function stressOnLine(symbol: string, { m, k }: ShearLine, x: Term): Term {
  return step(symbol, plus(times(m, x), k), 'MPa');
}

export interface BondTest {
  specimen: Specimen;
  /** With the measured strengths. */
  slab: SaggingSlab;
  width: number;
  overhang: number;
  /** The part of the failure load that is the slab's own weight, and so is spread along it. */
  slabWeight: number;
  deductsFriction: boolean;
}

/** (А.2), (А.3). A slab that reached its plastic moment shows only that the bond was enough for that. */
export function bondStrength({ specimen, slab, width, overhang, slabWeight, deductsFriction }: BondTest): Term {
  const { mark } = specimen;
  const [load, shearSpan, breadth] = [given('Wt', specimen.failureLoad), shearSpanOf(specimen), given('b', width)];
  const moment = step(
    `Mtest${mark}`,
    over(times(minus(load, over(given('G', slabWeight), 4)), shearSpan), times(2, breadth)),
    'kN·m/m',
  );
  const balancing = zeroOf(
    (force) => saggingResistance(slab, given('Nc', force)).value - moment.value,
    0,
    deckTension(slab).value,
  );
  const force = lookedUp(`Nc${mark}`, [moment], balancing, 'kN/m', 'А.3.6(2)');
  const net = deductsFriction ? minus(force, over(times(0.5, over(load, 2), THOUSAND), breadth)) : force;
  return step(
    `τu${mark}`,
    over(net, plus(shearSpan, given('L0', overhang))),
    'MPa',
    deductsFriction ? '(А.3)' : '(А.2)',
  );
}

/** А.3.6(4), (5). Undefined with fewer than three results. */
export function designBondStrength(results: readonly Term[]): Term | undefined {
  if (results.length < FEWEST_RESULTS) return undefined;
  const mean = meanOf('τu,m', results, 'MPa');
  const characteristic = step('τu,Rk', mean.value > 0 ? characteristicOf(results, mean) : mean, 'MPa', 'А.3.6(4)');
  return step('τu,Rd', over(characteristic, given('γVs', SHEAR_FACTOR)), 'MPa', 'А.3.6(5)');
}

/** А.3.1(4): the share of a tested strength down to which the results still hold. */
export const WEAKEST_COVERED = 0.8;
