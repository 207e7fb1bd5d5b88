import { readFileSync } from 'node:fs';
import type { Finding } from '@normcheck/audit';
import { parse } from 'yaml';
import { audited, demandOf, limitOf, stepOf, type Figure } from './figure';

type Elements = [Record<string, object>, Record<string, object>];

const elementsOf = (name: string): Elements =>
  (parse(readFileSync(`seeds/projects/stairs-${name}.yaml`, 'utf8')) as { elements: Elements }).elements;

export const [FLIGHT, LANDING] = elementsOf('residential');
export const [STEEL_FLIGHT, PLATFORM] = elementsOf('boiler-platform');

export const withBars = (diameter: number): object => ({ ...FLIGHT, bars: { ...FLIGHT.bars, diameter } });
export const withBeams = (name: string): object => ({ ...PLATFORM, beams: { ...PLATFORM.beams, section: { name } } });

const ROUNDED = 'The table rounds each line, mostly upwards.';
const OWN_WEIGHT = 'The table leaves out the weight of the beam, 0.084 kN/m, which the manual adds afterwards.';

/** A line of a load table: the symbol of its step, the printed value, and the value by hand where that differs. */
type Line = readonly [symbol: string, printed: number, right?: number, reason?: string];

const QUANTITIES: Record<string, string> = {
  g0: 'own weight',
  gf: 'finishes',
  grib: 'weight of the rib',
  gs: 'weight of the stringer',
  gst: 'weight of the steps',
  gp: 'weight of the plate',
  Gk: 'permanent, characteristic',
  Gd: 'permanent, design',
  Qk: 'imposed, characteristic',
  Qd: 'imposed, design',
};

/** A landing's own steps come before those of its flights. */
function tableOf(source: string, findings: readonly Finding[], lines: readonly Line[]): Figure[] {
  const steps = findings.flatMap((finding) => finding.steps);
  return lines.map(([symbol, printed, right, reason = ROUNDED]) => ({
    source,
    quantity: QUANTITIES[symbol] ?? symbol,
    unit: 'kN/m',
    printed,
    right,
    ours: steps.find((step) => step.symbol === symbol)?.result ?? NaN,
    reason: right === undefined ? undefined : reason,
  }));
}

export async function stairFigures(): Promise<Figure[]> {
  const under = async (...elements: object[]): Promise<(rule: string) => Finding> => {
    const finding = await audited(['stairs'], ...elements);
    return (rule) => finding(`stairs/${rule}`);
  };
  const [flight, landing] = [await under(LANDING, FLIGHT), await under(FLIGHT, LANDING)];
  const [stringer, platform] = [await under(PLATFORM, STEEL_FLIGHT), await under(STEEL_FLIGHT, PLATFORM)];
  const light = (await under(STEEL_FLIGHT, withBeams('8У')))('3.2.2/beam-deflection');
  const beam = platform('3.2.2/beam-deflection');
  return [
    ...tableOf('Table 2.1', ['2.1/bending', '2.1/deflection'].map(flight), [
      ['g0', 5],
      ['Gk', 5.3],
      ['Gd', 6.4, 6.33],
      ['Qk', 3.6],
      ['Qd', 5.1, 5.04],
    ]),
    ...tableOf(
      'Table 2.2',
      [landing('2.2.1/slab')],
      [
        ['g0', 2],
        ['gf', 0.5],

        ['Gd', 3.1, 3.05],
        ['Qk', 3],
        ['Qd', 4.2],
      ],
    ),
    ...tableOf(
      'Table 2.3',
      [landing('2.2.2/wall-rib')],
      [
        ['g0', 1.35],
        ['gf', 0.34],
        ['grib', 0.27],
        ['Gk', 1.96],
        ['Gd', 2.4],
        ['Qk', 2.03],
        ['Qd', 2.85],
      ],
    ),
    ...tableOf(
      'Table 2.4',
      [landing('2.2.3/front-rib')],
      [
        ['grib', 0.93],
        ['Gk', 2.62],
        ['Gd', 3.19],
        ['Qd', 2.85],
      ],
    ),
    ...tableOf('Table 3.3', ['3.1/stringer-strength', '3.1/stringer-deflection'].map(stringer), [
      ['gs', 0.17],
      ['gst', 0.15],
      ['Gk', 0.52],
      ['Gd', 0.62],
      ['Qk', 1.6],
      ['Qd', 2.24],
    ]),
    ...tableOf(
      'Table 3.4',
      [beam, platform('3.2.2/beam-strength')],
      [
        ['gp', 0.37, 0.377, 'The table takes 7850 kg/m³ at g = 9.81, and we take 78.5 kN/m³.'],
        ['Gk', 0.57, 0.661, OWN_WEIGHT],
        ['Gd', 0.68, 0.793, OWN_WEIGHT],
        ['Qk', 2.4],
        ['Qd', 3.36],
      ],
    ),
    { source: '3.2.2', quantity: 'deflection of 8У', unit: 'mm', printed: 13.6, ours: demandOf(light) },
    { source: '3.2.2', quantity: 'deflection of 10У', unit: 'mm', printed: 7, ours: stepOf(beam, 'f') },
    { source: '3.2.2', quantity: 'its limit', unit: 'mm', printed: 12.4, ours: limitOf(beam) },
  ];
}
