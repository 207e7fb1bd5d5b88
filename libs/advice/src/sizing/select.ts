import type { Finding, Rulebook } from '@normcheck/audit';
import { connectorsThatFit } from '@normcheck/calc';
import { SECTIONS, sheetName } from '@normcheck/catalogue';
import { distinctBy, text, UsageError, type StandardId, type Text } from '@normcheck/project';
import { connectorSpacings } from '../changes/connectors';
import { numberOf, sheetsOf, type Brief, type Sheet } from './brief';
import { assumptionsOf, CHECKLIST_NOTE, checkOf, judge, lastPassing, type Check, type Judged } from './judge';
import { schemeNote } from './tables';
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

interface Sizes {
  deck: string;
  depth?: number;
  section?: string;
  connectors?: { count: number; perRib: number; spacing: number };
  /** Of the deck in kg/m², or of the beam in kg/m. */
  mass: number;
}

export interface Design extends Sizes {
  /** The most used of the checks that depend on the span. */
  governing?: Check;
  warnings: Check[];
  undecided: Check[];
  project: unknown;
}

export interface Selection {
  kind: SelectionKind;
  standard: StandardId;
  /** They pass. The lightest first. */
  designs: Design[];
  /** Lighter ones that fail nothing, and that cannot be confirmed either. */
  unconfirmed: Design[];
  notes: Text[];
  assumptions: Text[];
}

/** `at` writes the design with its span multiplied. */
type Candidate = Sizes & Judged & { at: (spanFactor: number) => unknown; slab?: SlabSizes };

const USUAL_LIMIT = 5;
const DEPTH_STEP = 10;
/** Over the deck: the least that СТО 0047 recommends, and what the head of a stud needs above the bars. */
const TOPPING = { least: 50, leastOverBeam: 75, most: 200 };
const SLABS_TRIED_UNDER_BEAM = 4;
const NO_DEFLECTION = text(
  'Прогиб балки по этому стандарту не проверяется, а он часто определяет сечение: сверьтесь с подбором по СТО 0047.',
  'The deflection of a beam is not checked under this standard, and it often decides the section: compare with a selection by STO 0047.',
);

