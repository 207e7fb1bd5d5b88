import { readFileSync } from 'node:fs';
import { sheetName } from '@normcheck/catalogue';
import {
  changedDocument,
  FORMAT_VERSION,
  packagePath,
  parsePath,
  parseProject,
  readSource,
  UsageError,
  type StandardId,
} from '@normcheck/project';
import { ANCHOR_COVER, endStuds } from '../changes/connectors';
import { numberOf, standardOf, type Brief, type Sheet } from './brief';
import { answersFor } from './light-loads';

type Fields = Record<string, unknown>;

const TYPICAL = readSource(readFileSync(packagePath('seeds', 'typical.yaml'))).data as Record<string, Fields>;
const USUAL = { spanCount: 2, loadFactor: 1.2 };
const MESH = { diameters: [6, 8, 10, 12, 14, 16], spacing: 150, leastShare: 0.002, leastShareIfPropped: 0.004 };
const THIN_TOPPING = { below: 35, meshCover: 15 };
const PROPS = { propped: true, propsPerSpan: 1 };
const PROP_BEARING = 100;
const { deckInnerBearing: INNER_BEARING } = TYPICAL['composite-slab']?.['support'] as { deckInnerBearing: number };
/** Where a trough is too narrow for two end studs side by side, they stand askew on a longer bearing. */
const ASKEW = { narrowerThan: 90, deckEndBearing: 110 };
/** A deck that is mere formwork leaves the load to these. */
const OWN_BARS = { class: 'A500', diameter: 16, perRib: 1, cover: 20 };
const STUDS_APART = 80;

/** The fields that the result is about. */
const REQUESTED = [
  ...['id', 'kind', 'standards', 'slab', 'span', 'spacing', 'spans', 'thickness', 'section', 'formworkOnly'],
  ...['deck.profile', 'deck.thickness', 'loads.imposed', 'loads.design', 'loads.characteristic'],
  ...['connectors.count', 'connectors.spacing', 'connectors.perRib'],
];
/** These differ from design to design, so they are not among the assumptions. */
export const VARIED = [
  ...REQUESTED.filter((path) => !['section', 'formworkOnly'].includes(path)),
  'section.name',
  'mesh.diameter',
  'anchors.height',
  'connectors.height',
  'transverseBars.cover',
];

export interface SlabSizes extends Sheet {
  span: number;
  depth: number;
  load: number;
}

export interface BeamSizes {
  span: number;
  section: string;
  flangeWidth: number;
  count: number;
  perRib: number;
  connectorSpacing: number;
}

/** Writes whole projects of one typical element, which `normcheck audit` takes as they are. */
export class Typical {
  readonly standard: StandardId;
  readonly spanCount: number;
  readonly loadFactor: number;

  constructor(
    private readonly brief: Brief,
    isRoof: boolean,
  ) {
    const taken = Object.keys(brief.set ?? {}).find(
      (path) => REQUESTED.includes(String(parsePath(path)[0])) || REQUESTED.includes(parsePath(path).join('.')),
    );
    if (taken)
      throw new UsageError(`set: значение ${taken} следует из запроса`, `set: ${taken} follows from the request`);
    this.standard = standardOf(brief, isRoof);
    this.spanCount = numberOf('spanCount', brief.spanCount ?? USUAL.spanCount);
    this.loadFactor = numberOf('loadFactor', brief.loadFactor ?? USUAL.loadFactor);
  }

  roof(sheet: Sheet, span: number, load: number): Fields {
    const loads = { design: load, characteristic: Math.ceil((1000 * load) / this.loadFactor - 1e-9) / 1000 };
    const deck = { profile: sheetName(sheet.profile, sheet.sheet) };
    return this.projectOf(
      [{ id: 'Н1', kind: 'roof-deck', spans: this.spansOf(span), deck, loads }],
      answersFor({ roof: loads.characteristic, ratio: this.loadFactor }),
    );
  }

  slab(sizes: SlabSizes): Fields {
    return this.projectOf([this.slabOf(sizes)], answersFor({ floor: sizes.load }));
  }

  formwork(sizes: Omit<SlabSizes, 'load'>): Fields {
    return this.projectOf(
      [{ ...this.slabOf(sizes), formworkOnly: true, bottomBars: OWN_BARS }],
      answersFor({ floor: 0 }),
    );
  }

