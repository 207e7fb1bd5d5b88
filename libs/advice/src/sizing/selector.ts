import type { Rulebook } from '@normcheck/audit';
import { connectorsThatFit } from '@normcheck/calc';
import { SECTIONS, sheetName } from '@normcheck/catalogue';
import { connectorSpacings } from '../changes/connectors';
import { numberOf, sheetsOf, type Brief, type Sheet } from './brief';
import { judge, lastPassing, type Judged } from './judge';
import { Typical, type SlabSizes } from './typical';

export const SELECTION_KINDS = ['slab', 'beam', 'roof'] as const;
export type SelectionKind = (typeof SELECTION_KINDS)[number];

export interface SelectionBrief extends Brief {
  kind?: SelectionKind | null;
  span: number | string;
  /** Characteristic and imposed on a floor; design and total on a roof. */
  load: number | string;
  /** Of the beams. */
  spacing?: number | string | null;
  depth?: number | string | null;
  limit?: number | string | null;
}

export interface Sizes {
  deck: string;
  depth?: number;
  section?: string;
  connectors?: { count: number; perRib: number; spacing: number };
  /** Of the deck in kg/m², or of the beam in kg/m. */
  mass: number;
}

/** `at` writes the design with its span multiplied. */
export type Candidate = Sizes & Judged & { at: (spanFactor: number) => unknown; slab?: SlabSizes };

const DEPTH_STEP = 10;
/** Over the deck: the least that СТО 0047 recommends, and what the head of a stud needs above the bars. */
export const TOPPING = { least: 50, leastOverBeam: 75, most: 200 };

/** Audits the typical elements of a brief, the lightest first. */
export class Selector {
  private readonly span: number;
  private readonly load: number;

  constructor(
    private readonly brief: SelectionBrief,
    private readonly typical: Typical,
    private readonly rulebook: Rulebook,
  ) {
    [this.span, this.load] = [numberOf('span', brief.span), numberOf('load', brief.load)];
  }

  async *roofs(): AsyncGenerator<Candidate> {
    for (const sheet of sheetsOf(this.brief))
      yield this.judged(sizesOf(sheet), (factor) => this.typical.roof(sheet, factor * this.span, this.load));
  }

  /** For each sheet, the thinnest slab that passes, or else the thinnest that fails nothing. */
  async *slabs(span = this.span, leastTopping = TOPPING.least, typical = this.typical): AsyncGenerator<Candidate> {
    const stated =
      this.brief.depth === undefined || this.brief.depth === null ? undefined : numberOf('depth', this.brief.depth);
    for (const sheet of sheetsOf(this.brief).filter(
      ({ profile }) => profile.height + DEPTH_STEP < (stated ?? Infinity),
    )) {
      const tried: Candidate[] = [];
      const [thinnest, thickest] = [
        DEPTH_STEP * Math.ceil((sheet.profile.height + leastTopping) / DEPTH_STEP),
        sheet.profile.height + TOPPING.most,
      ];
      for (
        let depth = stated ?? thinnest;
        depth <= (stated ?? thickest) && !tried.at(-1)?.passes;
        depth += DEPTH_STEP
      ) {
        const slab = { ...sheet, span, depth, load: this.load };
        tried.push({
          ...(await this.judged({ ...sizesOf(sheet), depth }, (factor) =>
            typical.slab({ ...slab, span: factor * span }),
          )),
          slab,
        });
      }
      yield (
        tried.find(({ passes }) => passes) ?? tried.find(({ failed }) => failed.length === 0) ?? (tried[0] as Candidate)
      );
    }
  }

  /** For each section, the fewest studs that pass: one in a rib if that is enough, else two. */
  async *beams(slab: SlabSizes): AsyncGenerator<Candidate> {
    const { pitch } = slab.profile;
    const sections = SECTIONS.filter(
      ({ source, disputed, supplementary }) => source === 'gost-r-57837' && !disputed && !supplementary,
    ).sort((first, second) => first.mass - second.mass);
    const room = (spacing: number, perRib: number): number =>
      connectorsThatFit(this.span, spacing, perRib, pitch).value - perRib;
    for (const { name: section, mass, flangeWidth } of sections) {
      const withStuds = (rows: number, perRib: number): Promise<Candidate> => {
        const count = rows * perRib;
        const spacing = connectorSpacings(pitch).find((each) => room(each, perRib) >= count) ?? pitch ?? 0;
        const sizes = { ...sizesOf(slab), depth: slab.depth, section, mass, connectors: { count, perRib, spacing } };
        return this.judged(sizes, (factor) =>
          this.typical.beam(slab, {
            span: factor * this.span,
            section,
            flangeWidth,
            count,
            perRib,
            connectorSpacing: spacing,
          }),
        );
      };
      const mostRows = Math.max(1, room(pitch ?? this.span, 1));
      const fewestRows = Math.max(1, room(connectorSpacings(pitch)[0] ?? this.span, 1));
      const single = await withStuds(mostRows, 1);
      const [fullest, perRib] = single.passes ? [single, 1] : [await withStuds(mostRows, 2), 2];
      if (!fullest.passes) yield single;
      else
        yield withStuds(
          await lastPassing(
            mostRows,
            Math.min(mostRows, fewestRows) - 1,
            async (rows) => (await withStuds(rows, perRib)).passes,
          ),
          perRib,
        );
    }
  }

  private async judged(sizes: Sizes, at: Candidate['at']): Promise<Candidate> {
    return { ...sizes, ...(await judge(at(1), this.rulebook)), at };
  }
}

const sizesOf = ({ profile, sheet }: Sheet): Sizes => ({ deck: sheetName(profile, sheet), mass: sheet.mass });
