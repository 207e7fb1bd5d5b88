import { characteristicOf, FEWEST_RESULTS, largestDeviation, meanOf } from '../en-1990/statistics';
import { given, least, over, step, times, type Term } from '../term';
import { CONNECTOR_FACTOR } from './studs';

/** In per cent: up to this deviation from the mean, 0.9 of the least result is characteristic. */
export const NARROW_SCATTER = 10;

const numbered = (symbol: string, values: readonly number[]): Term[] =>
  values.map((value, index) => given(`${symbol}${index + 1}`, value));

export function loadScatter(failureLoads: readonly number[]): Term {
  const loads = numbered('Pu', failureLoads);
  return largestDeviation(loads, meanOf('Pu,m', loads, 'kN'));
}

/** А.2.5(1), (2), for one connector. Undefined if the series is too short for its scatter. */
export function characteristicResistance(failureLoads: readonly number[], connectors: number): Term | undefined {
  const loads = numbered('Pu', failureLoads);
  const isNarrow = loadScatter(failureLoads).value <= NARROW_SCATTER + 1e-9;
  if (loads.length < (isNarrow ? FEWEST_RESULTS : 2 * FEWEST_RESULTS)) return undefined;
  const ofSpecimen = isNarrow ? times(0.9, least(...loads)) : characteristicOf(loads, meanOf('Pu,m', loads, 'kN'));
  return step('PRk', over(ofSpecimen, given('nc', connectors)), 'kN', isNarrow ? 'А.2.5(1)' : 'А.2.5(2)');
}

/** (А.1) */
export function testedResistance(characteristic: Term, specifiedStrength: number, measuredStrength: number): Term {
  const share = least(1, over(given('fu', specifiedStrength), given('fut', measuredStrength)));
  return step('PRd', over(times(share, characteristic), given('γV', CONNECTOR_FACTOR)), 'kN', '(А.1)');
}

/** А.2.5(4). Undefined with fewer than three results. */
export function characteristicSlip(slips: readonly number[]): Term | undefined {
  if (slips.length < FEWEST_RESULTS) return undefined;
  return step('δuk', times(0.9, least(...numbered('δu', slips))), 'mm', 'А.2.5(4)');
}

/** 6.3(4), in mm. */
export const DUCTILE_SLIP = 6;