class Selector {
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
    const sections = SECTIONS.filter(({ source, disputed }) => source === 'gost-r-57837' && !disputed).sort(
      (first, second) => first.mass - second.mass,
    );
    const room = (spacing: number, perRib: number): number =>
      connectorsThatFit(this.span, spacing, perRib, pitch).value - perRib;
    for (const { name: section, mass } of sections) {
      const withStuds = (rows: number, perRib: number): Promise<Candidate> => {
        const count = rows * perRib;
        const spacing = connectorSpacings(pitch).find((each) => room(each, perRib) >= count) ?? pitch ?? 0;
        const sizes = { ...sizesOf(slab), depth: slab.depth, section, mass, connectors: { count, perRib, spacing } };
        return this.judged(sizes, (factor) =>
          this.typical.beam(slab, { span: factor * this.span, section, count, perRib, connectorSpacing: spacing }),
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

interface Shortlist {
  passing: Candidate[];
  unconfirmed: Candidate[];
  /** The heaviest tried, which shows why nothing passes. */
  last?: Candidate;
}

async function shortlist(candidates: AsyncIterable<Candidate>, limit: number): Promise<Shortlist> {
  const list: Shortlist = { passing: [], unconfirmed: [] };
  for await (const candidate of candidates) {
    list.last = candidate;
    if (candidate.passes && list.passing.push(candidate) === limit) break;
    if (list.passing.length === 0 && candidate.failed.length === 0 && list.unconfirmed.length < limit)
      list.unconfirmed.push(candidate);
  }
  return list;
}

async function designOf(
  { deck, depth, section, connectors, mass, findings, warnings, undecided, at }: Candidate,
  rulebook: Rulebook,
): Promise<Design> {
  const longer = new Map(
    (await judge(at(1.01), rulebook)).findings.map(({ rule, utilisation }) => [rule, utilisation]),
  );
  const grows = ({ rule, utilisation = Infinity, level }: Finding): boolean =>
    level === 'mandatory' && utilisation < (longer.get(rule) ?? 0);
  const [governing] = findings
    .filter(grows)
    .sort((first, second) => (second.utilisation ?? 0) - (first.utilisation ?? 0));
  return {
    ...{ deck, depth, section, connectors, mass, governing: governing && checkOf(governing) },
    ...{ warnings: warnings.map(checkOf), undecided: undecided.map(checkOf), project: at(1) },
  };
}

function openInSlab({ undecided }: Candidate): Text[] {
  return distinctBy(undecided, ({ message }) => message.en).map(({ message }) =>
    text(`Плита над балкой не подтверждена — ${message.ru}.`, `The slab on the beam is not confirmed — ${message.en}.`),
  );
}

async function beamsFor(
  brief: SelectionBrief,
  selector: Selector,
  limit: number,
): Promise<Shortlist & { notes: Text[] }> {
  if (brief.spacing === undefined || brief.spacing === null)
    throw new UsageError('spacing: укажите шаг балок', 'spacing: give the spacing of the beams');
  if (brief.standard === 'niizhb-1987')
    throw new UsageError(
      'standard: балки проверяются по sto-0047 или sto-035',
      'standard: beams are checked by sto-0047 or sto-035',
    );
  const ofSlab = new Typical({ ...brief, set: { actsWithBeam: true } }, false);
  const slabs = await shortlist(
    selector.slabs(numberOf('spacing', brief.spacing), TOPPING.leastOverBeam, ofSlab),
    SLABS_TRIED_UNDER_BEAM,
  );
  let found: Shortlist & { notes: Text[] } = { passing: [], unconfirmed: [], last: slabs.last, notes: [] };
  for (const slab of slabs.passing.length > 0 ? slabs.passing : slabs.unconfirmed) {
    found = { ...(await shortlist(selector.beams(slab.slab as SlabSizes), limit)), notes: openInSlab(slab) };
    if (found.passing.length > 0) break;
  }
  return { ...found, notes: [...(brief.standard === 'sto-035' ? [NO_DEFLECTION] : []), ...found.notes] };
}

function whyNothing({ passing, unconfirmed, last }: Shortlist): Text[] {
  const [failure] = passing.length + unconfirmed.length === 0 ? (last?.failed ?? []) : [];
  if (!failure || !last) return [];
  const name = last.section ?? last.deck;
  return [text(`Не проходит и ${name}: ${failure.message.ru}.`, `Even ${name} fails: ${failure.message.en}.`)];
}

/** Audits typical elements in order of weight, until enough have passed. */
export async function selectDesigns(brief: SelectionBrief, rulebook: Rulebook): Promise<Selection> {
  const kind = brief.kind ?? (brief.standard === 'sto-0043' ? 'roof' : brief.spacing ? 'beam' : 'slab');
  const [typical, limit] = [new Typical(brief, kind === 'roof'), numberOf('limit', brief.limit ?? USUAL_LIMIT)];
  const selector = new Selector(brief, typical, rulebook);
  const list =
    kind === 'beam'
      ? await beamsFor(brief, selector, limit)
      : { ...(await shortlist(kind === 'roof' ? selector.roofs() : selector.slabs(), limit)), notes: [] };
  const [designs, unconfirmed] = await Promise.all(
    [list.passing, list.unconfirmed].map((some) => Promise.all(some.map((each) => designOf(each, rulebook)))),
  );
  const shown = [...list.passing, ...list.unconfirmed];
  // Only smooth decks are given end anchors, and the assumptions must name them if any design has them.
  const sample = shown.find(({ slab }) => slab?.profile.embossment === 'none') ?? shown[0] ?? list.last;
  return {
    ...{ kind, standard: typical.standard, designs: designs ?? [], unconfirmed: unconfirmed ?? [] },
    notes: [...whyNothing(list), ...list.notes, schemeNote(typical), CHECKLIST_NOTE],
    assumptions: sample ? assumptionsOf(sample.at(1), rulebook) : [],
  };
}
