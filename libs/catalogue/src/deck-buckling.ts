import { readSeed, type Entry } from './seeds';

export type FlangeKind = 'wide' | 'narrow';
type Loads = 'design' | 'service';

/** Table 2 of СТО 0047, in kgf/cm² as printed. */
interface CriticalStresses extends Partial<Record<FlangeKind, Record<Loads, number>>> {
  profile: string;
  thickness: number;
  /** The figures of this flange, here and in Appendix А, are kept as printed and never used. */
  misprinted?: { flange: FlangeKind; erratum: string };
}

/** A table of Appendix А, in kgf/cm², cm³/m and cm⁴/m as printed. */
interface ReductionTable {
  table: string;
  profile: string;
  compressed: FlangeKind;
  loads: Loads;
  stresses: number[];
  errata?: string[];
  rows: { thickness: number; narrowFlangeModulus: number[]; wideFlangeModulus: number[]; inertia?: number[] }[];
}

export const CRITICAL_STRESSES = readSeed<CriticalStresses>('deck-critical-stresses');
export const REDUCTION_TABLES = readSeed<ReductionTable>('deck-reductions');

/** In MPa, mm³/m and mm⁴/m. */
export interface FlangeBuckling {
  /** Absent where Table 2 gives none that can be used. */
  criticalStress?: number;
  reduced?: { name: string; stresses: number[]; inertia?: number[] } & Record<FlangeKind, number[]>;
  errata: string[];
}

const MPA_PER_KGF_CM2 = 0.0980665;
const scaled = (values: number[], factor: number): number[] => values.map((value) => value * factor);

export function findFlangeBuckling(
  profile: string,
  thickness: number,
  compressed: FlangeKind,
  loads: Loads,
): FlangeBuckling {
  const sheet = CRITICAL_STRESSES.find((each) => each.profile === profile && each.thickness === thickness);
  if (sheet?.misprinted?.flange === compressed) return { errata: [sheet.misprinted.erratum] };
  const critical = sheet?.[compressed]?.[loads];
  const table = REDUCTION_TABLES.find(
    (each) => each.profile === profile && each.compressed === compressed && each.loads === loads,
  );
  const row = table?.rows.find((each) => each.thickness === thickness);
  return {
    criticalStress: critical && critical * MPA_PER_KGF_CM2,
    reduced: table &&
      row && {
        name: table.table,
        stresses: scaled(table.stresses, MPA_PER_KGF_CM2),
        narrow: scaled(row.narrowFlangeModulus, 1e3),
        wide: scaled(row.wideFlangeModulus, 1e3),
        inertia: row.inertia && scaled(row.inertia, 1e4),
      },
    errata: (row && table?.errata) ?? [],
  };
}

/** C, Cr, Cb and Ch of a web that is loaded through one flange and fastened to its support. */
export interface WebCripplingRow extends Entry {
  overall: number;
  radius: number;
  bearing: number;
  slenderness: number;
  largestRadiusRatio: number;
}

export const WEB_CRIPPLING = readSeed<WebCripplingRow>('web-crippling');

export function webCripplingRow(support: 'end' | 'inner'): WebCripplingRow {
  const row = WEB_CRIPPLING.find(({ name }) => name === support);
  if (!row) throw new Error(`The catalogue has no web crippling row for an ${support} support`);
  return row;
}