  /** A secondary beam across the ribs of that slab. */
  beam(slab: SlabSizes, { span, section, flangeWidth, count, perRib, connectorSpacing }: BeamSizes): Fields {
    const connectors = {
      height: slab.depth - ANCHOR_COVER,
      count,
      perRib,
      spacing: connectorSpacing,
      spacingInRib: perRib > 1 ? STUDS_APART : undefined,
    };
    const own = this.slabOf(slab);
    const support =
      flangeWidth < INNER_BEARING ? { ...(own['support'] as Fields), deckInnerBearing: flangeWidth } : own['support'];
    return this.projectOf(
      [
        { ...own, support, actsWithBeam: true },
        {
          ...{
            id: 'Б1',
            kind: 'composite-beam',
            slab: 'П1',
            span,
            spacing: slab.span,
            section: { name: section },
            connectors,
          },
          transverseBars: { cover: slab.profile.height },
        },
      ],
      answersFor({ floor: slab.load }),
    );
  }

  private spansOf(span: number): number[] {
    return Array.from({ length: this.spanCount }, () => span);
  }

  /** With no load, the deck is formwork and has no anchors. */
  private slabOf({ profile, sheet, span, depth, load }: Omit<SlabSizes, 'load'> & { load?: number }): Fields {
    if (depth <= profile.height)
      throw new UsageError(
        `depth: плита ${depth} мм не выше настила (${profile.height} мм)`,
        `depth: a slab of ${depth} mm is no deeper than its deck of ${profile.height} mm`,
      );
    const { propped, finishes, m, k } = this.brief;
    const needed = (propped ? MESH.leastShareIfPropped : MESH.leastShare) * (depth - profile.height) * MESH.spacing;
    const isEurocode = this.standard === 'sto-035';
    const isAnchored = profile.embossment === 'none' && !isEurocode && load !== undefined;
    const trough = (profile.laidWideFlange === 'up' ? profile.narrowFlangeWidth : profile.wideFlangeWidth) ?? Infinity;
    const support = {
      ...(propped && { propBearing: PROP_BEARING }),
      ...(isAnchored && trough < ASKEW.narrowerThan && { deckEndBearing: ASKEW.deckEndBearing }),
    };
    return {
      ...{ id: 'П1', kind: 'composite-slab', actsWithBeam: false, thickness: depth, spans: this.spansOf(span) },
      deck: {
        profile: sheetName(profile, sheet),
        wideFlange: profile.laidWideFlange ? undefined : 'down',
        m: m === undefined || m === null ? undefined : numberOf('m', m),
        k: k === undefined || k === null ? undefined : numberOf('k', k),
      },
      mesh: {
        spacing: MESH.spacing,
        cover: depth - profile.height < THIN_TOPPING.below ? THIN_TOPPING.meshCover : undefined,
        diameter: MESH.diameters.find((diameter) => (Math.PI * diameter ** 2) / 4 >= needed) ?? MESH.diameters.at(-1),
      },
      anchors: isAnchored ? endStuds(depth) : undefined,
      support: Object.keys(support).length > 0 ? support : undefined,
      loads: {
        imposed: load ?? 0,
        finishes: finishes === undefined || finishes === null ? undefined : numberOf('finishes', finishes),
      },
      longitudinalShearMethod: isEurocode ? 'm-k' : undefined,
      ...(propped && PROPS),
    };
  }

  /** The brief's own fields go to the last element. */
  private projectOf(elements: Fields[], checklist: object[]): Fields {
    const defaults = Object.fromEntries(elements.map(({ kind }) => [kind as string, TYPICAL[kind as string]]));
    const document = {
      formatVersion: FORMAT_VERSION,
      name: 'normcheck',
      standards: [this.standard],
      defaults,
      elements: JSON.parse(JSON.stringify(elements)) as Fields[],
      ...(checklist.length > 0 && { checklist }),
    };
    const { set } = this.brief;
    if (!set) return document;
    return changedDocument(document, parseProject({ data: document }).elements, [
      { element: elements.at(-1)?.['id'] as string, set },
    ]);
  }
}
