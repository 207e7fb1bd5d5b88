import { audited } from './figure';

/** Table 1 of СТО 0043: the thickness, the mass in kg/m², and that mass over the limit load in kg/kN. */
const TABLE_1: Record<string, [number, number, number][]> = {
  'НС35-1000': [
    [0.6, 6.4, 4.3],
    [0.7, 7.4, 4.3],
    [0.8, 8.4, 4.2],
  ],
  'НС44-1000': [
    [0.7, 8.3, 3.3],
    [0.8, 9.4, 3.3],
  ],
  'Н57-750': [
    [0.6, 7.5, 3.3],
    [0.7, 8.7, 3.3],
    [0.8, 9.8, 2.7],
  ],
  'Н60-845': [
    [0.7, 8.8, 3.8],
    [0.8, 9.9, 3.1],
    [0.9, 11.1, 2.6],
  ],
  'Н75-750': [
    [0.7, 9.8, 2.1],
    [0.8, 11.2, 2.1],
    [0.9, 12.5, 2],
  ],
  'Н114-750': [
    [0.8, 12.5, 2.1],
    [0.9, 14, 2.1],
    [1, 15.4, 2.1],
  ],
  'Н114-600': [
    [0.8, 14, 2.3],
    [0.9, 15.6, 2.3],
    [1, 17.2, 2.3],
  ],
};

/** In kPa. */
export interface LimitLoad {
  name: string;
  implied: number;
  ours: number;
  governs: string;
  /** Table 3 does not list the sheet, so its web is left out. */
  isWebUnchecked: boolean;
}

/** Each check, and the power of the load that its utilisation grows with. */
const CHECKS = [
  ['strength', 'sto-0043/6.2/strength', 1],
  ['deflection', 'sto-0043/6.3/deflection', 1],
  ['plain web', 'sto-0043/6.4/web-stability', 1],
  ['stepped web', 'sto-0043/6.6/stepped-web', 0.5],
] as const;

async function limitLoad(profile: string, thickness: number, implied: number): Promise<LimitLoad> {
  const [name, span] = [`${profile}-${thickness}`, profile.startsWith('Н114') ? 4000 : 3000];
  const finding = await audited(['sto-0043'], {
    id: 'Н',
    kind: 'roof-deck',
    spans: [span, span],
    deck: { profile: name, wideFlange: 'up', bendRadius: 5 },
    support: { shape: 'channel', width: 80 },
    loads: { design: 1, characteristic: 1 / 1.3 },
  });
  const limits = CHECKS.flatMap(([governs, rule, exponent]) => {
    const { utilisation } = finding(rule);
    return utilisation ? [{ governs, ours: utilisation ** (-1 / exponent) }] : [];
  });
  const least = limits.reduce((lowest, each) => (each.ours < lowest.ours ? each : lowest));
  return { name, implied, ...least, isWebUnchecked: finding('sto-0043/6.4/web-stability').status === 'manual' };
}

export function limitLoads(): Promise<LimitLoad[]> {
  return Promise.all(
    Object.entries(TABLE_1).flatMap(([profile, rows]) =>
      rows.map(([thickness, mass, perLoad]) => limitLoad(profile, thickness, mass / perLoad)),
    ),
  );
}
