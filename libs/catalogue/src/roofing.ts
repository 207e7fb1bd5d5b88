import { indexByName, readSeed, type Entry } from './seeds';

/** What СТО 0043 lists for one sheet, named as `Н57-750-0.8`. */
interface RoofSheet extends Entry {
  /** A and ko of Table 3. */
  webFactors?: Record<'local' | 'bending', number>;
  /** Table Б1, in N/mm and mm. */
  referencePanel?: Record<'stiffness' | 'length' | 'width', number>;
}

/** Pairs of a size in mm and the value that holds from it up, in rising order. */
type Steps = readonly (readonly [size: number, value: number])[];

interface FastenerTable extends Entry {
  steps: Steps;
  /** The table has a dash beyond this size. */
  largest?: number;
}

const ROOF_SHEETS = readSeed<RoofSheet>('roof-sheets');
const roofSheets = indexByName(ROOF_SHEETS);
const TABLES = readSeed<FastenerTable & { diameter?: number }>('roof-fasteners');

export function findRoofSheet(profile: string, thickness: number): RoofSheet | undefined {
  return roofSheets(`${profile}-${thickness}`)[0];
}

/** Table 3 for that sheet, else for the next thinner one of its profile. */
export function findWebFactors(
  profile: string,
  thickness: number,
): (Record<'local' | 'bending', number> & { thickness: number }) | undefined {
  const listed = ROOF_SHEETS.flatMap(({ name, webFactors }) =>
    webFactors && name.startsWith(`${profile}-`)
      ? [{ ...webFactors, thickness: Number(name.slice(profile.length + 1)) }]
      : [],
  );
  return listed.findLast((each) => each.thickness <= thickness);
}

/**
 * A value of Table 6, 7 or 8 in kN, or of Table 13 in kgf; undefined where the table does not reach.
 * Between rows and columns it is that of the smaller size.
 */
export function fastenerValue(name: string, size: number, diameter = Infinity): number | undefined {
  const table = TABLES.findLast((each) => each.name === name && (each.diameter ?? 0) <= diameter);
  return size > (table?.largest ?? Infinity) ? undefined : table?.steps.findLast(([from]) => from <= size)?.[1];
}

/** The thickest sheet for which Table 8 allows a type of nailed joint. */
export function thickestForJoint(type: string): number {
  return TABLES.find(({ name }) => name === `nail joint ${type}`)?.largest ?? Infinity;
}
